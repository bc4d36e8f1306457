/** Reports each brace that is missing or extra and puts it right, so that the parser sees a sound structure. */
import { diagnose } from '../../text/diagnostic';
import { encloses, type Span } from '../../text/source';
import type { Finding } from '../findings';
import { RULES } from '../rules';
import { type Macro, type MacroUse, makeToken, siteOf, spell, type Token } from '../token';
import { type BraceFault, findBraceFault, repeatsPrevious, unpairedBrace } from '../written/brace-faults';
import { type BraceReport, reportBrace } from '../written/brace-repairs';
import { closerOf, hlslBlocks } from './blocks';
import { looksLikeMacro } from './words';

const MOST_REPAIRS = 20;

/** Where the tokens came from. */
export interface TokenSource {
  readonly segments: readonly Span[];
  /** Every macro that is defined so far. */
  readonly macros: () => readonly Macro[];
}

export function mendBraces(
  tokens: readonly Token[],
  { segments, macros }: TokenSource,
  report: (finding: Finding) => void,
): readonly Token[] {
  let mended = tokens;
  for (let repairs = 0; repairs < MOST_REPAIRS && unpairedBrace(mended) !== undefined; repairs++) {
    const syntax = hlslBlocks(mended);
    const fault = findBraceFault(mended, syntax)!;
    const closer = fault.kind === 'unclosed' ? closerOf(mended, syntax, fault.opener, fault.before) : '';
    const faulty = mended;
    const defined = fault.kind === 'unopened' ? [] : macros();
    report({
      describe() {
        const { span, message, ...details } =
          reportMacro(faulty, fault, defined, segments) ?? reportBrace(faulty, fault, { closer, segments });
        return diagnose(RULES.unbalancedBrace, span, message, details);
      },
      doubtful: faulty.some(({ text, startsLine }) => startsLine && looksLikeMacro(text)),
      isBrace: true,
    });
    if (fault.kind === 'extra') mended = withoutBrace(faulty, fault.index);
    else if (fault.kind === 'unopened') mended = inserted(faulty, fault.head + 1, '{');
    else mended = inserted(faulty, fault.before, closer);
  }
  return mended;
}

function inserted(tokens: readonly Token[], index: number, punctuators: string): Token[] {
  const at = tokens[index - 1]!.text === ',' && punctuators !== '{' ? index - 1 : index;
  const { file, start, end, expansion } = tokens[at - 1]!;
  const added = punctuators
    .split('')
    .map((text) => makeToken('punctuator', text, file, start, end, false, true, expansion));
  return tokens.toSpliced(at, 0, ...added);
}

/** A macro that gave the brace goes whole, with its arguments. */
function withoutBrace(tokens: readonly Token[], index: number): Token[] {
  const site = siteOf(tokens[index]!);
  return tokens[index]!.expansion
    ? tokens.filter((token) => !encloses(site, siteOf(token)))
    : tokens.toSpliced(index, 1);
}

/** For a brace that one of a pair of macros gave, such as `CBUFFER_START` and `CBUFFER_END`. */
function reportMacro(
  tokens: readonly Token[],
  fault: BraceFault,
  macros: readonly Macro[],
  segments: readonly Span[],
): BraceReport | undefined {
  if (fault.kind === 'unopened') return undefined;
  const index = fault.kind === 'extra' ? fault.index : fault.opener;
  let use: MacroUse | undefined = tokens[index]!.expansion;
  while (use?.name.expansion) use = use.name.expansion;
  const partner = use && partnerOf(use.macro, macros);
  if (!use || !partner) return undefined;
  const { name } = use.macro;
  if (fault.kind === 'unclosed') {
    const given = partner.parameters?.map((parameter, at) =>
      use.arguments[at] ? spell(use.arguments[at]) : parameter,
    );
    return reportBrace(tokens, fault, {
      segments,
      block: name,
      closer: partner.name + (given ? `(${given.join(', ')})` : ''),
    });
  }
  if (tokens[index]!.text === '{' || repeatsPrevious(tokens, index)) return undefined;
  return { span: siteOf(tokens[index]!), message: `This ${name} has no ${partner.name} before it.` };
}

/**
 * Of the macros that leave a brace unpaired the other way, the one whose name shares most words with this one's,
 * and then the one that is defined nearest to it.
 */
function partnerOf(macro: Macro, macros: readonly Macro[]): Macro | undefined {
  const byName = new Map(macros.map((each) => [each.name, each]));
  const depths = new Map<Macro, number>();
  const depthOf = (each: Macro | undefined): number => {
    if (each && !depths.has(each)) {
      // A macro that names itself is not expanded again.
      depths.set(each, 0);
      const steps = each.body.map(({ text }) =>
        text === '{' ? 1 : text === '}' ? -1 : depthOf(byName.get(text)),
      );
      depths.set(
        each,
        steps.reduce((sum, step) => sum + step, 0),
      );
    }
    return each ? depths.get(each)! : 0;
  };
  const words = macro.name.split('_');
  const likeness = ({ name }: Macro) =>
    name.split('_').reduce((sum, word) => sum + (words.includes(word) ? 2 : -1), 0);
  const distance = ({ span }: Macro) =>
    span.file === macro.span.file ? Math.abs(span.start - macro.span.start) : Infinity;
  return macros
    .filter((each) => depthOf(each) !== 0 && depthOf(each) === -depthOf(macro))
    .filter((each) => likeness(each) > 0 || distance(each) < Infinity)
    .sort((a, b) => likeness(b) - likeness(a) || distance(a) - distance(b))[0];
}
