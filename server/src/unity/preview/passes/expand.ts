/** Turns written passes, surface programs and fixed-function passes into one kind of vertex and fragment pass. */
import type { Named, Variant } from '../../../shader/model';
import { missingInclude, type PreviewContext, PreviewError } from '../../../shader/preview';
import type { SourceFile, Span } from '../../../text/source';
import { finish } from '../../../text/task';
import { generateFixedFunction } from '../../generate/fixed-function';
import { type GeneratedPass, generateSurface } from '../../generate/surface';
import {
  type DrawPass,
  type States,
  tagOf,
  type UnityKeywordSet,
  type UnityModel,
  type UnityProgram,
} from '../../structure';
import { BLEND_FACTORS, colorMaskOf, findTerm } from '../../vocabulary/values';
import { throwOnStageFaults } from './compile';
import type { OwnedPass } from './links';
import { stockProgram } from './stock';
import { missingStage } from './subshader';

export interface ProgramPass {
  readonly label: string;
  /** In lower case; empty without the tag. */
  readonly lightMode: string;
  readonly span: Span;
  readonly states: States;
  readonly program: UnityProgram;
  /** The shader that the program is written in, when the pass is drawn as it was written. */
  readonly author?: UnityModel;
  readonly vertex: Pick<Named, 'name' | 'span'> | undefined;
  readonly fragment: Pick<Named, 'name' | 'span'> | undefined;
  /** Code that follows the program's own, with the macros and keywords that it expects. */
  readonly generated?: {
    readonly file: SourceFile;
    readonly defines?: Readonly<Record<string, string>>;
    readonly keywordSets: readonly UnityKeywordSet[];
  };
  /** A surface program's options may move it to a later queue. */
  readonly isTransparent?: boolean;
  /** Why WebGPU cannot run it. */
  readonly obstacle?: string;
}

export interface Expansion {
  readonly passes: ProgramPass[];
  readonly warnings: readonly string[];
}

export function expandPass(
  { pass, owner, only }: OwnedPass<DrawPass>,
  number: number,
  variant: Variant,
  context: PreviewContext,
): Expansion {
  if (pass.program?.surface && !missingStage(pass)) {
    const { passes, warnings } = expandSurface(pass, pass.program, owner, variant, context);
    return {
      passes: passes.filter(({ lightMode }) => !only || lightMode.startsWith(only.toLowerCase())),
      warnings,
    };
  }
  const title = pass.name?.name ?? pass.tags.get('lightmode')?.value.name;
  const common = {
    label: title ? `Pass ${number} (${title})` : `Pass ${number}`,
    lightMode: tagOf(pass.tags, 'lightmode') ?? '',
    span: pass.span,
    states: pass.states,
    obstacle: missingStage(pass),
  };
  const { program } = pass;
  const code = program
    ? { program, author: owner, vertex: program.entries.vertex, fragment: program.entries.fragment }
    : fixedFunctionCode(pass, owner, context);
  const isMapped = !program && pass.fixedFunction.textures?.some(({ texGen, matrix }) => texGen ?? matrix);
  const warnings = isMapped
    ? ["Since Unity 5, TexGen and Matrix do nothing: the mesh's own coordinates are used."]
    : [];
  return { passes: [{ ...common, ...code }], warnings };
}

function fixedFunctionCode(pass: DrawPass, owner: UnityModel, context: PreviewContext) {
  const { file, vertex, fragment } = generateFixedFunction(pass.fixedFunction, owner.properties);
  return {
    program: stockProgram('fixedFunction', context),
    vertex: { name: vertex, span: pass.span },
    fragment: { name: fragment, span: pass.span },
    generated: { file, keywordSets: [] },
  };
}

function expandSurface(
  pass: DrawPass,
  program: UnityProgram,
  owner: UnityModel,
  variant: Variant,
  context: PreviewContext,
): Expansion {
  const checked = finish(context.compile(program.input('fragment', variant)));
  throwOnStageFaults(owner, program, 'fragment', checked);
  const pragma = program.surface!;
  const surface = generateSurface(pragma, checked);
  if ('error' in surface) throw missingInclude(checked) ?? new PreviewError(surface.error, surface.span);

  const { span } = pragma;
  const passes = surface.passes.map((generated): ProgramPass => ({
    label: `Surface (${generated.lightMode})`,
    lightMode: generated.lightMode.toLowerCase(),
    span,
    states: { ...pass.states, ...generatedStates(generated, span) },
    program,
    vertex: { name: generated.vertex, span },
    fragment: { name: generated.fragment, span },
    generated: {
      file: generated.file,
      defines: generated.defines,
      keywordSets: keywordSetsOf(generated, span),
    },
    isTransparent: generated.queue === 'Transparent',
  }));
  return { passes, warnings: surface.notes };
}

function generatedStates({ states }: GeneratedPass, span: Span): States {
  const operand = (value: number | undefined) => ({ kind: 'number', value: value ?? 0, span }) as const;
  const [source, destination] = (states.blend ?? []).map((name) =>
    operand(findTerm(BLEND_FACTORS.values, name)?.number),
  );
  return {
    ...(source && {
      sourceColor: source,
      sourceAlpha: source,
      destinationColor: destination,
      destinationAlpha: destination,
    }),
    ...(states.zWrite !== undefined && { depthWrite: operand(Number(states.zWrite)) }),
    ...(states.colorMask && { colorMask: operand(colorMaskOf(states.colorMask)) }),
  };
}

/** The fog keywords exclude each other; the rest stand alone. */
function keywordSetsOf({ keywords }: GeneratedPass, span: Span): UnityKeywordSet[] {
  const fog = keywords.filter((keyword) => keyword.startsWith('FOG_'));
  const groups = [fog, ...keywords.filter((keyword) => !fog.includes(keyword)).map((keyword) => [keyword])];
  return groups.map((group) => ({
    choices: [undefined, ...group],
    span,
    kind: 'shortcut',
    stage: undefined,
  }));
}
