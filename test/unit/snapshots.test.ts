import { itMatchesSnapshots, SBOX_SAMPLES, UNITY_SAMPLES } from '../support/snapshots';

/** The samples are clean and tidy, so they would leave most of the checker and the formatter unused. */
const FAULTY = ['test/snapshots/faulty/Unity.shader', 'test/snapshots/faulty/Sbox.shader'];

describe('snapshots', () => {
  itMatchesSnapshots('diagnostics', FAULTY);
  itMatchesSnapshots('format', FAULTY);
  itMatchesSnapshots('wgsl', [
    `${UNITY_SAMPLES}/Examples/Dissolve.shader`,
    `${UNITY_SAMPLES}/Examples/Mandelbrot.compute`,
    `${UNITY_SAMPLES}/Examples/UnlitColorURP.shader`,
    `${SBOX_SAMPLES}/InkOutline.shader`,
  ]);
});
