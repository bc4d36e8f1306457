/** Compares URIs. It needs no VS Code, so that tests can use it. */
import { URI } from 'vscode-uri';

/** The server and the editor may escape one address differently. */
export const spelling = (uri: string) => URI.parse(uri).toString();

/** Equal for two spellings of one file, such as the server's and the editor's. */
export function keyOf(uri: { toString(): string }): string {
  const text = spelling(uri.toString());
  return text.startsWith('file:') && process.platform !== 'linux' ? text.toLowerCase() : text;
}

/** A file or a folder that has a new address. */
export interface Move {
  from: string;
  to: string;
}

/** Whether the key is the place's own, or that of something inside it. Both come from `keyOf`. */
export const isKeyWithin = (key: string, place: string) => key === place || key.startsWith(`${place}/`);

/** Undefined when none of the moves takes the address along. */
export function movedAddress(uri: string, moves: readonly Move[]): string | undefined {
  const key = keyOf(uri);
  const move = moves.find(({ from }) => isKeyWithin(key, keyOf(from)));
  return move && spelling(move.to) + spelling(uri).slice(spelling(move.from).length);
}
