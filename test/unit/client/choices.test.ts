import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { URI } from 'vscode-uri';
import { Choices } from '../../../client/src/kept/choices';
import { TrackedFiles } from '../../../client/src/kept/tracked-files';
import RELEASED from '../../cases/released-state.json';

/** Like VS Code's, it keeps values as JSON. */
function mementoOf(entries: object = {}) {
  const values = new Map(Object.entries(entries));
  return {
    keys: () => [...values.keys()],
    get: (key) => values.get(key),
    update: (key, value) =>
      value === undefined ? values.delete(key) : values.set(key, JSON.parse(JSON.stringify(value))),
    all: () => Object.fromEntries(values),
  };
}

describe('the workspace state of the first release', () => {
  const SHADER = 'file:///game/assets/my%20water.shader';
  const renamed = (from: string, to: string) => JSON.parse(JSON.stringify(RELEASED).replaceAll(from, to));

  it('opens whole', () => {
    const choices = new Choices(mementoOf(RELEASED));
    assert.deepEqual(
      [choices.stateOf(SHADER), choices.variants, choices.picks, choices.panel],
      [
        RELEASED[`v1/preview/${SHADER}`],
        RELEASED['v1/variants'],
        RELEASED['v1/preview/picked'],
        RELEASED['v1/preview'],
      ],
    );
  });

  it('is not changed by a look at a disk that lacks its files', async () => {
    const memento = mementoOf(RELEASED);
    await new TrackedFiles(memento, new Choices(memento), async () => []).check({ seeksMissing: true });
    for (const [key, value] of Object.entries(RELEASED)) assert.deepEqual(memento.get(key), value);
  });

  const MOVES = [
    ['the shader', SHADER, 'file:///game/assets/sea.shader'],
    ['an include file', 'file:///game/assets/waves.cginc', 'file:///game/lib/waves.cginc'],
    ['a folder of pictures, a mesh and a material', 'file:///game/assets/art', 'file:///game/assets/%24art'],
    ['the folder of everything', 'file:///game/assets', 'file:///other/assets'],
  ];
  for (const [name, from, to] of MOVES) {
    it(`follows ${name}, and leaves nothing at the old address`, () => {
      const memento = mementoOf(RELEASED);
      new Choices(memento).move([{ from, to }]);
      assert.deepEqual(memento.all(), renamed(from, to));
    });
  }

  it('does not follow a folder whose name is only the start of its own', () => {
    const memento = mementoOf(RELEASED);
    new Choices(memento).move([{ from: 'file:///game/ass', to: 'file:///elsewhere' }]);
    assert.deepEqual(memento.all(), RELEASED);
  });

  it("drops a shader's state, variant, pin and place as an includer", () => {
    const choices = new Choices(mementoOf(RELEASED));
    choices.forget(SHADER);
    assert.deepEqual(
      [choices.stateOf(SHADER), choices.variants, choices.panel.locked],
      [{ scene: {} }, {}, false],
    );
  });
});

