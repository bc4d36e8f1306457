/** Shader keywords, as names that tie pragmas, inspector attributes and code together. */
import type { EngineName } from '../../shader/assist';
import { drawerOf, keywordsSetBy } from '../../shader/property-keywords';
import { codeBlock, codeSpan, paragraphs } from '../../text/markdown';
import { textOf, touches } from '../../text/source';
import { isKeyword, KEYWORD_PRAGMA } from '../programs/keywords';
import { wordsOf } from '../programs/pragmas';
import type { UnityKeywordSet } from '../structure';
import type { Subject } from '../subject';

function keywordSetsAt({ programs }: Subject, offset: number): readonly UnityKeywordSet[] {
  return programs.find(({ spans }) => spans.some((span) => touches(span, offset)))?.keywordSets ?? [];
}

export function keywordsOfPrograms(subject: Subject, offset: number): string[] {
  return keywordSetsAt(subject, offset).flatMap(({ choices }) =>
    choices.filter((choice) => choice !== undefined),
  );
}

export function keywordsOfProperties({ document }: Subject): string[] {
  return (document?.properties ?? []).flatMap(keywordsSetBy);
}

export function describeKeyword(subject: Subject, keyword: string, offset: number): string | undefined {
  const set = keywordSetsAt(subject, offset).find(({ choices }) => choices.includes(keyword));
  if (!set) return undefined;
  const property = subject.document?.properties.find((each) => keywordsSetBy(each).includes(keyword));
  const switcher =
    set.kind === 'shortcut'
      ? 'The engine switches it.'
      : property && `The inspector switches it with ${codeSpan(property.name)}.`;
  return paragraphs(
    codeBlock(textOf(set.span)),
    `A shader keyword, ${set.choices[0] === keyword ? 'on' : 'off'} in the default variant. ${switcher ?? ''}`.trim(),
  );
}

export function keywordNames({ file, document, programs }: Subject): EngineName[] {
  const names = new Map<number, EngineName>();
  for (const pragma of programs.flatMap(({ pragmas }) => pragmas)) {
    const [first, ...words] = pragma.span.file === file ? wordsOf(pragma) : [];
    const isDeclaration = KEYWORD_PRAGMA.test(first?.name ?? '');
    if (!isDeclaration && first?.name !== 'skip_variants') continue;
    for (const word of words.filter(({ name }) => isKeyword(name)))
      names.set(word.span.start, { kind: 'keyword', ...word, isDeclaration });
  }
  for (const attribute of (document?.properties ?? []).flatMap(({ attributes }) => attributes)) {
    const [name = ''] = attribute.arguments;
    if (!/^toggle(off)?$/.test(drawerOf(attribute.name)) || !isKeyword(name)) continue;
    const start = file.text.indexOf(name, attribute.span.end);
    names.set(start, {
      kind: 'keyword',
      name,
      span: file.span(start, start + name.length),
      isDeclaration: false,
    });
  }
  return [...names.values()];
}
