import type { Span } from '../../text/source';

/** Its message tells the user why. */
export class RenameRefusal extends Error {}

export const lineOf = ({ file, start }: Span) =>
  file.origin === 'generated' ? 'a line that the engine generates' : `${file.name}:${file.lineAt(start) + 1}`;

export function alreadyTaken(name: string, by: Span | undefined, consequence?: string): RenameRefusal {
  const where = by ? ` at ${lineOf(by)}` : '';
  return new RenameRefusal(`'${name}' is already taken${where}${consequence ? `: ${consequence}` : ''}.`);
}
