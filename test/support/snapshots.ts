import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Renderer } from '../../renderer/src';
import { SNAPSHOT_PARTS } from '../../scripts/corpus/snapshot-parts';
import { openShader } from '../../server/src/cli/open-workspace';

const ROOT = resolve(__dirname, '../..');
const ADVICE =
  'If the change is meant, run the test again with UPDATE_SNAPSHOTS=1, and review what it writes.';

export const UNITY_SAMPLES = 'samples/unity/Assets';
export const SBOX_SAMPLES = 'samples/sbox/Assets/shaders';

/** Defines a test for each file, which compares what Sconce makes of it with what is in `test/snapshots`. */
export function itMatchesSnapshots(
  partName: keyof typeof SNAPSHOT_PARTS,
  paths: string[],
  rendererOf?: () => Renderer,
) {
  const part = SNAPSHOT_PARTS[partName];
  for (const path of paths) {
    it(`${partName} of ${path}`, async () => {
      const { workspace, file } = await openShader(join(ROOT, path), {});
      const taken = await part.take({ workspace, uri: file.uri, renderer: rendererOf?.() });
      assert.ok(taken, 'Sconce gave nothing to compare.');
      const saved = join(ROOT, 'test/snapshots', partName, basename(path) + part.ending);
      if (process.env.UPDATE_SNAPSHOTS === '1') {
        mkdirSync(dirname(saved), { recursive: true });
        writeFileSync(saved, taken);
      }
      const difference = part.compare(readFileSync(saved), taken);
      if (difference) assert.fail(`${saved}: ${difference}\n${ADVICE}`);
    });
  }
}
