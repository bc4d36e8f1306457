/** Reads a `.vmat`: Valve's KeyValues text, with one `Layer0` block of names and values. */
import { removal } from '../../hlsl/written/rewriter';
import type { MaterialFormat } from '../../shader/engine';
import { foldPath } from '../../text/uri';
import { foldersOf } from '../project/folders';

export interface MaterialFile {
  /** The shader's path in lower case with forward slashes, without the `_c` of a compiled file. */
  readonly shader: string;
  /** By name in lower case. */
  readonly entries: ReadonlyMap<string, string>;
  /** The names whose value the engine computes from an expression. */
  readonly dynamic: readonly string[];
}

/** A material names its shader by a path under an asset folder, or under that folder's `shaders`. */
export const MATERIAL_FORMAT: MaterialFormat = {
  ending: '.vmat',
  shaderReference: (material) => readMaterialFile(material)?.shader,
  matcher(shader, project, mayGuess) {
    const plain = (uri: string) => foldPath(decodeURIComponent(uri));
    const own = plain(shader.uri);
    const roots = foldersOf(shader.uri, project).assets.map(plain);
    if (roots.length === 0) return (path) => own.endsWith(`/${mayGuess ? path.replace(/^.*\//, '') : path}`);
    return (path) => roots.some((root) => own === `${root}/${path}` || own === `${root}/shaders/${path}`);
  },
  entryPattern: (word) => new RegExp(`(?<=^[ \\t]*"?)${word}(?="?[ \\t]+\\S)`, 'gim'),
  removalOf: ({ file, start, end }) => {
    const rest = /^"?[ \t]+(?:"[^"]*"|\S+)/.exec(file.text.slice(end))?.[0] ?? '';
    return removal(file.span(start - Number(rest.startsWith('"')), end + rest.length));
  },
  ignoresCase: true,
};

const PIECES = /\/\/[^\r\n]*|"([^"]*)"|([{}])|([^\s{}"]+)/g;

/** Undefined when the text names no shader. */
export function readMaterialFile(text: string): MaterialFile | undefined {
  const entries = new Map<string, string>();
  const dynamic: string[] = [];
  const blocks: string[] = [];
  let key: string | undefined;
  for (const [, quoted, brace, bare] of text.matchAll(PIECES)) {
    const word = quoted ?? bare;
    if (brace === '{') blocks.push(key?.toLowerCase() ?? '');
    else if (brace === '}') blocks.pop();
    else if (word === undefined) continue;
    else if (key !== undefined && blocks.length === 1) entries.set(key.toLowerCase(), word);
    else if (key !== undefined && blocks[1] === 'dynamicparams') dynamic.push(key);
    key = key === undefined ? word : undefined;
  }
  const shader = entries
    .get('shader')
    ?.replaceAll('\\', '/')
    .replace(/\.(?:shader|vfx)(?:_c)?$/i, '');
  return shader === undefined ? undefined : { shader: `${foldPath(shader)}.shader`, entries, dynamic };
}

/** `0.5` or `[1 0.5 0 1]`. Undefined for anything else, such as a path. */
export function numbersIn(value: string): number[] | undefined {
  const words = value
    .replace(/^\s*\[|\]\s*$/g, '')
    .trim()
    .split(/[\s,]+/);
  const numbers = words.map((word) => (word === '' ? NaN : Number(word)));
  return numbers.every(Number.isFinite) ? numbers : undefined;
}
