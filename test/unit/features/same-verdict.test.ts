import assert from 'node:assert/strict';
import { assertUnchangedBy, SHADERS } from '../../support/tangled-shaders';

describe('the verdict on a random project', function () {
  this.timeout(300_000);

  function verdict({ diagnostics }) {
    const found = SHADERS.flatMap((uri) => diagnostics(uri, { allKeywords: true }));
    assert.deepEqual(
      found.filter(({ severity }) => severity === 'error').map(({ message }) => message),
      [],
    );
    return found.map(({ code }) => code);
  }

  it('is the same after a rename', () => assertUnchangedBy('rename', 3, verdict));
  it('is the same after formatting', () => assertUnchangedBy('format', 10, verdict));
});
