/** Files that an engine compiles by themselves. */
export const SHADER_ENDINGS = ['.shader', '.compute', '.raytrace'];
export const INCLUDE_ENDINGS = ['.hlsl', '.cginc', '.hlslinc', '.hlsli', '.cg', '.fxc', '.fxh'];
export const SOURCE_ENDINGS = [...SHADER_ENDINGS, ...INCLUDE_ENDINGS];

/** The language ids that say a document is ours, whatever its name. */
export const SHADER_LANGUAGES = ['shaderlab', 'hlsl', 'UnityShader', 'unityshader'];
