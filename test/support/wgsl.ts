import assert from 'node:assert/strict';
import { emitCompute, emitDraw } from '../../server/src/wgsl/emit';
import type { EmitOptions, Emitted } from '../../server/src/wgsl/module';
import { compileText } from './hlsl';

/** Covers the frame with the quad. `uv` is (0, 0) at the bottom left. */
export const VERTEX = `
struct Varyings { float4 position : SV_Position; float2 uv : TEXCOORD0; };
Varyings vert(float2 uv : TEXCOORD0) {
  Varyings o;
  o.position = float4((uv * 2 - 1) * float2(1, -1), 0.5, 1);
  o.uv = uv;
  return o;
}
`;

/** A whole program around a `float4 probe(float4 v)`. */
export const aroundProbe = (code: string) =>
  `${code}\n${VERTEX}\nfloat4 _V;\nfloat4 frag() : SV_Target { return probe(_V); }`;

export function checked(text: string, headers?, dialect?) {
  const program = compileText(text, headers, {}, undefined, dialect);
  const errors = program.diagnostics.filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors.map(({ message }) => message),
    [],
  );
  return program;
}

export function emitted<Stages>(result: Emitted<Stages>) {
  if (!result.ok) assert.fail(result.error.message);
  return result;
}

export function emitText(text: string, options?: EmitOptions, headers?, dialect?) {
  const program = checked(text, headers, dialect);
  return emitDraw({ program, name: 'vert' }, { program, name: 'frag' }, options);
}

export function emitKernel(text: string, options?: EmitOptions) {
  return emitCompute({ program: checked(text), name: 'main' }, options);
}
