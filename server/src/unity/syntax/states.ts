/** The render states and the fixed-function data of a pass, from what its blocks have set. */
import { type FixedFunction, type Operand, PLAIN_STATES, type States } from '../structure';
import type { Argument } from './arguments';
import { colorOf, namedOf, type Setup } from './setup';

const operandOf = (argument: Argument | undefined) =>
  argument?.kind === 'number' || argument?.kind === 'property' ? argument : undefined;

export function statesOf({ values }: Setup): States {
  const states: { -readonly [Name in keyof States]: Operand } = {};
  const set = (name: keyof States, argument: Argument | undefined) => {
    const operand = operandOf(argument);
    if (operand) states[name] = operand;
  };
  const source = values.get('sourceColor');
  const blends = source !== undefined && source.span !== values.get('off')?.span;
  // BlendOp does nothing without a Blend, or after `Blend Off`.
  for (const name of PLAIN_STATES) if (blends || !name.endsWith('Operation')) set(name, values.get(name));
  for (const field of ['Compare', 'Pass', 'Fail', 'DepthFail'] as const) {
    // In Unity, `Comp` wins over `CompFront` and `CompBack`, and so on.
    for (const side of ['front', 'back'] as const) {
      set(`${side}Stencil${field}`, values.get(`stencil${field}`) ?? values.get(`${side}Stencil${field}`));
    }
  }
  return states;
}

export function fixedFunctionOf({ values, textures, channels }: Setup): FixedFunction {
  const operand = (key: string) => operandOf(values.get(key));
  const color = (key: string) => colorOf(values.get(key));
  const word = (key: string) => namedOf(values.get(key))?.name.replace(/^False$/, 'Off');
  return {
    lighting: operand('lighting'),
    separateSpecular: operand('separateSpecular'),
    color: color('color'),
    colorMaterial: word('colorMaterial') as FixedFunction['colorMaterial'],
    diffuse: color('diffuse'),
    ambient: color('ambient'),
    specular: color('specular'),
    emission: color('emission'),
    shininess: operand('shininess'),
    alphaTest: operand('alphaTest'),
    alphaReference: operand('alphaReference'),
    fogMode: word('fogMode') as FixedFunction['fogMode'],
    fogColor: color('fogColor'),
    channels,
    textures,
  };
}
