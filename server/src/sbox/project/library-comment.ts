import { commentAbove } from '../../hlsl/written/doc-comments';
import type { Span } from '../../text/source';

/** The comment above a name's line in our library, as one line. Empty for a name in any other file. */
export function libraryComment({ file, start }: Span): string {
  const comment = file.origin === 'library' ? commentAbove(file.lineAround(start)) : undefined;
  return comment?.replaceAll('\n', ' ') ?? '';
}
