/** Turns a surface shader into vertex and fragment passes. Each pass's code is read after the user's program. */
import type { Program } from '../../../hlsl/program';
import type { SourceFile, Span } from '../../../text/source';
import { optionValue, type SurfacePragma } from '../../structure';
import { lastPragma, readSurfacePragma } from '../../programs/pragmas';
import { fileOf, type Lines } from '../code';
import { analyseSurface, type Surface, SurfaceError } from './analysis';
import { FRAGMENT_ENTRY, fragmentFunction } from './fragment';
import { type InputMember, inputMembers } from './inputs';
import { type PassKind, passKinds, transparencyOf } from './pass-kind';
import { varyings, VERTEX_ENTRY, vertexFunction } from './vertex';

export interface GeneratedPass extends PassKind {
  readonly file: SourceFile;
  readonly vertex: string;
  readonly fragment: string;
  /** Set when the pass blends with what is behind it. */
  readonly queue?: 'Transparent';
}

export type GeneratedSurface =
  | { readonly passes: readonly GeneratedPass[]; readonly notes: readonly string[] }
  | { readonly error: string; readonly span: Span };

/** Unity declares each texture's tiling and the alpha cutoff for the user. */
function uniforms({ program, pragma }: Surface, members: readonly InputMember[]): Lines {
  const isMissing = (name: string | undefined) =>
    name !== undefined && /^[A-Za-z_]\w*$/.test(name) && program.lookup(name).length === 0;
  const cutoff = optionValue(pragma, 'alphatest');
  const tilings = new Set(members.map(({ tiling }) => tiling).filter(isMissing));
  return [[...tilings].map((name) => `float4 ${name};`), isMissing(cutoff) && `float ${cutoff};`, ''];
}

function notesOn({ options }: SurfacePragma): string[] {
  return options.has('tessellate')
    ? ['WebGPU has no tessellation, so the vertex function runs on the mesh as it is.']
    : [];
}

/** `program` is the user's surface program, checked without errors. */
export function generateSurface(pragma: SurfacePragma, program: Program): GeneratedSurface {
  try {
    const surface = analyseSurface(pragma, program);
    const members = inputMembers(surface);
    const passes = passKinds(pragma).map((pass): GeneratedPass => ({
      ...pass,
      file: fileOf(pass.lightMode, [
        uniforms(surface, members),
        varyings(surface, members, pass),
        vertexFunction(surface, members, pass),
        fragmentFunction(surface, members, pass),
      ]),
      vertex: VERTEX_ENTRY,
      fragment: FRAGMENT_ENTRY,
      ...(transparencyOf(pragma) !== 'opaque' && { queue: 'Transparent' }),
    }));
    return { passes, notes: notesOn(pragma) };
  } catch (error) {
    if (error instanceof SurfaceError) return { error: error.message, span: error.span };
    throw error;
  }
}

/** Undefined unless the program is a surface shader's, and passes can be made from it. */
export function firstGeneratedPass(program: Program): SourceFile | undefined {
  const pragma = lastPragma(program.pragmas, 'surface');
  const surface = pragma && generateSurface(readSurfacePragma(pragma), program);
  return surface && 'passes' in surface ? surface.passes[0]?.file : undefined;
}
