import { checkLimit } from '../limits';
import { RenderError } from '../report';
import type { Mesh, Vertex } from './mesh';

const WHAT_LINES_HOLD = { v: 'a position', vt: 'a texture coordinate', vn: 'a normal' };
/** Exporters write these for a face without area. */
const NOT_FINITE = /^[+-]?(nan|inf)/i;

/** Gives the file's own right-handed coordinates and counter-clockwise faces. */
export function parseObj(text: string): Mesh {
  const lists: Record<'v' | 'vt' | 'vn', number[][]> = { v: [], vt: [], vn: [] };
  const mesh: Mesh = { vertices: [], indices: [] };
  const known = new Map<string, number>();
  let continued = '';

  text.split(/\r\n?|\n/).forEach((written, lineIndex) => {
    const line = continued + written;
    continued = line.endsWith('\\') ? `${line.slice(0, -1)} ` : '';
    if (continued) return;
    const fail = (problem: string): never => {
      throw new RenderError(`Line ${lineIndex + 1} ${problem}.`);
    };
    const corner = (word: string): number => {
      const [position = '', uv, normal] = word.split('/');
      const lookUp = (list: number[][], written: string | undefined): number => {
        if (!written) return -1;
        const index = Number(written) < 0 ? list.length + Number(written) : Number(written) - 1;
        return list[index] ? index : fail(`names "${word}", which the file does not define`);
      };
      const found = [
        lookUp(lists.v, position || '0'),
        lookUp(lists.vt, uv),
        lookUp(lists.vn, normal),
      ] as const;
      const key = found.join();
      const index = known.get(key) ?? mesh.vertices.length;
      if (index === mesh.vertices.length) {
        checkLimit('meshVertices', index + 1);
        known.set(key, index);
        mesh.vertices.push(toVertex(lists.v[found[0]], lists.vt[found[1]], lists.vn[found[2]]));
      }
      return index;
    };

    if (line.includes('\0')) fail('holds zero bytes, so the file is damaged or is not text');
    const [keyword, ...words] = line.replace(/#.*/, '').trim().split(/\s+/);
    if (keyword === 'v' || keyword === 'vt' || keyword === 'vn') {
      const numbers = words.map(Number);
      const stray = words.find((word) => Number.isNaN(Number(word)) && !NOT_FINITE.test(word));
      if (stray) fail(`is not ${WHAT_LINES_HOLD[keyword]}: "${stray.slice(0, 40)}" is not a number`);
      if (keyword === 'v' && (numbers.length < 3 || !numbers.every(Number.isFinite)))
        fail('is not a position: it needs three finite numbers');
      lists[keyword].push(numbers.map((value) => value || 0));
    } else if (keyword === 'f') {
      if (words.length < 3) fail('is a face with fewer than three corners');
      const [first = 0, ...fan] = words.map(corner);
      fan.slice(1).forEach((index, at) => mesh.indices.push(first, fan[at] ?? 0, index));
      checkLimit('meshTriangles', mesh.indices.length / 3);
    }
  });
  return mesh;
}

function toVertex(position: number[] = [], [u = 0, v = 0]: number[] = [], normal?: number[]): Vertex {
  const [x = 0, y = 0, z = 0, red = 1, green = 1, blue] = position;
  return {
    position: [x, y, z],
    uv: [u, v],
    normal: normal && [normal[0] ?? 0, normal[1] ?? 0, normal[2] ?? 0],
    color: blue === undefined ? undefined : [red, green, blue, 1],
  };
}
