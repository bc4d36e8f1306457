/** Names that no compile of ours shows to be wrong: a real compiler, another platform or a keyword has them. */
import { isReservedByCompilers, KEYWORDS } from '../../hlsl/builtins/keywords';
import type { Declaration } from '../../hlsl/written/declarations';
import { writtenView } from '../../hlsl/written/view';
import type { CheckedStage } from '../../shader/model';
import { keywordsSetBy } from '../../shader/property-keywords';
import type { SourceFile, Span } from '../../text/source';
import type { Compilation } from '../../workspace/compilation';
import { filesOf } from '../../workspace/hosts';
import { hlslSpansOf } from '../code/code';
import { withIncludedFiles } from '../code/inactive-includes';
import { isDeclared, isLocal } from '../symbols/resolve';
import type { Binding, SymbolGroup } from '../symbols/symbol-graph';
import type { BeforeAndAfter } from './meanings';
import { isReserved } from './old-name';
import { alreadyTaken, RenameRefusal } from './refusal';
import type { RenamedText } from './renamed-text';

const PROGRAM_DELIMITER = /^((CG|HLSL|GLSL)(PROGRAM|INCLUDE)|END(CG|HLSL|GLSL))$/i;

const isAttribute = ({ bindings }: SymbolGroup) => bindings.some(({ kind }) => kind === 'attribute');

export function faultOfSpelling(group: SymbolGroup, name: string): string | undefined {
  if (isAttribute(group))
    return /^[^"\\\s]+$/.test(name) ? undefined : `'${name}' cannot be an attribute's name.`;
  if (!/^[A-Za-z_]\w*$/.test(name))
    return `'${name}' is not a name: use letters, digits and _, and no digit first.`;
  if (isReserved(name) || KEYWORDS.has(name) || isReservedByCompilers(name))
    return `'${name}' is a word of HLSL.`;
  if (PROGRAM_DELIMITER.test(name)) return `'${name}' starts or ends a program.`;
  const isPredefined =
    name.startsWith('__') || group.hosts.some(({ engine }) => engine.reservedNames.test(name));
  return isPredefined
    ? `'${name}' is already taken, or may be: such names are the compiler's and the engine's.`
    : undefined;
}

/** Throws a `RenameRefusal` for a name that is a macro in some variant, or that a header declares in one. */
export function refuseNamesOfOtherVariants(
  group: SymbolGroup,
  newName: string,
  text: RenamedText,
  { before: { model }, after }: BeforeAndAfter<Compilation>,
  stages: readonly CheckedStage[],
): void {
  if (isAttribute(group)) return;
  const oldKeywords = model.properties.flatMap(keywordsSetBy);
  const newKeywords = after.model.properties
    .flatMap(keywordsSetBy)
    .filter((each) => !oldKeywords.includes(each));
  const names = new Set([newName, ...text.words.values(), ...newKeywords]);
  const keyword = [
    ...model.programs.flatMap(({ keywordSets }) => keywordSets.flatMap(({ choices }) => choices)),
    ...model.names().map(({ kind, name }) => (kind === 'keyword' ? name : undefined)),
    ...stages.flatMap(({ program }) => Object.keys(program.input.defines)),
  ]
    .map((each) => each?.replace(/[=(].*/, ''))
    .find((each) => each !== undefined && names.has(each));
  if (keyword) throw new RenameRefusal(`'${keyword}' is already taken by a keyword or a predefined macro.`);

  const isBound = (kind: Binding) => group.bindings.some((each) => each.kind === kind);
  // While a keyword is on it is a macro, which takes the place of every use of its name.
  const isKeyword = (name: string) => isBound('keyword') || newKeywords.includes(name);
  const isMacro = group.occurrences.some(({ meaning }) => meaning?.target.kind === 'macro');
  const isGlobal = group.occurrences.some(
    ({ meaning: { target } = {} }) =>
      !target ||
      (isDeclared(target) &&
        !isLocal(target) &&
        target.kind !== 'macroParameter' &&
        !('owner' in target && target.owner?.kind === 'struct')),
  );
  const files = new Set<SourceFile>();
  for (const { program } of stages)
    for (const file of withIncludedFiles(program, filesOf(program))) files.add(file);
  for (const file of files) {
    for (const name of [...names].filter((each) => file.text.includes(each))) {
      const isHeader = file.origin !== 'user';
      // A macro reaches the headers' own macros too, and the written view does not list their texture slots.
      const meetsEveryWord = isKeyword(name) || (isHeader && (isMacro || isBound('slot')));
      for (const view of (file === model.file ? hlslSpansOf(model) : [file.span()]).map(writtenView)) {
        const rival =
          view.directives
            .flatMap(({ name: directive, tokens }) =>
              directive === 'define' ? tokens.slice(0, 1) : /^(if|elif|undef)/.test(directive) ? tokens : [],
            )
            .find((token) => token.text === name) ??
          (meetsEveryWord ? view.tokens.find((token) => token.text === name) : undefined) ??
          (isHeader && isGlobal ? globalNamed(view.declarations, name) : undefined);
        if (rival) throw alreadyTaken(name, rival);
      }
    }
  }
}

function globalNamed(declarations: readonly Declaration[], name: string): Span | undefined {
  return declarations
    .flatMap((each) => (each.kind === 'buffer' || each.kind === 'enum' ? [each, ...each.children] : each))
    .find((each) => each.name === name)?.span;
}
