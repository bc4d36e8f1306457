import type { Variant } from '../../../shader/model';
import type { PreviewContext } from '../../../shader/preview';
import type { Span } from '../../../text/source';
import { tagOf, type UnityModel } from '../../structure';
import { expandPass, type ProgramPass } from './expand';
import { withFallbacks } from './links';
import { stockCasterOf, type StockName, stockProgram } from './stock';
import type { ChosenSubShader } from './subshader';

/** For a SubShader without a shadow caster of its own, the one that Unity finds through `UsePass` or `Fallback`. */
export function borrowedShadowCaster(
  model: UnityModel,
  chosen: ChosenSubShader,
  variant: Variant,
  context: PreviewContext,
): ProgramPass | undefined {
  const isUrp = chosen.pipeline !== 'built-in';
  const stock = (shader: string, span: Span) => {
    const name = stockCasterOf(shader);
    return name && stockPass(isUrp ? 'urpCaster' : name, span, context);
  };
  const used = chosen.missing.find(({ pass }) => /^(shadow)?caster$/i.test(pass));
  if (used) return stock(used.shader, used.span);

  for (const owner of withFallbacks(model, context)) {
    for (const pass of owner === model ? [] : (owner.subShaders[0]?.passes ?? [])) {
      if (
        pass.kind !== 'pass' ||
        (tagOf(pass.tags, 'lightmode') !== 'shadowcaster' && !pass.program?.surface)
      )
        continue;
      const { passes } = expandPass({ pass, owner }, 0, variant, context);
      const caster = passes.find(({ lightMode }) => lightMode === 'shadowcaster');
      if (caster) return { ...caster, label: "The fallback's shadow caster" };
    }
    // Asked before the workspace is, so that the usual `Fallback "Diffuse"` needs no search.
    const caster = owner.fallback && stock(owner.fallback.name, owner.fallback.span);
    if (caster) return caster;
  }
  return undefined;
}

function stockPass(name: StockName, span: Span, context: PreviewContext): ProgramPass {
  const program = stockProgram(name, context);
  const { vertex, fragment } = program.entries;
  return {
    label: "The fallback's shadow caster",
    lightMode: 'shadowcaster',
    span,
    states: {},
    program,
    vertex,
    fragment,
  };
}
