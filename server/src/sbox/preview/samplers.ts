import type { Note, SamplerInput, SamplerSettings } from '../../../../renderer/src/plan';
import { information, warning } from '../../shader/notes';
import { isSampler } from '../variables';
import { ADDRESS_MODES, FILTERS } from '../vocabulary/sampling';
import { COMPARISONS } from '../vocabulary/states';
import { findTerm } from '../vocabulary/terms';
import type { Variable } from './stage';

const DEFAULT_ANISOTROPY = 8;

export function samplersOf(variables: readonly Variable[], notes: Note[]): Record<string, SamplerInput> {
  const samplers = variables.filter((variable) => isSampler(variable.symbol) && variable.isUsed);
  return Object.fromEntries(
    samplers.map((sampler) => {
      // CreateTexture2D leaves its sampler's annotations on the texture.
      const texture = variables.find(({ name }) => `${name}_sampler` === sampler.name);
      return [
        sampler.name,
        samplerOf(sampler.annotations.length > 0 ? sampler : (texture ?? sampler), notes),
      ];
    }),
  );
}

function samplerOf(variable: Variable, notes: Note[]): SamplerInput {
  const wrap = (annotation: string): SamplerSettings['wrapU'] => {
    const term = findTerm(ADDRESS_MODES.terms, variable.word(annotation) ?? '');
    if (!term || term.meaning) return term?.meaning ?? 'repeat';
    const message = `WebGPU has no ${term.name} addressing, so ${variable.name} uses CLAMP.`;
    notes.push(warning(message));
    return 'clamp';
  };
  const filter = findTerm(FILTERS.terms, variable.word('Filter') ?? '')?.meaning ?? 'trilinear';
  const samples = variable.stage.number(variable.argument('MaxAniso')) ?? DEFAULT_ANISOTROPY;
  const compare = findTerm(COMPARISONS.terms, variable.word('ComparisonFunc') ?? '')?.meaning;
  const ignored = variable.find(/^(?:MipBias|MinLOD|MaxLOD)$/)?.name.text;
  if (ignored) notes.push(information(`${ignored} on ${variable.name} is not previewed.`));
  return {
    kind: 'fixed',
    settings: {
      filter: filter === 'anisotropic' ? 'trilinear' : filter,
      anisotropy: filter === 'anisotropic' ? Math.min(Math.max(Math.round(samples), 1), 16) : 1,
      wrapU: wrap('AddressU'),
      wrapV: wrap('AddressV'),
      wrapW: wrap('AddressW'),
    },
    ...(compare && { compare }),
  };
}
