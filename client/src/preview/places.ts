import type { Location } from 'vscode-languageclient';
import type { PreviewProblem } from '../../../server/src/preview/protocol';
import { placeName } from '../../shared/format';
import type { Message, Problem } from '../../shared/messages';
import { keyOf } from '../addresses';
import type { ProbeLine } from './probe-lines';

const nameOf = ({ uri, range }: Location) => placeName(uri, range.start.line);

/** Makes the panel's lists, and remembers where their entries lead. The panel names an entry, never a file. */
export class Places {
  private readonly lists: Record<Message<'reveal'>['list'], (Location | undefined)[]> = {
    problems: [],
    trace: [],
  };

  listProblems(problems: readonly PreviewProblem[]): Problem[] {
    this.lists.problems = problems.map(({ location }) => location);
    return problems.map(({ message, location }) => ({ message, place: location && nameOf(location) }));
  }

  /** The shader's own lines come before those of its includes. */
  listTrace(all: readonly ProbeLine[], shader: string): Message<'trace'>['lines'] {
    const isOwn = ({ uri }: { uri: string }) => keyOf(uri) === keyOf(shader);
    const lines = all
      .filter(({ text }) => text)
      .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
      .map(({ uri, lastLine: line, text, swatch }) => {
        const start = { line, character: 0 };
        return { location: { uri, range: { start, end: start } }, text, swatch };
      });
    this.lists.trace = lines.map(({ location }) => location);
    return lines.map(({ location, ...line }) => ({
      ...line,
      place: isOwn(location) ? `line ${location.range.start.line + 1}` : nameOf(location),
    }));
  }

  locationOf({ list, index }: Message<'reveal'>): Location | undefined {
    return this.lists[list][index];
  }
}
