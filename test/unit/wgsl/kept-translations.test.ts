import assert from 'node:assert/strict';
import { HeaderCache } from '../../../server/src/hlsl/compile';
import { FXC, SBOX } from '../../../server/src/hlsl/dialect';
import { planPreview } from '../../../server/src/preview';
import { emitDraw } from '../../../server/src/wgsl/emit';
import { compileText, source } from '../../support/hlsl';
import { program, shader, succeeded } from '../../support/plan';
import { emitted } from '../../support/wgsl';
import { fixture } from '../../support/workspace';

const vertexWith = (outputs, body = '') =>
  source(
    `float lift(); float4 vert(${outputs}) : SV_Position { a = 1; b = 2; ${body} return lift(); }`,
    'vertex.hlsl',
  );
const fragmentWith = (inputs, value) =>
  source(`float4 frag(${inputs}) : SV_Target { return ${value}; }`, 'fragment.hlsl');

const OUTPUTS = 'out float a : A, out float b : B';
const VERTEX = vertexWith(OUTPUTS);
const FRAGMENT = fragmentWith('float a : A, float b : B', 'a + b');
const LIFT = source('float lift() { return 3; }', 'lift.hlsl');

describe('translations across edits', () => {
  let cache;
  beforeEach(() => (cache = new HeaderCache()));

  /** A stage that was kept has the very same list of bindings. */
  function translate(headers, { options = {}, dialect = FXC, tail = '' } = {}) {
    const text = headers.map(({ name }) => `#include "${name}"\n`).join('') + tail;
    const program = compileText(text, headers, {}, cache, dialect);
    assert.deepEqual(program.diagnostics, []);
    const stages = emitted(emitDraw({ program, name: 'vert' }, { program, name: 'frag' }, options));
    return [stages.vertex.stage, stages.fragment.stage];
  }

  function keptAfter(headers, setting?, before = [VERTEX, FRAGMENT, LIFT]) {
    const old = translate(before);
    const current = translate(headers, setting);
    cache = undefined;
    assert.deepEqual(current, translate(headers, setting), 'It differs from a translation made afresh.');
    return current.map(({ bindings }, index) => bindings === old[index].bindings);
  }

  it('keeps both stages when code that they do not reach changes', () => {
    assert.deepEqual(keptAfter([VERTEX, FRAGMENT, LIFT], { tail: 'float other() { return 1; }' }), [
      true,
      true,
    ]);
  });

  it('keeps the vertex stage when the fragment function changes', () => {
    assert.deepEqual(keptAfter([VERTEX, fragmentWith('float a : A, float b : B', 'a'), LIFT]), [true, false]);
  });

  it('translates again just the stage whose callee has another body', () => {
    const lift = source('float lift() { return 4; }', 'lift.hlsl');
    assert.deepEqual(keptAfter([VERTEX, FRAGMENT, lift]), [false, true]);
  });

  it('translates the vertex stage again when the fragment stage wants other inputs', () => {
    const fragment = fragmentWith('nointerpolation float a : A, float b : B', 'a + b');
    assert.deepEqual(keptAfter([VERTEX, fragment, LIFT]), [false, false]);
  });

  it('translates the fragment stage again when it is sent other values', () => {
    const vertex = vertexWith('out float a : OTHER, out float b : B');
    assert.deepEqual(keptAfter([vertex, FRAGMENT, LIFT]), [false, false]);
  });

  for (const setting of [{ options: { loopLimit: 5 } }, { options: { probe: true } }, { dialect: SBOX }]) {
    it(`keeps nothing for ${JSON.stringify(setting)}`, () => {
      assert.deepEqual(keptAfter([VERTEX, FRAGMENT, LIFT], setting), [false, false]);
    });
  }

  it('starts globals in their new order', () => {
    const counter = source('static float count = 0;', 'counter.hlsl');
    const [first, second] = ['x', 'y'].map((name) =>
      source(`static float ${name} = ++count;`, `${name}.hlsl`),
    );
    const fragment = fragmentWith('', 'x - y');
    const before = [VERTEX, LIFT, counter, first, second, fragment];
    assert.deepEqual(keptAfter([VERTEX, LIFT, counter, second, first, fragment], {}, before), [true, false]);
  });
});

describe('a plan after an edit of the open shader', () => {
  const textWith = (above, body) =>
    shader(`Pass { ${program(body, `${above}\nfloat twice(double x) { return x * 2; }`)} }`);
  const BODY = 'return twice(i.uv.x);';

  for (const [edit, text, expected] of [
    ['a comment above', textWith('// One\n// Two', BODY), [true, true]],
    ['a change in the fragment function', textWith('', 'return twice(i.uv.y);'), [true, false]],
  ]) {
    it(`keeps what ${edit} leaves alone, and equals a plan made afresh`, async () => {
      const { workspace, uri, file } = await fixture(textWith('', BODY));
      const [before, after] = [file.text, text].map((each) => {
        workspace.setText(uri, each);
        return succeeded(planPreview(workspace, { uri })).plan;
      });
      const isKept = (stage) => before.passes[0][stage].bindings === after.passes[0][stage].bindings;
      assert.deepEqual([isKept('vertex'), isKept('fragment')], expected);
      assert.deepEqual(after, succeeded(planPreview((await fixture(text)).workspace, { uri })).plan);
    });
  }
});
