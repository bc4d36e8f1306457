/** The faults of a shader's blocks and lists, which need no compiling. */
import { indentAt, lineEndOf } from '../../hlsl/written/rewriter';
import { diagnose, type Diagnostic, isError, replacement } from '../../text/diagnostic';
import { closestName, misnamed } from '../../text/spelling';
import type { SboxDocument } from '../document';
import { RULES } from '../rules';
import { wordOf } from '../syntax/calls';
import type { Block } from '../syntax/structure';
import { findForm, formsAt } from '../vocabulary';
import { HEADER_KEYS } from '../vocabulary/blocks';
import { findTerm, type FormContext } from '../vocabulary/terms';
import { ArgumentChecker } from './arguments';
import { addEntry } from './fixes';
import { braceFaultOf } from './root-causes';

export function lintBlocks(document: SboxDocument): Diagnostic[] {
  const { blocks, file, structure } = document;
  // A block that has lost a brace reads the wrong lines as its entries.
  if (braceFaultOf(document, [])) return byteOrderMark(document);
  const faultyLines = new Set(
    structure?.diagnostics.filter(isError).map(({ span }) => file.lineAt(span.start)),
  );
  const ofLists = [
    ...lintHeader(document),
    ...lintList(document, 'MODES', 'mode'),
    ...lintList(document, 'FEATURES', 'features'),
  ];
  return [
    ...byteOrderMark(document),
    ...blocks.flatMap((block) => lintStageBlock(block, blocks) ?? []),
    ...ofLists.filter(({ span }) => !faultyLines.has(file.lineAt(span.start))),
    ...combosWithoutMode(document),
  ];
}

function byteOrderMark({ file, project }: SboxDocument): Diagnostic[] {
  const [a, b, c] = project.files.readBytes(file.uri) ?? [];
  const isInText = file.text.startsWith('\uFEFF');
  const isOnDisk =
    (a === 0xef && b === 0xbb && c === 0xbf) || (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  if (!isInText && !isOnDisk) return [];
  const message =
    "The file starts with a byte order mark, which is reported to break s&box's compiler. Save it as plain UTF-8.";
  const fixes = isInText ? [replacement(file.span(0, 1), '', 'Remove the byte order mark')] : [];
  return [diagnose(RULES.byteOrderMark, file.lineSpan(0), message, { fixes })];
}

function lintStageBlock(block: Block, blocks: readonly Block[]): Diagnostic | undefined {
  const { name, kind, span, extent } = block;
  if (kind.removed) {
    const fixes = [replacement(extent, '', `Remove the ${name} block`)];
    return diagnose(
      RULES.removedStage,
      span,
      `s&box has no tessellation, and refuses a file with a ${name} block.`,
      { fixes },
    );
  }
  if (kind.program === undefined) return undefined;
  const first = blocks.find((each) => each.kind === kind);
  if (first && first !== block) {
    const related = [{ span: first.span, message: 'The first one.' }];
    return diagnose(RULES.duplicateStage, span, `The file already has a ${name} block.`, { related });
  }
  return stageNotAlone(block);
}

function stageNotAlone({ name, span }: Block): Diagnostic | undefined {
  const { file } = span;
  const line = file.lineAround(span.start);
  const [before, after] = [file.text.slice(line.start, span.start), file.text.slice(span.end, line.end)];
  if (before.trim() === '' && after.trim() === '') return undefined;
  const lineBreak = lineEndOf(file) + indentAt(file, span.start);
  const start = before.trim() ? line.start + before.trimEnd().length : span.start;
  const end = line.end - after.trimStart().length;
  const text = (before.trim() && lineBreak) + name + (after.trim() && lineBreak);
  const fixes = [replacement(file.span(start, end), text, `Put ${name} on a line of its own`)];
  return diagnose(
    RULES.stageNotAlone,
    span,
    `s&box finds a stage only where ${name} stands alone on its line.`,
    { fixes },
  );
}

function lintHeader(document: SboxDocument): Diagnostic[] {
  return document
    .entriesOf('HEADER')
    .filter(({ name }) => !findTerm(HEADER_KEYS, name))
    .map(({ name, span }) =>
      misnamed(
        RULES.doubtfulValue,
        span,
        `'${name}' is not a known HEADER entry.`,
        closestName(name, HEADER_KEYS),
      ),
    );
}

function lintList(document: SboxDocument, blockName: string, place: FormContext): Diagnostic[] {
  const checker = new ArgumentChecker(document, document.declarations);
  for (const call of document.callsIn(blockName)) {
    const { text } = call.name;
    const form = findForm(place, text);
    if (form) {
      checker.check(call, form);
      continue;
    }
    // A game may add modes of its own, while FEATURES has a fixed grammar.
    const nearest = closestName(text, formsAt(place));
    const rule = place === 'features' && nearest !== undefined ? RULES.syntax : RULES.doubtfulValue;
    checker.diagnostics.push(
      misnamed(rule, call.name, `'${text}' is not a known ${blockName} entry.`, nearest),
    );
  }
  return checker.diagnostics;
}

function combosWithoutMode(document: SboxDocument): Diagnostic[] {
  const modes = document.callsIn('MODES');
  return [...document.declarations.switches.values()].flatMap(({ name, span, source }) => {
    if (!name.startsWith('S_MODE_') || source || span.file !== document.file) return [];
    const known = findTerm(formsAt('mode'), name.slice('S_MODE_'.length));
    const isSet = modes.some((mode) => wordOf(mode.arguments[0]) === name || mode.name.text === known?.name);
    if (isSet) return [];
    const entry = known && `${known.name}( ${name} );`;
    const fixes = entry ? [addEntry(document, 'MODES', entry, `Add ${entry} to MODES`)] : [];
    return [
      diagnose(RULES.comboWithoutMode, span, `No entry of MODES turns ${name} on, so it is always 0.`, {
        fixes,
      }),
    ];
  });
}
