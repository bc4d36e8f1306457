/** The fragment half of a generated pass. */
import { optionValue } from '../../structure';
import { block, type Lines } from '../code';
import type { Surface } from './analysis';
import type { InputMember } from './inputs';
import { type PassKind, transparencyOf } from './pass-kind';

export const FRAGMENT_ENTRY = 'frag_surf';

/** A custom output struct may lack any of the usual members. */
const has = ({ output }: Surface, member: string) => output.fields.some(({ name }) => name === member);

function runSurfaceFunction(surface: Surface, members: readonly InputMember[]): Lines {
  const { input, output, writesNormal } = surface;
  const cutoff = optionValue(surface.pragma, 'alphatest');
  return [
    'float3 worldPos = IN.worldPos;',
    'float3 worldViewDir = normalize(UnityWorldSpaceViewDir(worldPos));',
    'float3 lightDir = Unity_SafeNormalize(UnityWorldSpaceLightDir(worldPos));',
    writesNormal && [
      'sconce_SurfaceToWorld = transpose(float3x3(IN.worldTangent, IN.worldBitangent, IN.worldNormal));',
      'sconce_SurfaceHasNormalMap = true;',
    ],
    '',
    `${input.name} surfIN = (${input.name})0;`,
    members.map(({ name, value }) => `surfIN.${name} = ${value};`),
    '',
    `${output.name} o = (${output.name})0;`,
    has(surface, 'Occlusion') && 'o.Occlusion = 1;',
    has(surface, 'Normal') && `o.Normal.xyz = ${writesNormal ? 'float3(0, 0, 1)' : 'IN.worldNormal'};`,
    `${surface.function.name}(surfIN, o);`,
    cutoff !== undefined && has(surface, 'Alpha') && `clip(o.Alpha - ${cutoff});`,
    writesNormal &&
      has(surface, 'Normal') &&
      'o.Normal.xyz = normalize(WorldNormalVector(surfIN, o.Normal));',
    '',
  ];
}

function gatherLight(surface: Surface, pass: PassKind): Lines {
  const { giFunction } = surface.lighting;
  return [
    'UnityGI gi = (UnityGI)0;',
    'gi.light.color = _LightColor0.rgb;',
    'gi.light.dir = lightDir;',
    pass.lightMode === 'ForwardAdd'
      ? 'gi.light.color *= atten;'
      : [
          'UnityGIInput giInput = (UnityGIInput)0;',
          'giInput.light = gi.light;',
          'giInput.worldPos = worldPos;',
          'giInput.worldViewDir = worldViewDir;',
          'giInput.atten = atten;',
          pass.hasAmbient && 'giInput.ambient = IN.ambient;',
          'giInput.probeHDR[0] = unity_SpecCube0_HDR;',
          giFunction
            ? `${giFunction}(o, giInput, gi);`
            : `gi = UnityGlobalIllumination(giInput, 1, ${has(surface, 'Normal') ? 'o.Normal' : 'IN.worldNormal'});`,
        ],
  ];
}

function light(surface: Surface, pass: PassKind): Lines {
  const { name, takesGi, takesViewDirection } = surface.lighting;
  const direction = surface.pragma.options.has('halfasview')
    ? 'normalize(worldViewDir + lightDir)'
    : 'worldViewDir';
  const view = takesViewDirection ? `${direction}, ` : '';
  return [
    'UNITY_LIGHT_ATTENUATION(atten, IN, worldPos)',
    takesGi
      ? [gatherLight(surface, pass), `fixed4 c = ${name}(o, ${view}gi);`]
      : [
          `fixed4 c = ${name}(o, lightDir, ${view}atten);`,
          pass.hasAmbient && has(surface, 'Albedo') && 'c.rgb += o.Albedo * IN.ambient;',
        ],
    pass.lightMode === 'ForwardBase' && has(surface, 'Emission') && 'c.rgb += o.Emission;',
  ];
}

function finish({ pragma, finalColorFunction }: Surface, pass: PassKind): Lines {
  const keepsAlpha = transparencyOf(pragma) !== 'opaque' || pragma.options.has('keepalpha');
  return [
    finalColorFunction && `${finalColorFunction}(surfIN, o, c);`,
    pass.hasFog && 'UNITY_APPLY_FOG(IN.fogCoord, c);',
    // An added light must not raise the alpha that the base pass wrote.
    !keepsAlpha && `c.a = ${pass.lightMode === 'ForwardAdd' ? 0 : 1};`,
    'return c;',
  ];
}

export function fragmentFunction(surface: Surface, members: readonly InputMember[], pass: PassKind): Lines {
  const parameters = new Set(['v2f_surf IN', ...members.flatMap(({ parameter }) => parameter ?? [])]);
  return block(`fixed4 ${FRAGMENT_ENTRY}(${[...parameters].join(', ')}) : SV_Target`, [
    runSurfaceFunction(surface, members),
    pass.lightMode === 'ShadowCaster' ? 'return 0;' : [light(surface, pass), finish(surface, pass)],
  ]);
}
