/** The macros that Unity's compiler sets. Shaders are checked for the desktop, as the editor compiles them. */
import type { Directive } from '../../hlsl/program';
import { matchesInCode } from '../../hlsl/written/comments';
import type { Stage } from '../../shader/model';
import type { Span } from '../../text/source';
import { OLD_NAMES } from '../vocabulary/equivalents';
import { argumentsOfPragma, wordsAfter } from './pragmas';

type Defines = Record<string, string>;

const flags = (names: readonly string[]): Defines => Object.fromEntries(names.map((name) => [name, '1']));

/** What the default graphics tier turns on. */
const DESKTOP = flags([
  'SHADER_API_DESKTOP',
  'UNITY_PBS_USE_BRDF1',
  'UNITY_ENABLE_REFLECTION_BUFFERS',
  'UNITY_ENABLE_DETAIL_NORMALMAP',
  'UNITY_USE_DITHER_MASK_FOR_ALPHABLENDED_SHADOWS',
  'UNITY_LIGHTMAP_FULL_HDR',
]);

/** In order of preference, by the name that `only_renderers` uses. */
const APIS: readonly (readonly [renderer: string, macro: string])[] = [
  ['d3d11', 'SHADER_API_D3D11'],
  ['vulkan', 'SHADER_API_VULKAN'],
  ['metal', 'SHADER_API_METAL'],
  ['glcore', 'SHADER_API_GLCORE'],
  ['gles3', 'SHADER_API_GLES3'],
];

export function platformDefines(version: number, api = APIS[0]![1]): Defines {
  return { ...DESKTOP, [api]: '1', UNITY_VERSION: String(version) };
}

/** A program that leaves Direct3D out is checked for a platform that it does compile for. */
export function apiOf(pragmas: readonly Directive[]): string | undefined {
  const only = wordsAfter(pragmas, 'only_renderers');
  const excluded = wordsAfter(pragmas, 'exclude_renderers');
  return APIS.find(([name]) => (only.length === 0 || only.includes(name)) && !excluded.includes(name))?.[1];
}

export const STAGE_MACROS: Readonly<Record<Stage, string>> = {
  vertex: 'SHADER_STAGE_VERTEX',
  hull: 'SHADER_STAGE_HULL',
  domain: 'SHADER_STAGE_DOMAIN',
  geometry: 'SHADER_STAGE_GEOMETRY',
  fragment: 'SHADER_STAGE_FRAGMENT',
  compute: 'SHADER_STAGE_COMPUTE',
  raytracing: 'SHADER_STAGE_RAY_TRACING',
};

const DEFAULT_TARGET = 25;
/** Unity raises the target for these stages and keywords. */
const LOWEST_TARGETS = new Map(
  Object.entries({
    geometry: 40,
    hull: 46,
    domain: 46,
    compute: 50,
    raytracing: 50,
    INSTANCING_ON: 35,
    PROCEDURAL_INSTANCING_ON: 35,
  }),
);
export const NAMED_TARGETS: Partial<Record<string, number>> = { 'es3.0': 35, 'es3.1': 45, 'gl4.1': 46 };

/** `#pragma target 4.5 KEYWORD` holds only while that keyword is on. */
export function targetOf(pragmas: readonly Directive[], stages: readonly string[], defines: Defines): number {
  const targets = argumentsOfPragma(pragmas, 'target')
    .filter(
      ([, ...keywords]) => keywords.length === 0 || keywords.some(({ name }) => Object.hasOwn(defines, name)),
    )
    .map(([model]) => NAMED_TARGETS[model?.name ?? ''] ?? Math.round(parseFloat(model?.name ?? '') * 10))
    .filter(Number.isFinite);
  const needs = [...stages, ...Object.keys(defines)].map((need) => LOWEST_TARGETS.get(need) ?? 0);
  return Math.max(...(targets.length > 0 ? targets : [DEFAULT_TARGET]), ...needs);
}

const PASS_MACROS = new Set([
  'FORWARDBASE',
  'FORWARDADD',
  'DEFERRED',
  'SHADOWCASTER',
  'META',
  'PREPASSBASE',
  'PREPASSFINAL',
  'MOTIONVECTORS',
]);

export function passDefines(lightMode: string | undefined): Defines {
  const mode = lightMode?.toUpperCase() ?? '';
  return PASS_MACROS.has(mode) ? flags([`UNITY_PASS_${mode}`]) : {};
}

export const SURFACE_DEFINES = flags(['UNITY_PASS_FORWARDBASE', 'DIRECTIONAL']);

/** The function that `#pragma instancing_options procedural:setup` names. */
export function proceduralFunctionOf(pragmas: readonly Directive[]): string | undefined {
  const option = wordsAfter(pragmas, 'instancing_options').find((word) => word.startsWith('procedural:'));
  return option?.slice('procedural:'.length);
}

const OLD_DECLARATION = new RegExp(`4x4\\s+(?<name>${[...OLD_NAMES.keys()].join('|')})\\b`);

/** Unity rewrites these names on import. One that the program declares itself is left alone. */
export function oldNameDefines(spans: readonly Span[]): Defines {
  const declared = spans
    .flatMap((span) => [...matchesInCode(span, OLD_DECLARATION)])
    .map(({ groups }) => groups?.name);
  return Object.fromEntries([...OLD_NAMES].filter(([name]) => !declared.includes(name)));
}
