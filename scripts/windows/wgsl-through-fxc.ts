/**
 * What WebGPU on Windows makes of a WGSL module where it has only FXC. Chromium translates with Tint, which has no
 * command to install, so naga stands in: a verdict is evidence and not proof.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Fxc, FXC_FLAGS, type FxcVerdict } from './fxc';

/** As in Dawn's RenderPipelineD3D12.cpp. */
const DAWN_FLAGS = FXC_FLAGS.rowMajor | FXC_FLAGS.ieeeStrictness | FXC_FLAGS.optimizationLevel0;
const PROFILES = { vertex: 'vs_5_1', fragment: 'ps_5_1', compute: 'cs_5_1' } as const;

export type ModuleStage = keyof typeof PROFILES;

export interface ModuleVerdict {
  readonly status: FxcVerdict['status'] | 'not translated';
  readonly messages: string;
  readonly hlsl?: string;
}

export async function compileWgsl(fxc: Fxc, wgsl: string, stage: ModuleStage): Promise<ModuleVerdict> {
  const { hlsl, messages } = translate(wgsl);
  if (hlsl === undefined) return { status: 'not translated', messages };
  const source = withoutNagaAdditions(hlsl);
  const verdict = await fxc.compile({ source, entry: 'main', profile: PROFILES[stage], flags: DAWN_FLAGS });
  return { ...verdict, hlsl: source };
}

function translate(wgsl: string): { hlsl?: string; messages: string } {
  const folder = mkdtempSync(join(tmpdir(), 'sconce-naga-'));
  const [input, output] = [join(folder, 'module.wgsl'), join(folder, 'module.hlsl')];
  try {
    writeFileSync(input, wgsl);
    const { error, status, signal, stderr } = spawnSync('naga', ['--shader-model', '51', input, output], {
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
    });
    if (error) throw new Error(`naga did not start (${error.message}). Run: cargo install --locked naga-cli`);
    if (signal) throw new Error(`naga was ended by ${signal}.`);
    return { hlsl: status === 0 ? readFileSync(output, 'utf8') : undefined, messages: stderr };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** naga adds a counter to each loop, writes some helpers twice and takes samplers from a heap. FXC minds all three. */
function withoutNagaAdditions(hlsl: string): string {
  const helpers = new Set<string>();
  return hlsl
    .replace(/^.*\bloop_bound(_\d+)?\b.*$/gm, '')
    .replace(/^\w+ Naga\w+\(.*\n\{[^]*?^\}/gm, (helper) =>
      helpers.has(helper) ? '' : (helpers.add(helper), helper),
    )
    .replace(/^static const (Sampler\w*State \w+) = naga\w*SamplerHeap.*$/gm, '$1;')
    .replace(/^.*\bnaga\w*Sampler(Heap|IndexArray)\b.*$/gm, '');
}