describe('choices and the disk', () => {
  let root: string;
  let memento;
  let choices: Choices;
  let tracked: TrackedFiles;

  const at = (name: string) => path.join(root, name);
  const uri = (name: string) => URI.file(at(name)).toString();
  const write = (name: string, text: string, guid?: string) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
    if (guid) fs.writeFileSync(at(`${name}.meta`), `fileFormatVersion: 2\nguid: ${guid}\n`);
  };
  /** As git and many editors write: another file takes the name. */
  const rewrite = (name: string, text: string, guid?: string) => {
    write('temporary', text);
    fs.renameSync(at('temporary'), at(name));
    write(name, text, guid);
  };
  const move = (from: string, to: string) => fs.renameSync(at(from), at(to));
  const remove = (...names: string[]) => names.forEach((name) => fs.rmSync(at(name)));
  const check = () => tracked.check({ seeksMissing: true });
  const chosenFor = (...names: string[]) => names.map((name) => choices.stateOf(uri(name)).scene.ambient);

  function openWindow() {
    choices = new Choices(memento);
    tracked = new TrackedFiles(memento, choices, async (lost) =>
      fs
        .readdirSync(root, { recursive: true })
        .filter((name) => path.extname(name) === path.extname(lost))
        .map(uri),
    );
  }

  async function choose(name: string, ambient: number, guid?: string) {
    write(name, `text ${ambient}`, guid);
    choices.setState(uri(name), { scene: { ambient } });
    await check();
  }

  beforeEach(() => {
    root = fs.mkdtempSync(path.join(tmpdir(), 'sconce-'));
    memento = mementoOf();
    openWindow();
  });
  afterEach(() => fs.rmSync(root, { recursive: true }));

  it('follow a file that was moved and edited while the window was closed, past a new one of its name', async () => {
    await choose('a.shader', 1);
    move('a.shader', 'b.shader');
    write('b.shader', 'edited');
    write('a.shader', 'text 1');
    openWindow();
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [undefined, 1]);
  });

  it('follow a folder, with the picture that a state names', async () => {
    write('old/rust.png', 'picture');
    write('old/a.shader', 'text');
    const stateWith = (picture: string) => ({
      scene: { values: { _MainTex: { kind: 'file', uri: uri(picture) } } },
    });
    choices.setState(uri('old/a.shader'), stateWith('old/rust.png'));
    await check();
    move('old', 'new');
    await check();
    assert.deepEqual(choices.stateOf(uri('new/a.shader')), stateWith('new/rust.png'));
  });

  it('follow two files that swap names', async () => {
    await choose('a.shader', 1);
    await choose('b.shader', 2);
    move('a.shader', 'c');
    move('b.shader', 'a.shader');
    move('c', 'b.shader');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [2, 1]);
  });

  it("follow Unity's id when a checkout has moved and changed the file", async () => {
    await choose('a.shader', 1, 'aaaa');
    write('b.shader', 'changed', 'aaaa');
    rewrite('a.shader', 'text 1', 'bbbb');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [undefined, 1]);
  });

  it('follow the contents of a file that was copied and removed, even when the copy comes later', async () => {
    await choose('a.shader', 1);
    remove('a.shader');
    await check();
    write('b.shader', 'text 1');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [undefined, 1]);
  });

  it('go to neither of two copies, nor to a copy while the file is there', async () => {
    await choose('a.shader', 1);
    write('b.shader', 'text 1');
    rewrite('a.shader', 'edited');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [1, undefined]);
    for (const copy of ['b.shader', 'c.shader']) write(copy, 'edited');
    remove('a.shader');
    await check();
    assert.deepEqual(chosenFor('b.shader', 'c.shader'), [undefined, undefined]);
  });

  it('come back with a file that a checkout removed and restored', async () => {
    await choose('a.shader', 1, 'aaaa');
    await choose('b.shader', 2);
    remove('a.shader', 'a.shader.meta', 'b.shader');
    await check();
    write('a.shader', 'changed on that branch', 'aaaa');
    write('b.shader', 'text 2');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [1, 2]);
  });

  it('do not pass to a new file of a deleted name, even with the old .meta beside it', async () => {
    await choose('a.shader', 1, 'aaaa');
    await choose('b.shader', 2);
    remove('a.shader', 'b.shader');
    await check();
    for (const name of ['a.shader', 'b.shader']) write(name, `new ${name}`);
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [undefined, undefined]);
  });

  it('do not pass to a file that Unity made anew while the window was closed', async () => {
    await choose('a.shader', 1, 'aaaa');
    rewrite('a.shader', 'text 1', 'bbbb');
    await check();
    assert.deepEqual(chosenFor('a.shader'), [undefined]);
  });

  it('do not pass to the same text after VS Code deleted the file', async () => {
    await choose('a.shader', 1);
    rewrite('a.shader', 'text 1');
    tracked.vacated([uri('a.shader')]);
    await check();
    assert.deepEqual(chosenFor('a.shader'), [undefined]);
  });

  it('come back when VS Code undoes a deletion, and not when it makes an empty file', async () => {
    await choose('a.shader', 1);
    await choose('b.shader', 2);
    const both = [uri('a.shader'), uri('b.shader')];
    remove('a.shader', 'b.shader');
    tracked.vacated(both);
    await check();
    write('a.shader', 'text 1');
    write('b.shader', '');
    tracked.created(both);
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [1, undefined]);
  });

  it('stay with a file that VS Code renamed, when Unity then gives it a new id', async () => {
    await choose('a.shader', 1, 'aaaa');
    move('a.shader', 'b.shader');
    tracked.moved([{ from: uri('a.shader'), to: uri('b.shader') }]);
    rewrite('b.shader', 'edited', 'bbbb');
    await check();
    assert.deepEqual(chosenFor('a.shader', 'b.shader'), [undefined, 1]);
  });

  it('end with a file that VS Code renamed another over', async () => {
    await choose('b.shader', 2);
    write('a.shader', 'other');
    move('a.shader', 'b.shader');
    tracked.moved([{ from: uri('a.shader'), to: uri('b.shader') }]);
    await check();
    assert.deepEqual(chosenFor('b.shader'), [undefined]);
  });
});
