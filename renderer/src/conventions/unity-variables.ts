import { builtInConventions } from './unity-built-in';
import { urpConventions } from './unity-urp';

const SUPPLIED = [builtInConventions, urpConventions].flatMap(({ uniforms, textures }) => [
  uniforms,
  textures,
]);

/** Variables that Unity fills and the conventions do not: one by one, then by the start of their names. */
const UNSUPPLIED = [
  '_DitherMaskLOD',
  '_EnableExternalAlpha',
  '_LightPosition',
  '_TextureSampleAdd',
  '_UIVertexColorAlwaysGammaSpace',
];
const RESERVED_START =
  /^(?:unity_|glstate_|_(?:MainLight|AdditionalLights|LightTexture|GlossyEnvironment|GrabTexture|Blit(?:Texture|MipLevel|ScaleBias)|ScaleBias|WorldSpace(?:CameraPos|LightPos0)|UIMaskSoftness|LastCameraDepth))/;

/** Whether Unity fills a variable of that name in either pipeline, even when a shader declares it itself. */
export function isFilledByUnity(name: string): boolean {
  return (
    SUPPLIED.some((table) => Object.hasOwn(table, name)) ||
    UNSUPPLIED.includes(name) ||
    RESERVED_START.test(name)
  );
}
