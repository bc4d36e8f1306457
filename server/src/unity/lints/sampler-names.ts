/** Unity takes a sampler's state from its name, and refuses one whose name tells it nothing. */
import type { EntryInfo } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import { uniqueBy } from '../../text/collections';
import { diagnose, type Diagnostic } from '../../text/diagnostic';
import { placeKey } from '../../text/source';
import { foldName } from '../../text/spelling';
import { RULES } from '../rules';
import { parseInlineSampler } from '../vocabulary/samplers';

function namesTexture(program: Program, sampler: string): boolean {
  const texture = sampler.replace(/^sampler/, '');
  if (texture !== sampler && program.lookup(texture).length > 0) return true;
  const stem = foldName(sampler);
  return program.globals.some(
    (symbol) =>
      symbol.kind === 'variable' &&
      /^(sampler)?$/.test(stem.replace(foldName(symbol.name), '')) &&
      symbol.name !== sampler,
  );
}

function isUnnamedSampler(program: Program, { name, type, token }: VariableSymbol): boolean {
  const isSampler = type.kind === 'object' && /^Sampler(Comparison)?State$/.test(type.name);
  return (
    isSampler &&
    siteOf(token).file.origin === 'user' &&
    !parseInlineSampler(name) &&
    !namesTexture(program, name)
  );
}

export function lintSamplerNames(entry: EntryInfo): Diagnostic[] {
  const suspects = new Set(
    [...entry.userReach.uniforms].filter((symbol) => isUnnamedSampler(entry.program, symbol)),
  );
  const found = (suspects.size > 0 ? [...entry.live] : []).flatMap((node) => {
    const [sampler] = node.kind === 'builtin' ? node.arguments : [];
    if (node.kind !== 'builtin' || sampler?.kind !== 'variable' || !suspects.has(sampler.symbol)) return [];
    const texture = node.receiver?.kind === 'variable' ? node.receiver.symbol : undefined;
    const own = texture?.storage === 'uniform' ? `sampler${texture.name}` : 'sampler_MainTex';
    const message = `Unity cannot tell the state of '${sampler.symbol.name}'. Name it after a texture, as in ${own}, or after a filter and a wrap mode, as in sampler_linear_repeat.`;
    return diagnose(RULES.samplerName, siteOf(sampler.symbol.token), message);
  });
  return uniqueBy(found, ({ span }) => placeKey(span));
}
