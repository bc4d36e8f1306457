/** The faults that show once a stage is preprocessed and checked. */
import { type EntryInfo, findEntry } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import type { CheckedStage } from '../../shader/model';
import { lintEntryPoint } from '../../shader/stage-checks';
import { uniqueBy } from '../../text/collections';
import { diagnose, type Diagnostic, isError, replacement } from '../../text/diagnostic';
import { encloses, placeKey } from '../../text/source';
import { closestName } from '../../text/spelling';
import { isSlotStatement } from '../declarations';
import type { SboxDocument } from '../document';
import { RULES, STAGE_RULES } from '../rules';
import { loneToken } from '../syntax/calls';
import type { Block } from '../syntax/structure';
import { tokenIn } from '../syntax/written';
import { isSampler, isTexture } from '../variables';
import { findForm } from '../vocabulary';
import { ArgumentChecker } from './arguments';
import { featuresInConditions } from './features';
import { appendToBlock } from './fixes';
import { implicitInputs, olderForms } from './older-forms';

const LIMITS = [
  { noun: 'samplers', limit: 16, counts: isSampler, advice: 'Share one SamplerState between textures.' },
  { noun: 'textures', limit: 128, counts: isTexture, advice: 'Pack channels, or use Bindless.' },
];

const ENTRY_POINTS: Readonly<Record<string, readonly string[]>> = {
  MainVs: ['PixelInput MainVs( VertexInput i )', '{', '\treturn FinalizeVertex( ProcessVertex( i ) );', '}'],
  MainPs: ['float4 MainPs( PixelInput i ) : SV_Target0', '{', '\treturn float4( 1, 1, 1, 1 );', '}'],
  MainCs: ['[numthreads( 8, 8, 1 )]', 'void MainCs( uint3 id : SV_DispatchThreadID )', '{', '}'],
};

export function lintStages(document: SboxDocument, stages: readonly CheckedStage[]): Diagnostic[] {
  const all = [
    ...stages.flatMap((stage) => lintStage(document, stage)),
    ...unusedSlots(document, stages),
    ...unseparatedAnnotations(document),
  ];
  // Shared code is part of every stage.
  return uniqueBy(all, ({ code, span }) => `${code} ${placeKey(span)}`);
}

function lintStage(document: SboxDocument, { source, program }: CheckedStage): Diagnostic[] {
  const own = document.programs.find((each) => each === source);
  if (!own) return [];
  const checker = new ArgumentChecker(document, own.declarations('best'), program);
  // The preprocessor has reported these, and made up the missing arguments.
  const miscounted = new Set(
    program.diagnostics.filter(({ code }) => code === 'macro-arguments').map(({ span }) => placeKey(span)),
  );
  for (const use of program.macroUses) {
    if (use.name.file.origin !== 'user' || use.macro.token.file.origin === 'user') continue;
    const form = findForm('statement', use.macro.name) ?? findForm('annotation', use.macro.name);
    if (form && !miscounted.has(placeKey(siteOf(use.name)))) checker.check(use, form);
  }
  return [
    ...checker.diagnostics,
    ...olderForms(document.file, program),
    ...implicitInputs(document, own),
    ...featuresInConditions(own.spans, own.declarations('best'), program),
    ...(own.block ? lintEntry(document, own.block, program) : []),
  ];
}

function lintEntry({ blocks, file }: SboxDocument, block: Block, program: Program): Diagnostic[] {
  const name = block.kind.entry?.name;
  if (name === undefined) return [];
  const entry = findEntry(program, name);
  const hasErrors = program.diagnostics.some(isError);
  if (entry) {
    const { stage } = block.kind;
    const vertexGivesPosition = blocks.every(({ kind }) => kind.stage !== 'geometry');
    const isRead = stage && !hasErrors && !program.incomplete;
    const faults = isRead ? lintEntryPoint(entry, { rules: STAGE_RULES, stage, vertexGivesPosition }) : [];
    // The engine's own structs are right for the engine's compiler, whatever they look like here.
    return [
      ...faults.filter(({ span }) => span.file === file || span.file.origin === 'user'),
      ...overLimits(block, entry),
    ];
  }
  // After a syntax error the function may be there, unread.
  if (program.incomplete || (hasErrors && tokenIn(block.body, name))) return [];

  const functions = program.globals.filter(
    ({ kind, token }) => kind === 'function' && encloses(block.body, token),
  );
  const nearest = closestName(name, functions);
  const misspelt = functions.find((each) => each.name === nearest)?.token;
  const lines = ENTRY_POINTS[name];
  const fixes = misspelt
    ? [replacement(misspelt, name)]
    : lines
      ? [appendToBlock(block, lines, `Add ${name}`)]
      : [];
  const message = `The ${block.name} block has no function '${name}', which is where the engine starts it.`;
  return [diagnose(RULES.missingMain, misspelt ?? block.span, message, { fixes })];
}

/** Counts what the user's own code reads. The engine's functions may add to that, but are not opened for it. */
function overLimits(block: Block, entry: EntryInfo): Diagnostic[] {
  const used = [...entry.userReach.uniforms];
  const slotsOf = ({ type }: VariableSymbol) => (type.kind === 'array' ? (type.length ?? 0) : 1);
  const isBindless = ({ type, token }: VariableSymbol) =>
    type.kind === 'array' && token.file.origin !== 'user';
  return LIMITS.flatMap(({ noun, limit, counts, advice }) => {
    const total = used.reduce(
      (sum, each) => sum + (counts(each) && !isBindless(each) ? slotsOf(each) : 0),
      0,
    );
    const message = `The ${block.name} stage uses ${total} ${noun}, and s&box binds at most ${limit}. ${advice}`;
    return total > limit ? [diagnose(RULES.tooManyResources, block.span, message)] : [];
  });
}

/** The front end reads an annotation's value up to the next `;`, and so takes two for one. */
function unseparatedAnnotations({ written: { annotations, tokens }, file }: SboxDocument): Diagnostic[] {
  return annotations
    .flatMap(({ items, close }) =>
      close ? items.filter((item, index) => tokens[item.next] === items[index + 1]?.name) : [],
    )
    .flatMap(({ name, close }) => {
      if (!close || !findForm('annotation', name.text)) return [];
      const fixes = [replacement(file.span(close.end, close.end), ';', "Add ';'")];
      return diagnose(RULES.syntax, close, `A ';' is missing after ${name.text}.`, { fixes });
    });
}

function unusedSlots({ written, structure }: SboxDocument, stages: readonly CheckedStage[]): Diagnostic[] {
  if (!structure || stages.some(({ program }) => program.incomplete)) return [];
  // Inactive branches count too, since another combo may use the slot.
  const channels = [...written.annotationItems, ...stages.flatMap(({ program }) => program.macroUses)].filter(
    ({ name }) => name.text === 'Channel',
  );
  const used = new Set(
    channels.flatMap((call) => call.arguments[1] ?? []).map(({ text }) => text.toLowerCase()),
  );
  return written.statements.flatMap((call) => {
    const slot = isSlotStatement(call.name) ? loneToken(call.arguments[0]) : undefined;
    if (!slot || used.has(slot.text.toLowerCase())) return [];
    return [
      diagnose(RULES.unusedSlot, slot, `No Channel draws from '${slot.text}'.`, { tag: 'unnecessary' }),
    ];
  });
}
