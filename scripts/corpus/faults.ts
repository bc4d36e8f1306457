/** Finds the places where a small edit is sure to be a fault. */
import { INTRINSICS } from '../../server/src/hlsl/builtins/intrinsics';
import { lex } from '../../server/src/hlsl/lexer';
import type { Program } from '../../server/src/hlsl/program';
import type { Token } from '../../server/src/hlsl/token';
import type { Expression } from '../../server/src/hlsl/tree';
import { walkStatement } from '../../server/src/hlsl/walk';
import { writtenView } from '../../server/src/hlsl/written/view';
import type { ShaderModel } from '../../server/src/shader/model';
import type { Edit } from '../../server/src/text/diagnostic';
import { encloses, type SourceFile, type Span, textOf, touches } from '../../server/src/text/source';

export const FAULT_KINDS = [
  'semicolon',
  'name',
  'member',
  'state',
  'arguments',
  'include',
  'doubled brace',
  'dropped brace',
  'closing macro',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

const SHADERLAB_STATE = /^[ \t]*(Cull|ZTest|ZWrite|Blend|BlendOp|Comp|ZFail)[ \t]+([A-Za-z]+)/dgim;
const SBOX_STATE = /^[ \t]*RenderState\(\s*(\w+),\s*([A-Za-z_]+)\s*\)/dgm;

function misspell(span: Span): Edit {
  const word = textOf(span);
  const middle = Math.ceil(word.length / 2);
  return { span, text: `${word.slice(0, middle)}qj${word.slice(middle)}` };
}

export function faultSites(model: ShaderModel, program: Program | undefined): Record<FaultKind, Edit[]> {
  const { file } = model;
  const braces = braceSites(model, program);
  const sites: Record<FaultKind, Edit[]> = {
    semicolon: [],
    name: [],
    member: [],
    state: stateSites(model, program),
    arguments: [],
    include: (program?.includes ?? []).flatMap(({ span }) => (span.file === file ? includeSites(span) : [])),
    'doubled brace': braces.map((span) => ({ span, text: textOf(span).repeat(2) })),
    'dropped brace': braces.map((span) => ({ span, text: '' })),
    'closing macro': (program?.macroUses ?? [])
      .filter(({ name }) => name.file === file && !name.expansion)
      .map(({ name, last }) => file.span(name.start, last.end))
      .filter((span) => program!.expand(lex(span))[0]?.text === '}')
      .map((span) => ({ span, text: '' })),
  };
  if (!program) return sites;
  const isWritten = (token: Token) => token.file === file && !token.expansion && textOf(token) === token.text;
  const dropSemicolon = (token: Token) => {
    if (token.text === ';' && isWritten(token) && !isFollowedBySemicolon(token, program))
      sites.semicolon.push({ span: token, text: '' });
  };
  for (const { token, target, role } of program.referencesIn(file)) {
    if (
      !isWritten(token) ||
      (target.kind === 'macro' && !program.macroUses.some(({ name }) => name === token))
    )
      continue;
    if (role !== 'declaration') {
      if (target.kind === 'macro' && isMacroArgument(token, program)) continue;
      const isMember =
        target.kind === 'swizzle' || (target.kind === 'variable' && target.storage === 'field');
      sites[isMember ? 'member' : 'name'].push(misspell(token));
    } else if (target.kind === 'struct' || (target.kind === 'variable' && target.storage !== 'parameter')) {
      if (target.kind === 'variable') dropSemicolon(target.last);
    } else if (target.kind === 'function' && target.bodyTokens) {
      walkStatement(program.bodyOf(target)!.block, {
        statement: ({ kind, last }) => (kind === 'expression' || kind === 'return') && dropSemicolon(last),
        expression: (node) =>
          isWritten(node.first) &&
          isWritten(node.last) &&
          sites.arguments.push(...wrongCount(node, program, file)),
      });
    }
  }
  return sites;
}

/** Each folder's and the file's name, in a path with its quotes. */
function includeSites(path: Span): Edit[] {
  return [...textOf(path).matchAll(/\w{3,}(?=\/|\.\w+")/g)].map(({ 0: word, index }) =>
    misspell(path.file.span(path.start + index, path.start + index + word.length)),
  );
}

/** Those of the engine's own structure, and those that the program compiles. */
function braceSites({ file, layout, programs }: ShaderModel, program: Program | undefined): Span[] {
  const structure = layout.structureTokens?.().filter(({ text }) => text === '{' || text === '}');
  const isIn = (spans: readonly Span[], brace: Span) => spans.some((span) => encloses(span, brace));
  const compiled = program?.input.segments ?? [];
  const inactive = program?.inactiveIn(file) ?? [];
  const code = programs.flatMap(({ spans }) => spans);
  const others = (structure ? compiled.filter((span) => span.file === file) : [file.span()])
    .flatMap((span) => writtenView(span).codeTokens)
    .filter((token) => token.text === '{' || token.text === '}')
    .filter((brace) => (isIn(compiled, brace) ? !isIn(inactive, brace) : !isIn(code, brace)));
  return [...(structure ?? []), ...others];
}

/** It may be one that the macro drops, and then it is no fault. */
function isMacroArgument(token: Token, program: Program): boolean {
  return program.macroUses.some((use) => use.arguments.some((argument) => argument.includes(token)));
}

/** As before a macro that expands to nothing, where the next `;` would take its place. */
function isFollowedBySemicolon({ file, end }: Token, program: Program): boolean {
  const inactive = program.inactiveIn(file);
  const text = file.text;
  const following = lex(file.span(end, Math.min(end + 2000, text.length))).filter(
    ({ start }) =>
      !inactive.some((span) => touches(span, start)) &&
      !/^\s*#/.test(textOf(file.lineSpan(file.lineAt(start)))),
  );
  return program.expand(following)[0]?.text === ';';
}

function wrongCount(node: Expression, program: Program, file: SourceFile): Edit[] {
  if (node.last.text !== ')' || node.first.text === '(') return [];
  const extra = [{ span: file.span(node.last.start, node.last.start), text: ', 1' }];
  if (node.kind === 'construct') return extra;
  if (node.kind !== 'call' && node.kind !== 'builtin') return [];
  const { name } = node.callee;
  const forms = [...program.lookup(name), ...(INTRINSICS.get(name)?.signatures ?? [])];
  const isFixed =
    !node.receiver &&
    forms.length === 1 &&
    node.arguments.length > 0 &&
    !(typeof forms[0] === 'string' && forms[0].includes('?'));
  if (
    !isFixed ||
    node.name.expansion ||
    (node.kind === 'call' && node.callee.parameters.some((each) => each.initializer))
  )
    return [];
  const comma = file.text.lastIndexOf(',', node.last.start);
  const lastArgument = file.text.slice(comma, node.last.start);
  const canDrop = node.arguments.length > 1 && /^,[^()\r\n]*$/.test(lastArgument);
  return canDrop ? [...extra, { span: file.span(comma, node.last.start), text: '' }] : extra;
}

function stateSites({ file, engine, programs }: ShaderModel, program: Program | undefined): Edit[] {
  const code = file.text.replace(/\/\/.*|\/\*[^]*?\*\/|"[^"]*"/g, (text) => text.replace(/[^\r\n]/g, ' '));
  const isInPlace = (offset: number) =>
    engine === 'sbox'
      ? program?.macroUses.some(
          ({ name }) =>
            name.file === file &&
            name.text === 'RenderState' &&
            touches(file.lineSpan(file.lineAt(offset)), name.start),
        )
      : !programs.some(({ spans }) => spans.some((span) => touches(span, offset)));
  return [...code.matchAll(engine === 'sbox' ? SBOX_STATE : SHADERLAB_STATE)]
    .filter((match) => isInPlace(match.indices![1]![0]))
    .flatMap((match) => [1, 2].map((group) => misspell(file.span(...match.indices![group]!))));
}
