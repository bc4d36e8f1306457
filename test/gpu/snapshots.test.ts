import { rendererOn } from '../../scripts/corpus/render';
import { sharedRenderer } from '../support/render';
import { itMatchesSnapshots, SBOX_SAMPLES, UNITY_SAMPLES } from '../support/snapshots';

describe('snapshots', () => {
  let renderer;
  before(async () => (renderer = rendererOn((await sharedRenderer()).device)));
  after(() => renderer.dispose());

  itMatchesSnapshots(
    'pictures',
    [
      `${UNITY_SAMPLES}/Examples/OldPhoto.shader`,
      `${UNITY_SAMPLES}/Examples/StandardSurface.shader`,
      `${UNITY_SAMPLES}/Torchlight/TorchlightURP.shader`,
      `${SBOX_SAMPLES}/Tiles.shader`,
      `${SBOX_SAMPLES}/Toon.shader`,
    ],
    () => renderer,
  );
});
