import { mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  defaultScene,
  isTextureValue,
  type MaterialValues,
  messageOf,
  Renderer,
  type RenderPlan,
  type TestPattern,
} from '../../renderer/src';
import { openDevice } from '../../server/src/cli/gpu';
import { describeProblem } from '../../server/src/cli/plan';
import { planPreview } from '../../server/src/preview';
import type { Workspace } from '../../server/src/workspace/workspace';
import { isShader, shortPath } from './check';
import { TILE, type Tile, writeSheets } from './render-sheet';
import { openRepository, type Repository } from './repositories';
import { printTable, share } from './table';

const SHEETS = process.env.SCONCE_SHEETS ?? join(tmpdir(), 'sconce-sheets');

/** Engine sources and generated shaders: too many, or too large, to look at. `--only` still reaches them. */
const ONLY_WHEN_NAMED =
  /built-in-shaders|bzor|CustomRenderPipeline|lilToon|Poiyomi|sbox-public|\+PostProcessing/i;

/** At zero, many animated shaders show nothing yet. */
const TIME = 1.3;

const OUTCOMES = {
  rendered: 'Render',
  error: 'Fail',
  unsupported: 'Missing stage',
  'missing-include': 'Missing include',
};

interface Attempt extends Tile {
  readonly outcome: keyof typeof OUTCOMES;
}

export function repositoriesToDraw(all: readonly Repository[]): readonly Repository[] {
  const usual = all.filter(({ name }) => !ONLY_WHEN_NAMED.test(name));
  return usual.length > 0 ? usual : all;
}

export function rendererOn(device: GPUDevice): Renderer {
  return new Renderer(device, { readFile: (uri) => readFile(fileURLToPath(uri)) });
}

/** Renders each shader in the preview's default scene, and lists those that fail. */
export async function renderTable(all: readonly Repository[]): Promise<void> {
  const device = await openDevice();
  mkdirSync(SHEETS, { recursive: true });
  const rows: [string, Attempt['outcome'][]][] = [];
  for (const repository of repositoriesToDraw(all)) {
    const { workspace, uris } = await openRepository(repository);
    const renderer = rendererOn(device);
    const attempts: Attempt[] = [];
    for (const uri of uris.filter(isShader)) {
      const attempt = await renderTile(workspace, renderer, uri);
      if (attempt.outcome !== 'rendered') console.log(`[${attempt.outcome}] ${attempt.caption}`);
      attempts.push(attempt);
    }
    renderer.dispose();
    writeSheets(join(SHEETS, repository.name), attempts);
    rows.push([repository.name, attempts.map(({ outcome }) => outcome)]);
  }
  device.destroy();

  rows.push(['all', rows.flatMap(([, outcomes]) => outcomes)]);
  printTable(
    `Rendering, with contact sheets in ${SHEETS}`,
    ['Repository', 'Shaders', ...Object.values(OUTCOMES), 'Render, of those with nothing missing'],
    rows.map(([name, outcomes]) => {
      const count = (wanted: string) => outcomes.filter((outcome) => outcome === wanted).length;
      return [
        name,
        outcomes.length,
        ...Object.keys(OUTCOMES).map(count),
        share(count('rendered'), count('rendered') + count('error')),
      ];
    }),
  );
}

export async function renderTile(workspace: Workspace, renderer: Renderer, uri: string): Promise<Attempt> {
  const caption = (lines: readonly string[]) => [shortPath(uri), ...lines].join('\n    ');
  const result = planPreview(workspace, { uri });
  if (result.status === 'failed') {
    return {
      outcome: result.reason,
      picture: undefined,
      caption: caption(result.problems.slice(0, 2).map(describeProblem)),
    };
  }
  try {
    const { plan } = result;
    await renderer.load(plan);
    const report = await renderer.render(
      { ...defaultScene(plan), time: TIME, values: testPatterns(plan) },
      { width: TILE, height: TILE },
    );
    const notes = [...plan.notes, ...report.notes].map(({ message }) => message);
    return {
      outcome: 'rendered',
      picture: await renderer.readPicture(),
      caption: caption([plan.kind, ...notes]),
    };
  } catch (error) {
    return { outcome: 'error', picture: undefined, caption: caption([messageOf(error)]) };
  }
}

/** The corpus has no pictures, and a flat default would hide wrong coordinates. */
function testPatterns({ controls, defaults, material }: RenderPlan): MaterialValues {
  const slots = controls.filter((control) => control.kind === 'texture').filter(({ hidden }) => !hidden);
  const filled = slots.flatMap(({ name, dimension, normalMap }, index) => {
    const value = material?.values[name] ?? defaults[name];
    if (isTextureValue(value) && value.kind === 'file') return [];
    const byName = /ramp/i.test(name) ? 'ramp' : index === 0 && !/noise/i.test(name) ? 'uv-grid' : 'noise';
    const pattern: TestPattern = dimension === 'cube' ? 'sky' : normalMap ? 'normal-map' : byName;
    return [[name, { kind: 'pattern', pattern }] as const];
  });
  return Object.fromEntries(filled);
}
