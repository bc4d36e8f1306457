/** `Semantic( … )`, not the register, says which of a mesh's streams fills a vertex input. */
import type { Note, VertexStream } from '../../../../renderer/src/plan';
import type { VariableSymbol } from '../../hlsl/symbols';
import { warning } from '../../shader/notes';
import { VERTEX_STREAMS } from '../vocabulary/annotations';
import { findTerm } from '../vocabulary/terms';
import { type PreviewStage, Variable } from './stage';

export function inputsOf({ main }: PreviewStage): VariableSymbol[] {
  return main?.signature.inputs.flatMap(({ symbol }) => (symbol.kind === 'variable' ? symbol : [])) ?? [];
}

/** A mesh cannot supply what the game packs into a vertex layout of its own. */
export function customStreams(vertex: PreviewStage): Note[] {
  const isCustom = (input: VariableSymbol) =>
    new Variable(input, vertex).word('Semantic') === 'none' &&
    !/^(?:POSITION|NORMAL|TANGENT|COLOR)0?$|^TEXCOORD[01]?$|^SV_/i.test(input.semantic?.text ?? '');
  return inputsOf(vertex)
    .filter(isCustom)
    .map(({ name }) =>
      warning(`The vertex input '${name}' comes from a layout made in code, which the preview's mesh lacks.`),
    );
}

/** By each input's semantic, with its index. */
export function streamsOf(vertex: PreviewStage): Map<string, VertexStream | undefined> {
  return new Map(
    inputsOf(vertex).map((input) => [
      input.semantic?.text.toUpperCase().replace(/\D$/, '$&0') ?? '',
      findTerm(VERTEX_STREAMS.terms, new Variable(input, vertex).word('Semantic') ?? '')?.meaning,
    ]),
  );
}
