import type { Directive } from '../../hlsl/program';
import type { Named } from '../../shader/model';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import { likelySlipOf } from '../../text/spelling';
import { listed } from '../../text/wording';
import { NAMED_TARGETS } from '../programs/defines';
import { lastPragma, splitOption, wordsOf } from '../programs/pragmas';
import { RULES } from '../rules';
import type { UnityProgram } from '../structure';
import type { Subject } from '../subject';
import { PRAGMAS } from '../vocabulary/pragmas';
import { misspelling } from './spelling';

const PRAGMA_NAMES = PRAGMAS.map(({ name }) => name);
const OPTIONS = new Map(
  PRAGMAS.map(({ name, options = [] }) => [name, options.map((option) => option.name.replace(':', ''))]),
);

export function lintPragmas({ kind, file }: Subject, source: UnityProgram): Diagnostic[] {
  const own = source.pragmas.filter(({ span }) => span.file === file);
  const slips = own.flatMap((pragma) => {
    const [name] = wordsOf(pragma);
    return name ? misspelling(name, 'a pragma that Unity reads', likelySlipOf(name.name, PRAGMA_NAMES)) : [];
  });
  // A misspelt pragma may be the very one that seems to be missing.
  return [...(slips.length > 0 ? slips : lintStages(kind, source)), ...own.flatMap(lintArguments)];
}

function lintArguments(pragma: Directive): Diagnostic[] {
  const [name, ...words] = wordsOf(pragma);
  if (name?.name === 'target') return lintTarget(name, words[0]);
  // Platforms come and go, so the lists of renderers are open.
  if (name?.name !== 'require' && name?.name !== 'instancing_options') return [];
  const known = OPTIONS.get(name.name)!;
  return words
    .map(splitOption)
    .flatMap((word) => misspelling(word, `an option of ${name.name}`, likelySlipOf(word.name, known)));
}

function lintTarget(pragma: Named, model: Named | undefined): Diagnostic[] {
  const models = OPTIONS.get('target')!;
  const isKnown = ({ name }: Named) =>
    Object.hasOwn(NAMED_TARGETS, name) || models.some((each) => Number(each) === Number(name));
  if (model && isKnown(model)) return [];
  return [diagnose(RULES.pragmaValue, (model ?? pragma).span, `A target is ${listed(models)}.`)];
}

function lintStages(
  kind: Subject['kind'],
  { entries, anchor, surface, pragmas }: UnityProgram,
): Diagnostic[] {
  const report = (message: string) => [diagnose(RULES.missingStage, anchor, message)];
  if (kind === 'compute' && !entries.compute)
    return report('No `#pragma kernel` names a function, so scripts cannot dispatch this shader.');
  if (kind !== 'shader' || surface || lastPragma(pragmas, 'raytracing')) return [];
  const missing = (['vertex', 'fragment'] as const)
    .filter((stage) => !entries[stage])
    .map((stage) => `#pragma ${stage}`);
  return missing.length > 0
    ? report(`This program has no ${missing.join(' and no ')}, so Unity leaves it out.`)
    : [];
}
