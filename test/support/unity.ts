import assert from 'node:assert/strict';
import type { UnityModel } from '../../server/src/unity/structure';
import { editor } from './features';
import { fixed } from './fixes';
import { fixture } from './workspace';

export const URP_CORE = 'Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl';

export const inPass = (text: string, properties = '') =>
  `Shader "A" {\nProperties {\n${properties}\n}\nSubShader {\nPass {\n${text}\n}\n}\n}\n`;

export const inProperties = (text: string) => inPass('', text);

/** A pass with a vertex function. `code` must hold `frag`. */
export const urpPass = (code: string) =>
  `Pass {\nHLSLPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n#include "${URP_CORE}"\n` +
  `float4 vert(float3 p : POSITION) : SV_POSITION { return TransformObjectToHClip(p); }\n${code}\nENDHLSL\n}\n`;

export const urp = (properties: string, ...passes: string[]) =>
  `Shader "A" {\nProperties {\n${properties}\n}\nSubShader {\n${passes.map(urpPass).join('')}}\n}\n`;

export async function read(contents, settings = {}) {
  return (await fixture(contents, settings)).model as UnityModel;
}

/** The findings must be exactly the «marked» places, with this code. Gives them. */
export async function assertFinds(contents, code: string, message?: RegExp) {
  const { diagnostics, assertMarked, file } = await editor(contents);
  const found = diagnostics().filter((each) => each.severity !== 'hint' || each.code === code);
  const report = found.map((each) => each.message).join('\n');
  assert.deepEqual([...new Set(found.map((each) => each.code))], [code], report);
  assertMarked(
    found.map(({ span }) => ({
      range: { start: file.positionAt(span.start), end: file.positionAt(span.end) },
    })),
  );
  if (message) assert.match(found[0].message, message);
  return found;
}

export async function assertClean(contents, { hints = false } = {}) {
  const found = (await editor(contents)).diagnostics().filter(({ severity }) => hints || severity !== 'hint');
  assert.deepEqual(
    found.map(({ message }) => message),
    [],
  );
}

/** As `assertFinds`, and the first fix must leave a clean file, which is given. */
export async function assertFixes(text: string, code: string, message?: RegExp) {
  const result = fixed((await assertFinds(text, code, message))[0]);
  await assertClean(result);
  return result;
}
