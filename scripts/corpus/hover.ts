import { LanguageService } from '../../server/src/features/language-service';
import { lex } from '../../server/src/hlsl/lexer';
import { finish } from '../../server/src/text/task';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

/** Tutorials: complete projects that need no package which the corpus lacks. */
const MEASURED = /^(Apress|PacktPublishing|ronja)/;
const MISSES_LISTED = 15;

/** Every word outside comments, strings and inactive branches, ShaderLab's too, with whether it has a hover. */
function* wordsIn(service: LanguageService, uri: string): Generator<{ word: string; hasHover: boolean }> {
  const file = service.workspace.source(uri)!;
  const inactive = finish(service.inactiveRanges(uri));
  for (const token of lex(file.span())) {
    const position = file.positionAt(token.start + 1);
    const isActive = inactive.every(
      ({ start, end }) => position.line < start.line || position.line > end.line,
    );
    if (token.kind === 'identifier' && isActive)
      yield { word: token.text, hasHover: service.hover(uri, position) !== null };
  }
}

export async function hoverTable(all: readonly Repository[]): Promise<void> {
  const rows = [];
  for (const repository of all.filter(({ name }) => MEASURED.test(name))) {
    const { workspace, uris } = await openRepository(repository);
    const service = new LanguageService(workspace);
    const misses = new Map<string, number>();
    let words = 0;
    let covered = 0;
    for (const uri of uris) {
      for (const { word, hasHover } of wordsIn(service, uri)) {
        words++;
        if (hasHover) covered++;
        else misses.set(word, (misses.get(word) ?? 0) + 1);
      }
    }
    const commonest = [...misses].sort((a, b) => b[1] - a[1]).slice(0, MISSES_LISTED);
    console.log(
      `${repository.name}, without a hover: ${commonest.map(([word, count]) => `${word} (${count})`).join(', ')}`,
    );
    rows.push([repository.name, uris.length, words, covered, share(covered, words)]);
  }
  printTable(
    'Identifiers with a hover',
    ['Repository', 'Files', 'Identifiers', 'With a hover', 'Share'],
    rows,
  );
}
