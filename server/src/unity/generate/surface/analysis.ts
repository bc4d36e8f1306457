/** Finds in a checked surface program what its passes are built from. */
import { functionsNamed } from '../../../hlsl/analysis/entry-info';
import { changes, functionInfo } from '../../../hlsl/analysis/function-info';
import type { Program } from '../../../hlsl/program';
import type { FunctionSymbol, StructSymbol, VariableSymbol } from '../../../hlsl/symbols';
import { componentCount } from '../../../hlsl/types';
import type { Span } from '../../../text/source';
import { optionValue, type SurfacePragma } from '../../structure';

export class SurfaceError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export interface LightingModel {
  readonly name: string;
  /** It takes a `UnityGI`; the older form takes a light direction and an attenuation. */
  readonly takesGi: boolean;
  readonly takesViewDirection: boolean;
  readonly giFunction: string | undefined;
}

export interface Surface {
  readonly pragma: SurfacePragma;
  readonly program: Program;
  readonly function: FunctionSymbol;
  readonly input: StructSymbol;
  readonly output: StructSymbol;
  readonly mesh: StructSymbol;
  /** True when the surface function sets `o.Normal`, and so works in tangent space. */
  readonly writesNormal: boolean;
  readonly lighting: LightingModel;
  readonly vertexFunction: { readonly symbol: FunctionSymbol; readonly fillsInput: boolean } | undefined;
  readonly finalColorFunction: string | undefined;
}

function structOf(parameter: VariableSymbol | undefined): StructSymbol | undefined {
  return parameter?.type.kind === 'struct' ? parameter.type.symbol : undefined;
}

/** The overload that fits; `form` says in the error what would. */
function findFunction(
  { program, pragma }: Pick<Surface, 'program' | 'pragma'>,
  name: string,
  form: string,
  fits: (candidate: FunctionSymbol) => boolean,
): FunctionSymbol {
  const overloads = functionsNamed(program, name);
  const found = overloads.find(fits);
  if (found) return found;
  const [misfit] = overloads;
  if (misfit?.token.file.origin === 'user')
    throw new SurfaceError(`'${name}' must have the form ${form}.`, misfit.token);
  throw new SurfaceError(`This surface shader needs a function ${form}.`, pragma.span);
}

function findLighting(context: Pick<Surface, 'program' | 'pragma'>, output: StructSymbol): LightingModel {
  const name = `Lighting${context.pragma.lightingModel?.name}`;
  const takesGi = ({ parameters }: FunctionSymbol) => structOf(parameters.at(-1))?.name === 'UnityGI';
  const extraParameters = (symbol: FunctionSymbol) => symbol.parameters.length - (takesGi(symbol) ? 2 : 3);
  const found = findFunction(
    context,
    name,
    `half4 ${name}(${output.name} s, half3 lightDir, [half3 viewDir,] half atten) or (${output.name} s, [half3 viewDir,] UnityGI gi)`,
    (symbol) =>
      componentCount(symbol.returnType) !== undefined &&
      structOf(symbol.parameters[0]) !== undefined &&
      componentCount(symbol.parameters[0]!.type) === componentCount(output.type) &&
      [0, 1].includes(extraParameters(symbol)),
  );
  return {
    name,
    takesGi: takesGi(found),
    takesViewDirection: extraParameters(found) === 1,
    giFunction: functionsNamed(context.program, `${name}_GI`)[0]?.name,
  };
}

function writesNormal(program: Program, surf: FunctionSymbol): boolean {
  const info = functionInfo(program, surf);
  const output = info?.body.function.parameters[1];
  return (info?.writes ?? []).some((write) => write.variable === output && changes(program, write, 'Normal'));
}

export function analyseSurface(pragma: SurfacePragma, program: Program): Surface {
  const { lightingModel, span } = pragma;
  const surfaceFunction = pragma.function?.name;
  if (!surfaceFunction || !lightingModel)
    throw new SurfaceError(
      '#pragma surface needs a function and a lighting model, as in "surf Standard".',
      span,
    );

  const context = { pragma, program };
  const surf = findFunction(
    context,
    surfaceFunction,
    `void ${surfaceFunction}(Input IN, inout SurfaceOutput o)`,
    ({ parameters }) => parameters.length === 2 && parameters.every(structOf),
  );
  const input = structOf(surf.parameters[0])!;
  const output = structOf(surf.parameters[1])!;

  const vertexName = optionValue(pragma, 'vertex');
  const vertex =
    vertexName === undefined
      ? undefined
      : findFunction(
          context,
          vertexName,
          `void ${vertexName}(inout appdata_full v[, out ${input.name} o])`,
          ({ parameters }) => [1, 2].includes(parameters.length) && parameters.every(structOf),
        );
  const mesh = structOf(vertex?.parameters[0]) ?? program.lookup('appdata_full')[0];
  if (mesh?.kind !== 'struct') throw new SurfaceError("Unity's 'appdata_full' is not declared.", span);

  const finalColor = optionValue(pragma, 'finalcolor');
  if (finalColor !== undefined) {
    const form = `void ${finalColor}(${input.name} IN, ${output.name} o, inout fixed4 color)`;
    findFunction(context, finalColor, form, ({ parameters }) => parameters.length === 3);
  }

  return {
    ...context,
    function: surf,
    input,
    output,
    mesh,
    writesNormal: writesNormal(program, surf),
    lighting: findLighting(context, output),
    vertexFunction: vertex && { symbol: vertex, fillsInput: vertex.parameters.length === 2 },
    finalColorFunction: finalColor,
  };
}
