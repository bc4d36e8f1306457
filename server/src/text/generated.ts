import { LRUCache } from 'lru-cache';
import { getOrAdd } from './collections';
import { SourceFile } from './source';

const files = new LRUCache<string, SourceFile>({ max: 256 });

/** Text that no file holds. The same text gives the same object, since the compiler's caches key on that. */
export function generatedFile(path: string, text: string): SourceFile {
  const uri = `sconce-generated:/${path}`;
  return getOrAdd<string, SourceFile>(files, `${uri}\n${text}`, () => new SourceFile(uri, text, 'generated'));
}
