import assert from 'node:assert/strict';
import { hostMessage, panelMessage } from '../../../client/shared/messages';
import { shaderState } from '../../../client/shared/shader-state';
import { panelPage } from '../../../client/src/preview/page';
import { Stored } from '../../../client/src/kept/stored';
import { defaultScene } from '../../../renderer/src';

describe('messages between the host and the panel', () => {
  const state = (scene) => ({ type: 'state', shader: 'file:///a.shader', replan: false, state: { scene } });

  it('carry every part of a scene but its time', () => {
    const scene = {
      ...defaultScene(),
      values: { _A: 1, _B: [1, 2], _C: { kind: 'pattern', pattern: 'noise' } },
    };
    delete scene.time;
    assert.deepEqual(panelMessage.parse(state(scene)), state(scene));
  });

  const refused = {
    'an unknown type': { type: 'save' },
    'a command that is not on the list': { type: 'command', command: 'workbench.action.closeWindow' },
    'a negative index': { type: 'reveal', list: 'problems', index: -1 },
    'text in place of bytes': { type: 'picture', id: 0, png: 'text' },
    'a number that is none': state({ ambient: NaN }),
    'a mesh that does not exist': state({ mesh: 'teapot' }),
    nothing: null,
  };
  for (const [what, message] of Object.entries(refused)) {
    it(`refuse ${what}`, () => assert.equal(panelMessage.safeParse(message).success, false));
  }

  it('refuse a plan without passes', () => {
    const plan = { name: 'A', passes: [], controls: [], keywords: [], notes: [] };
    const planned = {
      type: 'planned',
      revision: 1,
      materials: [],
      switchedValues: {},
      isPassShared: [],
      canProbe: false,
    };
    assert.ok(hostMessage.safeParse({ ...planned, plan }).success);
    assert.ok(!hostMessage.safeParse({ ...planned, plan: { ...plan, passes: undefined } }).success);
  });
});

describe("the panel's page", () => {
  const page = () => panelPage({ script: 'own:/a.js', style: 'own:/a.css', origin: 'own:' });

  it('allows one script, by a nonce that is new each time, and no connection', () => {
    const html = page();
    const nonce = /<script nonce="(.+?)"/.exec(html)[1];
    assert.ok(html.includes(`default-src 'none'; script-src 'nonce-${nonce}' 'wasm-unsafe-eval';`));
    assert.doesNotMatch(html, /'unsafe|connect-src|img-src|\*/);
    assert.ok(!page().includes(nonce));
  });
});

describe('stored state', () => {
  const storedIn = (entries: Map<string, unknown>) =>
    new Stored(
      { get: (key) => entries.get(key), update: (key, value) => entries.set(key, value) },
      'a',
      shaderState,
    );

  it("has a version in its key, and leaves another version's entry alone", () => {
    const entries = new Map([['v2/a', 'later']]);
    storedIn(entries).set({ scene: { ambient: 2 } });
    assert.deepEqual(
      [...entries],
      [
        ['v2/a', 'later'],
        ['v1/a', { scene: { ambient: 2 } }],
      ],
    );
    assert.deepEqual(storedIn(entries).get(), { scene: { ambient: 2 } });
  });

  it('reads as absent when it is damaged', () => {
    assert.equal(storedIn(new Map([['v1/a', { scene: { lights: 3 } }]])).get(), undefined);
  });
});
