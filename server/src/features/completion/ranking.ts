/**
 * Orders the names that match equally well. A name's score is a weighted sum of signs that it is the wanted one.
 * The weights were fitted to the repositories that common-names.json lists; docs/corpus.md says how.
 */
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { Type } from '../../hlsl/types';
import type { Span } from '../../text/source';
import { type Candidate, RANK } from './candidate';
import common from './common-names.json';
import { UNUSED, type Usage } from './usage';

const COMMONNESS = new Map(
  common.levels.flatMap((names, level) => names.split(' ').map((name) => [name, level + 1] as const)),
);

const SCOPE_WEIGHTS: Readonly<Record<number, number>> = {
  [RANK.local]: 3.3,
  [RANK.ownFile]: 1.7,
  [RANK.included]: 0.5,
  [RANK.language]: -1.2,
  [RANK.notIncluded]: -2.8,
};

/** `worldPos_2` has `wor`, `pos` and `2`. Only three letters count, so that `pos` meets `position`. */
const partsOf = (text: string) =>
  (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).map((part) => part.slice(0, 3).toLowerCase());

/** From 1 beside the cursor, to a half about two lines away. */
const nearness = (distance = Infinity) => 1 / (1 + distance / 100);

/** `word` is what has been typed, and `fits` tells a type that suits its place. */
export function rankNames(
  candidates: readonly Candidate[],
  word: Span,
  usage: Usage,
  fits?: (type: Type | undefined) => boolean,
): Candidate[] {
  const { file, start } = word;
  const line = file.text.slice(Math.max(file.lineAround(start).start, start - 200), start);
  const lineParts = new Set(partsOf(line));
  const startsLine = line.trim() === '';
  // Until a letter narrows the list, the type is the best sign there is.
  const typeWeight = word.end === start ? 6 : 1.6;

  const scoreOf = ({ label, kind, rank, type }: Candidate, index: number) => {
    const above = usage.above.get(label) ?? UNUSED;
    const below = usage.below.get(label) ?? UNUSED;
    const project = usage.project.get(label) ?? UNUSED;
    const isField = kind === CompletionItemKind.Field;
    const isCallable = kind === CompletionItemKind.Function || kind === CompletionItemKind.Method;
    const isMember = isField || kind === CompletionItemKind.Method;
    const isOwn = rank === RANK.local || rank === RANK.ownFile;
    const count = above.count + below.count;
    const fit = fits?.(type) ? (type?.kind === 'object' ? 2 : 1) : 0;
    const sharedParts = partsOf(label).filter((part, at) => at > 0 && lineParts.has(part)).length;
    return (
      (SCOPE_WEIGHTS[rank] ?? 0) +
      typeWeight * fit +
      // What is declared and not yet used is about to be.
      (isField ? Number(count <= 1) : Number(isOwn && count === 1) * (rank === RANK.local ? 3 : 2)) +
      0.6 * Number(isOwn && below.count === 0) +
      0.9 * nearness(above.distance) +
      1.2 * nearness(below.distance) +
      // Names tend to be used in the order of their declarations.
      0.7 * nearness(usage.above.get(candidates[index - 1]?.label ?? '')?.distance) +
      0.5 * Math.max(above.echo, below.echo) +
      project.echo +
      1.9 * Math.max(above.succession, below.succession) +
      1.1 * project.succession +
      0.35 * (rank > RANK.included || isMember ? (COMMONNESS.get(label) ?? 0) : 0) +
      // As `normalWS = ` calls for `TransformObjectToWorldNormal`.
      0.7 * (above.distance > line.length ? sharedParts : 0) +
      (isCallable ? 1.6 - Number(startsLine && type?.kind !== 'void') : 0) +
      0.9 * Number(kind === CompletionItemKind.Constant) -
      // An engine's own order stands until use speaks against it.
      (rank === RANK.engine ? 0 : 0.4 * Math.log(label.length))
    );
  };
  return candidates
    .map((candidate, index) => ({ candidate, score: scoreOf(candidate, index) }))
    .sort((a, b) => b.score - a.score)
    .map(({ candidate }) => candidate);
}
