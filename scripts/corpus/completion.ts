import { createHash } from 'node:crypto';
import { Cursor } from '../../server/src/features/code/document-view';
import { directiveAround, identifierIndexAt, tokensOf } from '../../server/src/features/code/tokens';
import common from '../../server/src/features/completion/common-names.json';
import { LanguageService } from '../../server/src/features/language-service';
import { resolveToken } from '../../server/src/features/symbols/resolve';
import { KEYWORDS } from '../../server/src/hlsl/builtins/keywords';
import { lex } from '../../server/src/hlsl/lexer';
import type { Token } from '../../server/src/hlsl/token';
import { finish } from '../../server/src/text/task';
import { shownItems } from '../editor/suggest-list';
import { shortPath } from './check';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

const LETTERS_TYPED = 3;
const FILES_OF_REPOSITORY = 12;
const WORDS_OF_FILE = 16;
const LINE_ENDS_OF_FILE = 5;
/** Longer files are mostly generated. */
const MAX_CHARACTERS = 60_000;
/** The rest of such a type's name is one or two digits. */
const NUMERIC_TYPE = /^(bool|u?int|half|float|fixed|real|double|min1\d[a-z]+)\d?(x\d)?$/;

type Measure = 'name' | 'type or keyword' | 'line end';

function sample<Item>(items: readonly Item[], count: number, keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: createHash('sha1').update(keyOf(item)).digest().readUInt32LE() }))
    .sort((a, b) => a.key - b.key)
    .slice(0, count)
    .map(({ item }) => item);
}

/** Undefined for a word that is declared here, is unknown, or is in a directive or outside HLSL. */
function measureOf({ workspace }: LanguageService, { file, start, text }: Token): Measure | undefined {
  const { code } = new Cursor(workspace, workspace.compilation(file.uri)!, start);
  if (!code) return undefined;
  const tokens = tokensOf(code.segment);
  const index = identifierIndexAt(tokens, start);
  if (index < 0 || directiveAround(code.segment, index)) return undefined;
  if (NUMERIC_TYPE.test(text) || KEYWORDS.has(text)) return 'type or keyword';
  // s&box declares its combos in calls, and its stages' structs in every stage.
  const declared = workspace
    .model(file.uri)!
    .names()
    .filter(({ isDeclaration }) => isDeclaration);
  if (tokens[index - 1]?.text === 'struct' || declared.some(({ span }) => span.start === start))
    return undefined;
  const [resolved] = resolveToken(code, index);
  return resolved && resolved.role !== 'declaration' ? 'name' : undefined;
}

/** What the editor's closing of brackets leaves of the rest of a line that is being typed. */
function closersIn(rest: string): string {
  let brackets = rest.replace(/\/\/.*|[^()[\]{}]/g, '');
  for (let before = ''; before !== brackets;)
    [before, brackets] = [brackets, brackets.replace(/\(\)|\[\]|\{\}/g, '')];
  return brackets;
}

/** The first suggestion once that many letters of the word are typed. The rest of its line is not yet written. */
function firstSuggestion(service: LanguageService, { file, start }: Token, letters: number) {
  const offset = start + letters;
  const position = file.positionAt(offset);
  const line = file.lineSpan(position.line);
  const rest = closersIn(file.text.slice(offset, line.end)) + file.text.slice(line.end);
  service.workspace.setText(file.uri, file.text.slice(0, offset) + rest);
  service.noteEdit(file.uri, [position.line]);
  const items = service.completion(file.uri, position)?.items ?? [];
  return shownItems(items, file.text.slice(line.start, offset))[0];
}

function* trials(service: LanguageService, uri: string, seed: string): Generator<[Measure, boolean]> {
  const file = service.workspace.source(uri)!;
  const scope = service.workspace.searchScope(file);
  if (scope) finish(service.workspace.index.build(scope));
  const words = lex(file.span()).filter(({ kind }) => kind === 'identifier');
  const keyOf = ({ start }: Token) => `${seed} ${shortPath(uri)} ${start}`;

  const long = words.filter(({ text }) => text.length > LETTERS_TYPED);
  const measured = sample(long, WORDS_OF_FILE, keyOf).map(
    (word) => [word, measureOf(service, word)] as const,
  );
  for (const [word, measure] of measured)
    if (measure) yield [measure, firstSuggestion(service, word, LETTERS_TYPED)?.label === word.text];

  const last = words.filter(({ end }) => /^[\r\n]/.test(file.text.slice(end, end + 1)));
  for (const word of sample(last, LINE_ENDS_OF_FILE, keyOf)) {
    const taken = firstSuggestion(service, word, word.text.length);
    const isKept = !taken || taken.textEdit?.newText === `${word.text}\n`;
    if (!isKept)
      console.log(
        `${shortPath(uri)}:${file.lineAt(word.start) + 1}: Enter makes ${word.text} ${taken.label}`,
      );
    yield ['line end', isKept];
  }
  service.workspace.setText(uri, file.text);
}

/** How often the wanted word is VS Code's first suggestion, and how often Enter leaves a line's last word alone. */
export async function completionTable(all: readonly Repository[], seed: string): Promise<void> {
  const tallies = new Map<string, { tried: number; right: number }>();
  for (const repository of all) {
    const { workspace, uris } = await openRepository(repository);
    const service = new LanguageService(workspace);
    const short = uris.filter((uri) => workspace.source(uri)!.text.length <= MAX_CHARACTERS);
    const half = common.repositories.includes(repository.name) ? 'Counted for the ranking' : 'Unseen';
    for (const uri of sample(short, FILES_OF_REPOSITORY, (each) => `${seed} ${shortPath(each)}`)) {
      for (const [measure, isRight] of trials(service, uri, seed)) {
        const { tried = 0, right = 0 } = tallies.get(`${half}: ${measure}`) ?? {};
        tallies.set(`${half}: ${measure}`, { tried: tried + 1, right: right + Number(isRight) });
      }
    }
  }
  printTable(
    'Typing',
    ['Repositories: word', 'Tried', 'Right', 'Share'],
    [...tallies]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, { tried, right }]) => [name, tried, right, share(right, tried)]),
  );
}
