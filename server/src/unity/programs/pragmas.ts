/** Unity reads a program's pragmas before it compiles any variant, so this needs no compile either. */
import { FXC } from '../../hlsl/dialect';
import { LimitError } from '../../hlsl/limits';
import { evaluateCondition } from '../../hlsl/preprocess/condition';
import { Expander } from '../../hlsl/preprocess/expander';
import { macroOf, predefinedMacro } from '../../hlsl/preprocess/macros';
import type { CompileInput, Directive } from '../../hlsl/program';
import type { Macro } from '../../hlsl/token';
import type { DirectiveLine } from '../../hlsl/written/pieces';
import { scanDirectives } from '../../hlsl/written/view';
import type { Named } from '../../shader/model';
import { type SourceFile, type Span, textOf } from '../../text/source';
import type { SurfaceOption, SurfacePragma } from '../structure';

export interface Pragmas {
  readonly active: readonly Directive[];
  /** Under a condition that fails with the platform's and the program's own macros. */
  readonly inactive: readonly Directive[];
}

export function findPragmas(
  spans: readonly Span[],
  defines: CompileInput['defines'],
  resolveInclude: CompileInput['resolveInclude'],
): Pragmas {
  const active: Directive[] = [];
  const inactive: Directive[] = [];
  const macros = new Map<string, Macro | undefined>(
    Object.entries(defines).map(([name, value]) => [name, predefinedMacro(name, value)]),
  );
  const visited = new Set<SourceFile>();

  // The compile reports what is wrong with a macro's use.
  const expander = new Expander(FXC, { macro: (name) => macros.get(name) });

  const holds = ({ name, tokens }: Directive): boolean => {
    if (name === 'else') return true;
    if (name.endsWith('def')) return macros.has(tokens[0]?.text ?? '') !== name.endsWith('ndef');
    try {
      return (
        evaluateCondition(expander.expandList(tokens, true), (token) => macros.has(token.text)).value !== 0
      );
    } catch (error) {
      // The compile reports it.
      if (error instanceof LimitError) return false;
      throw error;
    }
  };

  const read = (span: Span): void => {
    const directives = scanDirectives(span);
    // Most programs have their pragmas at the top, and a great many conditions after them.
    const last = directives.findLastIndex(({ name }) => name === 'pragma' || name === 'include_with_pragmas');
    const takenBranches = new Map<DirectiveLine | undefined, DirectiveLine>();
    for (const directive of span === spans.at(-1) ? directives.slice(0, last + 1) : directives) {
      const { name, opener, enclosing } = directive;
      const on = takenBranches.get(enclosing?.opener) === enclosing;
      if (directive.branchAfter === directive) {
        if (on && !takenBranches.has(opener) && holds(directive)) takenBranches.set(opener, directive);
      } else if (name === 'pragma') (on ? active : inactive).push(directive);
      else if (on && name === 'undef') macros.delete(directive.tokens[0]?.text ?? '');
      else if (on && name === 'define') {
        const macro = macroOf(directive);
        if (typeof macro !== 'string') macros.set(macro.name, macro);
      } else if (on && name === 'include_with_pragmas' && directive.includedPath) {
        const target = resolveInclude(textOf(directive.includedPath), span.file);
        if (!target || visited.has(target)) continue;
        visited.add(target);
        read(target.span());
      }
    }
  };

  spans.forEach(read);
  return { active, inactive };
}

/** A pragma's name and arguments, split at white space: `alpha:fade` and `SIZE=8` are one word each. */
export function wordsOf({ tokens }: Directive): Named[] {
  const words: Named[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.text === ';' || token.text === ',') continue;
    const joins = index > 0 && !token.spaceBefore && tokens[index - 1]!.end === words.at(-1)?.span.end;
    const previous = joins ? words.pop() : undefined;
    words.push({
      name: (previous?.name ?? '') + token.text,
      span: token.file.span(previous?.span.start ?? token.start, token.end),
    });
  }
  return words;
}

/** The arguments of each pragma with that name. */
export function argumentsOfPragma(pragmas: readonly Directive[], name: string): Named[][] {
  return pragmas.filter(({ tokens }) => tokens[0]?.text === name).map((pragma) => wordsOf(pragma).slice(1));
}

/** The arguments of all pragmas with that name, as one list of words. */
export function wordsAfter(pragmas: readonly Directive[], name: string): string[] {
  return argumentsOfPragma(pragmas, name).flatMap((words) => words.map((word) => word.name));
}

export function lastPragma(pragmas: readonly Directive[], name: string): Directive | undefined {
  return pragmas.findLast(({ tokens }) => tokens[0]?.text === name);
}

/** Splits `vertex:bend` at its colon. */
export function splitOption({ name, span }: Named): SurfaceOption {
  const colon = name.indexOf(':');
  if (colon < 0) return { name, span, value: undefined };
  return {
    name: name.slice(0, colon),
    span: span.file.span(span.start, span.start + colon),
    value: { name: name.slice(colon + 1), span: span.file.span(span.start + colon + 1, span.end) },
  };
}

export function readSurfacePragma(pragma: Directive): SurfacePragma {
  const [, surfaceFunction, lightingModel, ...words] = wordsOf(pragma);
  const options: SurfaceOption[] = [];
  for (const word of words.map(splitOption)) {
    const last = options.at(-1);
    // With spaces around its colon, an option comes as several words.
    if (last && (word.name === '' || last.value?.name === ''))
      options[options.length - 1] = { ...last, value: word.value ?? word };
    else options.push(word);
  }
  const byName = new Map(options.map((option) => [option.name.toLowerCase(), option]));
  return { function: surfaceFunction, lightingModel, options: byName, span: pragma.span };
}
