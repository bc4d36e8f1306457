/** Names that the user declares and Unity looks for, so that another name would silently mean nothing. */
import { isFilledByUnity } from '../../../../renderer/src/conventions/unity-variables';
import { splitTextureSuffix } from '../../../../renderer/src/plan';
import type { Program } from '../../hlsl/program';
import type { DeclaredSymbol, StructSymbol } from '../../hlsl/symbols';
import type { Project, UserSymbol } from '../../shader/engine';
import { LIGHTING, LIGHTING_COMPANIONS, lightingModelsOf } from '../../shader/lighting-functions';
import { isUnityModel } from '../structure';
import { parseInlineSampler } from '../vocabulary/samplers';
import { roleOfValue } from './value-roles';

const SURFACE_INPUTS = /^(world(Pos|Normal|Refl)|screenPos|viewDir|lightDir|uv\d?_\w+)$/;
const SURFACE_OUTPUTS = /^(Albedo|Normal|Emission|Specular|Gloss|Alpha|Metallic|Smoothness|Occlusion)$/;

export function roleOf(
  { declarations, shaders, isProperty, isFedByMaterial }: UserSymbol,
  name: string,
  project: Project,
): string | undefined {
  const models = isFedByMaterial ? shaders.filter(isUnityModel) : [];
  const ofValue = models.map((model) => roleOfValue(model, name, project)).find(Boolean);
  if (ofValue) return ofValue;
  // The material fills a property, whatever it is called, and a script sets the variables of a compute shader.
  if (isProperty) return undefined;
  const isCompute = shaders.every(({ kind }) => kind === 'compute');
  return declarations
    .map(({ program, symbol }) => roleInProgram(program, symbol, name))
    .find((role) => role && !(isCompute && role === 'variable'));
}

function roleInProgram(program: Program, target: DeclaredSymbol, name: string): string | undefined {
  if (target.kind === 'buffer') return /^Unity(Per|Instancing)/.test(name) ? 'buffer' : undefined;
  if (target.kind === 'variable' && target.storage === 'uniform') {
    if (target.type.kind === 'object' && target.type.name.startsWith('Sampler'))
      return parseInlineSampler(name) && 'sampler';
    // `_T_ST` is filled from any texture `_T` that a script sets, whether or not the shader declares one.
    return splitTextureSuffix(name) || isFilledByUnity(name) ? 'variable' : undefined;
  }
  const models = lightingModelsOf(program);
  if (models.length === 0) return undefined;
  if (target.kind === 'struct') return name === 'Input' ? 'struct' : undefined;
  if (target.kind === 'function') {
    const companions = models.flatMap(({ text }) =>
      LIGHTING_COMPANIONS.map((suffix) => LIGHTING + text + suffix),
    );
    return companions.includes(name) ? 'function' : undefined;
  }
  if (target.kind !== 'variable' || target.owner?.kind !== 'struct' || target.semantic) return undefined;
  const known =
    target.owner.name === 'Input'
      ? SURFACE_INPUTS
      : isSurfaceOutput(program, target.owner) && SURFACE_OUTPUTS;
  return known && known.test(name) ? 'member' : undefined;
}

function isSurfaceOutput(program: Program, struct: StructSymbol): boolean {
  return program.pragmas
    .flatMap(({ tokens: [kind, surface] }) =>
      kind?.text === 'surface' && surface ? program.lookup(surface.text) : [],
    )
    .some((each) => each.kind === 'function' && each.parameters[1]?.type === struct.type);
}
