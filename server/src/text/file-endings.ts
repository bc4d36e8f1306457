/** Files that an engine compiles by themselves. */
export const SHADER_ENDINGS = ['.shader', '.compute', '.raytrace'];
export const INCLUDE_ENDINGS = ['.hlsl', '.cginc', '.hlslinc', '.hlsli', '.cg', '.fxc', '.fxh'];
export const SOURCE_ENDINGS = [...SHADER_ENDINGS, ...INCLUDE_ENDINGS];
