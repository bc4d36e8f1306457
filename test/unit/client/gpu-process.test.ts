import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { mock } from 'node:test';
import { RendererServer } from '../../../client/gpu-process/renderer-server';
import { pack, unpack } from '../../../client/shared/packing';
import { GpuProcess } from '../../../client/src/preview/gpu-process';
import { defaultScene, RenderError } from '../../../renderer/src';

describe('packing for the way through a webview', () => {
  it('keeps what JSON loses', () => {
    const value = [undefined, { color: [NaN, Infinity, -Infinity, -0], text: 'NaN', none: null, zero: 0 }];
    const { json } = pack(value);
    assert.deepEqual([...unpack({ json, arrays: [] })], value);
    assert.equal(unpack(pack(undefined)), undefined);
  });

  it('leaves bytes out of the text', () => {
    const picture = { data: new Uint8Array(1000), more: Uint8Array.of(7) };
    assert.ok(pack(picture).json.length < 100);
    assert.deepEqual(unpack(pack(picture)), picture);
  });
});

describe("the GPU process's side of a call", () => {
  const call = (server, method, ...args) => server.answer({ id: 1, method, args: pack(args) });

  it('keeps the place that the GPU refused', async () => {
    const origin = { pass: 1, stage: 'fragment', line: 3 };
    const server = new RendererServer({ load: () => Promise.reject(new RenderError('Refused.', origin)) });
    assert.deepEqual(unpack((await call(server, 'load', {})).error), { message: 'Refused.', origin });
  });

  it('gives the renderer the same values while only the time moves', async () => {
    const seen = [];
    const server = new RendererServer({ render: (scene) => void seen.push(scene) });
    for (const change of [{ time: 1 }, { time: 2 }, { time: 2, values: { _Level: 1 } }])
      await call(server, 'render', { ...defaultScene(), ...change });
    assert.equal(seen[1].values, seen[0].values);
    assert.equal(seen[1].time, 2);
    assert.deepEqual(seen[2].values, { _Level: 1 });
  });
});

describe('the GPU process, with a stand-in for Dawn', () => {
  const OPEN = "process.send({ type: 'opened', isSoftware: softwareOnly, adapter: 'a stand-in' })";
  const trouble = (kind) => `process.send({ type: 'trouble', trouble: { kind: '${kind}', detail: 'Why.' } })`;
  const CALL = { id: 0, method: 'readPicture', args: pack([]) };
  let folder: string;
  let gpu: GpuProcess;
  let onEnd: (end) => void;
  const nextEnd = () => new Promise((resolve) => (onEnd = resolve));

  function standIn({ onOpen = OPEN, onCall = '', programs = [process.execPath] }) {
    const script = path.join(folder, 'stand-in.js');
    writeFileSync(
      script,
      `process.on('message', ({ type, softwareOnly }) => { if (type === 'open') { ${onOpen} } else { ${onCall} } });`,
    );
    const log = { info() {}, warn() {} };
    gpu = new GpuProcess(script, { log, onEnd: (end) => onEnd(end) }, programs);
    return gpu.start();
  }

  before(() => (folder = mkdtempSync(path.join(tmpdir(), 'sconce-'))));
  afterEach(() => {
    mock.timers.reset();
    gpu?.stop();
  });
  after(() => rmSync(folder, { recursive: true }));

  it('prefers a real adapter', async () => {
    assert.deepEqual(await standIn({}), { isSoftware: false });
  });

  for (const [fault, code] of [
    ['has no adapter', trouble('no-adapter')],
    ['crashes', 'process.exit(3)'],
  ]) {
    it(`falls back to software when the real driver ${fault}`, async () => {
      const onOpen = `if (softwareOnly) ${OPEN}; else ${code};`;
      assert.deepEqual(await standIn({ onOpen }), { isSoftware: true });
    });
  }

  it('gives up a real driver that has crashed twice', async () => {
    let opening = await standIn({ onCall: 'process.exit(3)' });
    for (let crashes = 0; crashes < 2; crashes++) {
      assert.deepEqual(opening, { isSoftware: false });
      gpu.call(CALL);
      assert.deepEqual(await nextEnd(), { kind: 'died', detail: 'exit status 3' });
      opening = await gpu.start();
    }
    assert.deepEqual(opening, { isSoftware: true });
  });

  it('tells a lost device from a crash, and only after the start', async () => {
    const events = [];
    const ended = nextEnd().then((end) => events.push(end));
    events.push(await standIn({ onOpen: `${OPEN}; process.send({ type: 'lost', detail: 'Reset.' })` }));
    await ended;
    assert.deepEqual(events, [{ isSoftware: false }, { kind: 'lost', detail: 'Reset.' }]);
  });

  it('takes a process that stops answering for a lost device', async () => {
    await standIn({});
    const ended = nextEnd();
    mock.timers.enable({ apis: ['setTimeout'] });
    gpu.call(CALL);
    mock.timers.tick(60_000);
    assert.deepEqual(await ended, { kind: 'lost', detail: 'No answer came for 60 seconds.' });
  });

  it('asks for Node.js only when nothing else went wrong', async () => {
    const programs = [process.execPath, path.join(folder, 'absent')];
    assert.deepEqual(await standIn({ onOpen: trouble('runtime'), programs: programs.toReversed() }), {
      trouble: { kind: 'runtime', detail: 'Why.' },
    });
    assert.equal((await standIn({ programs: programs.slice(1) })).trouble.kind, 'needs-node');
    assert.deepEqual(await standIn({ programs: programs.toReversed() }), { isSoftware: false });
  });

  it('starts nothing more once it is stopped', async () => {
    const starting = standIn({});
    gpu.stop();
    assert.equal(await starting, undefined);
  });
});
