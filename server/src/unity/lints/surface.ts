/** What Unity's surface shader generator needs from the program. */
import { insertion } from '../../hlsl/written/rewriter';
import { entryInfo, functionsNamed } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';
import type { FunctionSymbol } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import { componentCount, typeName } from '../../hlsl/types';
import type { Property } from '../../shader/model';
import { lintFragmentOnly } from '../../shader/stage-checks/fragment-only';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { closestName, likelySlipOf } from '../../text/spelling';
import { analyseSurface, SurfaceError } from '../generate/surface/analysis';
import { RULES, STAGE_RULES } from '../rules';
import type { DrawPass, SurfaceOption, SurfacePragma } from '../structure';
import { SURFACE_FUNCTION_OPTIONS, SURFACE_OPTIONS } from '../vocabulary/pragmas';
import { isWhole, missingFunction } from './entry-points';
import { lintSamplerNames } from './sampler-names';
import { misspelling } from './spelling';
import { lintInput } from './surface-input';

const OPTION_NAMES = [...new Set(SURFACE_OPTIONS.map(({ name }) => name.split(':')[0]!))];
const LIGHTING_SUFFIXES = ['', '_Deferred', '_PrePass'];

const standsInSubShader = ({ span, program }: DrawPass) => span.start === program?.anchor.start;

export function lintOutsidePass(pass: DrawPass): Diagnostic[] {
  if (!standsInSubShader(pass) || !pass.program?.entries.vertex) return [];
  const message =
    'Only a surface shader goes straight in the SubShader. This program needs a Pass around it.';
  const { file, start, end } = pass.extent;
  const edits = [insertion(file, start, 'Pass { '), insertion(file, end, ' }')];
  return [
    diagnose(RULES.outsidePass, pass.span, message, {
      fixes: [{ title: 'Put the program in a Pass', edits }],
    }),
  ];
}

export function lintSurface(
  surface: SurfacePragma,
  pass: DrawPass | undefined,
  program: Program,
  properties: readonly Property[],
): Diagnostic[] {
  const { function: name, lightingModel, options, span } = surface;
  if (pass && !standsInSubShader(pass)) {
    return [
      diagnose(
        RULES.surface,
        span,
        'A surface shader goes straight in the SubShader, not in a Pass: Unity generates its passes.',
      ),
    ];
  }
  if (!name || !lightingModel) {
    return [
      diagnose(
        RULES.surface,
        span,
        'Name the surface function and a lighting model, as in: #pragma surface surf Standard',
      ),
    ];
  }
  const found = [...options.values()].flatMap(lintOption);
  if (!isWhole(program)) return found;

  for (const { name: option } of SURFACE_FUNCTION_OPTIONS) {
    const value = options.get(option.slice(0, -1))?.value;
    // Unity no longer generates the light pre-pass, so it does not look for that function.
    if (value?.name && option !== 'finalprepass:' && functionsNamed(program, value.name).length === 0)
      found.push(missingFunction(RULES.missingEntry, program, value, `${option} function`));
  }
  const [lighting] = LIGHTING_SUFFIXES.flatMap((suffix) =>
    functionsNamed(program, `Lighting${lightingModel.name}${suffix}`),
  );
  if (!lighting)
    found.push(missingFunction(RULES.surface, program, lightingModel, 'lighting function', 'Lighting'));
  const overloads = functionsNamed(program, name.name);
  if (overloads.length === 0)
    found.push(missingFunction(RULES.missingEntry, program, name, 'surface function'));
  if (overloads.length !== 1) return found;
  found.push(...lintParameters(overloads[0]!, lighting, lightingModel.name));
  const isSound = [...found, ...program.diagnostics].every(({ severity }) => severity !== 'error');
  // The generated code of the other rendering paths is not known here.
  const isForward = lighting?.name === `Lighting${lightingModel.name}`;
  return isSound && isForward ? [...found, ...lintGenerated(surface, program, properties)] : found;
}

function lintOption(option: SurfaceOption): Diagnostic[] {
  const { name, value } = option;
  const prefix = `${name}:`;
  const values = SURFACE_OPTIONS.flatMap(
    (each) => (each.name.startsWith(prefix) && each.name.slice(prefix.length)) || [],
  );
  if (!value || values.length === 0 || values.includes(value.name.toLowerCase()))
    return misspelling(option, 'a surface option', likelySlipOf(name, OPTION_NAMES));
  return misspelling(value, `a value of '${name}'`, closestName(value.name, values));
}

function lintGenerated(
  pragma: SurfacePragma,
  program: Program,
  properties: readonly Property[],
): Diagnostic[] {
  try {
    const surface = analyseSurface(pragma, program);
    const { lighting, vertexFunction } = surface;
    const lacksGi = `A lighting function that takes a UnityGI needs a function '${lighting.name}_GI' to fill it.`;
    return [
      ...(lighting.takesGi && !lighting.giFunction
        ? [diagnose(RULES.surface, pragma.lightingModel!.span, lacksGi)]
        : []),
      ...(vertexFunction
        ? lintFragmentOnly(STAGE_RULES, entryInfo(program, vertexFunction.symbol), 'vertex')
        : []),
      ...lintSamplerNames(entryInfo(program, surface.function)),
      ...lintInput(surface, properties),
    ];
  } catch (error) {
    if (error instanceof SurfaceError) return [diagnose(RULES.surface, error.span, error.message)];
    throw error;
  }
}

function lintParameters(
  surface: FunctionSymbol,
  lighting: FunctionSymbol | undefined,
  model: string,
): Diagnostic[] {
  const [input, output] = surface.parameters;
  const wanted = lighting?.parameters[0]?.type;
  if (surface.parameters.some(({ type }) => type.kind === 'unknown')) return [];
  if (input?.type.kind !== 'struct' || output?.type.kind !== 'struct' || output.direction === 'in') {
    const example = `void ${surface.name}(Input IN, inout ${wanted?.kind === 'struct' ? typeName(wanted) : 'SurfaceOutput'} o)`;
    return [
      diagnose(RULES.surface, siteOf(surface.token), `A surface function is declared like this: ${example}`),
    ];
  }
  const [given, needed] = [output.type, wanted].map((type) => type && componentCount(type));
  if (wanted?.kind !== 'struct' || given === undefined || needed === undefined || given === needed) return [];
  const span = siteOf(output.typeToken);
  const message = `The ${model} lighting model takes a ${typeName(wanted)}, not a ${typeName(output.type)}.`;
  return [diagnose(RULES.surface, span, message, { fixes: [replacement(span, typeName(wanted))] })];
}
