/** How words are used in the text around a cursor and in the shaders beside it. These are statistics for ranking. */
import { commentsIn } from '../../hlsl/written/comments';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import type { SourceFile } from '../../text/source';
import { finish } from '../../text/task';
import { parentUri } from '../../text/uri';
import { isSupplied } from '../../workspace/uri';
import type { Cursor } from '../code/document-view';

/** Each text is searched for every key that is typed, so both are bounded. */
const CHARACTERS_EACH_WAY = 40_000;
const CHARACTERS_OF_NEIGHBOURS = 300_000;
const MAX_NEIGHBOURS = 40;
const MAX_ECHO = 4;

export interface Uses {
  count: number;
  /** In characters, to the nearest use. */
  distance: number;
  /** The most words and signs that lead up to a use exactly as they lead up to the cursor. */
  echo: number;
  /**
   * Take the words that start with what is typed, and the last of them above the cursor. This is how often that word has
   * this one as the next, from 0 to 1: `CBUFFER_END` after `CBUFFER_START`.
   */
  succession: number;
}

export const UNUSED: Readonly<Uses> = { count: 0, distance: Infinity, echo: 0, succession: 0 };

export type Usage = Readonly<Record<'above' | 'below' | 'project', ReadonlyMap<string, Uses>>>;

/** Of the words that start with the first letter of the one being typed at `start`. */
export function usageAround(cursor: Cursor, start: number): Usage {
  const { file, offset } = cursor;
  const above = codeIn(file, Math.max(start - CHARACTERS_EACH_WAY, 0), start);
  const below = codeIn(file, offset, offset + CHARACTERS_EACH_WAY);
  const lead = (above.slice(-200).match(/\w+|\S/g) ?? []).slice(-MAX_ECHO).reverse();
  const typed = file.text.slice(start, offset);
  const words = new RegExp(`\\b_?${/[a-z]/i.exec(typed)?.[0] ?? '[a-z]'}\\w*`, 'gi');
  const latest = above.match(words)?.findLast((word) => word.startsWith(typed));

  const usesIn = (code: string, origin: number) => {
    const found = new Map<string, Uses>();
    const successors: Uses[] = [];
    let followsLatest = false;
    for (const { 0: word, index } of code.matchAll(words)) {
      const uses = found.get(word) ?? { ...UNUSED };
      uses.count++;
      uses.distance = Math.min(uses.distance, Math.abs(index - origin));
      uses.echo = Math.max(uses.echo, echoAt(code, index, lead));
      found.set(word, uses);
      if (!word.startsWith(typed)) continue;
      if (followsLatest) successors.push(uses);
      followsLatest = word === latest;
    }
    for (const uses of successors) uses.succession += 1 / (successors.length + 1);
    return found;
  };
  return {
    above: usesIn(above, above.length),
    below: usesIn(below.replace(/^\w+/, ''), 0),
    project: usesIn(neighboursOf(cursor), 0),
  };
}

function codeIn(file: SourceFile, start: number, end: number): string {
  const comments = commentsIn(file.span(start, Math.min(end, file.text.length)));
  return [...comments, { start: end }]
    .map((next, index) => file.text.slice(comments[index - 1]?.end ?? start, next.start))
    .join('');
}

/** How many pieces of `lead`, which has the nearest first, stand before that index. */
function echoAt(code: string, index: number, lead: readonly string[]): number {
  let end = index;
  for (const [matched, piece] of lead.entries()) {
    while (code.charCodeAt(end - 1) <= 32) end--;
    if (!code.endsWith(piece, end)) return matched;
    end -= piece.length;
  }
  return lead.length;
}

/** The code of the user's other shader files, nearest first. Empty until the project has been listed. */
function neighboursOf({ workspace, file, compilation }: Cursor): string {
  const scope = workspace.searchScope(file);
  if (!scope || !workspace.index.isReady(scope)) return '';
  return compilation.project.remember(`neighbours ${file.uri}`, () => {
    const folders: string[] = [];
    for (let folder = parentUri(file.uri); folder; folder = parentUri(folder)) folders.push(`${folder}/`);
    const stepsUp = (uri: string) => folders.findIndex((folder) => uri.startsWith(folder));
    const nearest = finish(workspace.index.filesIn(scope, SOURCE_ENDINGS))
      .filter((uri) => uri !== file.uri && !isSupplied(uri))
      .sort((a, b) => stepsUp(a) - stepsUp(b));
    let code = '';
    for (const uri of nearest.slice(0, MAX_NEIGHBOURS)) {
      if (code.length > CHARACTERS_OF_NEIGHBOURS) break;
      const neighbour = workspace.documents.readUncached(uri);
      if (neighbour) code += `${codeIn(neighbour, 0, CHARACTERS_EACH_WAY)}\n`;
    }
    return code;
  });
}
