import assert from 'node:assert/strict';
import {
  existsSync,
  linkSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { inFrag } from '../support/features';
import { CAN_LINK, folderWith, positionOf, startServer } from '../support/lsp';

/** It promises to report changes and never does, as VS Code does for excluded, linked and outside folders. */
const SILENT_CLIENT = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
const DEFINES_F = 'float f() { return 1; }';
const DEFINES_G = 'float g() { return 1; }';
const including = (path) => inFrag('return f();', `#include "${path}"`);
const manifest = (dependencies = {}) => JSON.stringify({ dependencies });

/** Windows refuses to move or remove a folder in the moment in which any process reads in it. */
function retrying(operation) {
  for (const deadline = Date.now() + 5000; ;) {
    try {
      return operation();
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'ENOTEMPTY'].includes(error.code) || Date.now() > deadline) throw error;
    }
  }
}

describe('the server follows the disk', () => {
  let folder;
  let server;
  const at = (path) => join(folder.root, path);
  const remove = (path) => retrying(() => rmSync(at(path), { recursive: true, force: true }));
  const link = (target, path) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    symlinkSync(at(target), at(path), 'junction');
  };
  const start = (capabilities, options = {}) =>
    startServer({
      rootUri: folder.uri('game'),
      capabilities,
      initializationOptions: { diagnosticsDelay: 0, ...options },
    });
  afterEach(async () => {
    await server.stop();
    folder.remove();
  });

  for (const [client, capabilities] of Object.entries({ 'does not watch': {}, 'misses it': SILENT_CLIENT })) {
    describe(`for a client that ${client}`, () => {
      /** Returns a function that makes a change and waits for the shader to have these codes. */
      async function open(include, files, prepare = () => {}) {
        folder = folderWith({
          'game/Packages/manifest.json': manifest(),
          'game/Assets/A.shader': '',
          ...files,
        });
        prepare();
        server = await start(capabilities);
        const uri = folder.uri('game/Assets/A.shader');
        await server.open(uri, including(include));
        await server.codes(uri);
        return (change, ...codes) => {
          server.received.length = 0;
          change();
          return server.codes(uri, ...codes);
        };
      }

      it('after a folder is removed and restored', async () => {
        const file = 'game/Assets/lib/deep/f.hlsl';
        const expect = await open('lib/deep/f.hlsl', { [file]: DEFINES_F });
        await expect(() => remove('game/Assets/lib'), 'missing-include');
        await expect(() => folder.write(file, DEFINES_F));
        await expect(() => (remove('game/Assets/lib'), folder.write(file, DEFINES_G)), 'undeclared-name');
        await expect(() => folder.write(file, DEFINES_F));
      });

      for (const name of ['f.inc', 'no-ending', 'Samples~/f.tmp', 'node_modules/f.hlsl']) {
        it(`in an include named ${name}`, async () => {
          const file = `game/Assets/${name}`;
          const expect = await open(name, { [file]: DEFINES_F });
          await expect(() => folder.write(file, DEFINES_G), 'undeclared-name');
          await expect(() => remove(file), 'missing-include');
          await expect(() => folder.write(file, DEFINES_F));
        });
      }

      it('in a file: package outside the workspace', async () => {
        const expect = await open('Packages/com.x/f.hlsl', {
          'game/Packages/manifest.json': manifest({ 'com.x': 'file:../../x' }),
          'x/f.hlsl': DEFINES_F,
        });
        await expect(() => folder.write('x/f.hlsl', DEFINES_G), 'undeclared-name');
        await expect(() => remove('x'), 'missing-include');
        await expect(() => folder.write('x/f.hlsl', DEFINES_F));
      });

      it('when Unity replaces a package in its cache', async () => {
        const cached = (version) => `game/Library/PackageCache/com.x@${version}`;
        const expect = await open('Packages/com.x/f.hlsl', { [`${cached(1)}/f.hlsl`]: DEFINES_F });
        await expect(
          () => (remove(cached(1)), folder.write(`${cached(2)}/f.hlsl`, DEFINES_G)),
          'undeclared-name',
        );
        await expect(() => remove('game/Library'), 'missing-include');
        await expect(() => folder.write(`${cached(3)}/f.hlsl`, DEFINES_F));
      });

      it('after a write through a hard link that keeps the size and the time', async () => {
        const expect = await open('f.hlsl', { 'other.hlsl': DEFINES_F }, () =>
          linkSync(at('other.hlsl'), at('game/Assets/f.hlsl')),
        );
        const { atime, mtime } = statSync(at('other.hlsl'));
        const write = () => (
          folder.write('other.hlsl', DEFINES_G),
          utimesSync(at('other.hlsl'), atime, mtime)
        );
        await expect(write, 'undeclared-name');
      });

      if (CAN_LINK) {
        it('in a linked package, also when its target goes, returns or is another', async () => {
          const files = { 'one/f.hlsl': DEFINES_F, 'two/f.hlsl': DEFINES_G };
          const expect = await open('Packages/com.x/f.hlsl', files, () => link('one', 'game/Packages/com.x'));
          await expect(() => folder.write('one/f.hlsl', DEFINES_G), 'undeclared-name');
          await expect(() => remove('one'), 'missing-include');
          await expect(() => folder.write('one/f.hlsl', DEFINES_F));
          await expect(
            () => (remove('game/Packages/com.x'), link('two', 'game/Packages/com.x')),
            'undeclared-name',
          );
        });
      }
    });
  }

  it('tells a client that asks, so that its preview can follow', async () => {
    folder = folderWith({ 'game/f.inc': DEFINES_F });
    server = await start(SILENT_CLIENT, { filesChanged: true });
    await server.open(folder.uri('game/A.shader'), including('f.inc'));
    await server.codes(folder.uri('game/A.shader'));
    folder.write('game/f.inc', DEFINES_G);
    assert.deepEqual(await server.next('sconce/filesChanged'), {});
  });

  describe('through random file operations', () => {
    const FOLDERS = ['game/Assets/lib', 'game/Packages/com.x', 'game/Library/PackageCache/com.x@1', 'x', 'y'];
    const NAMES = ['f.hlsl', 'g.inc', 'deep/h.hlsl', 'Other.shader'];
    const INCLUDES = [
      'lib/f.hlsl',
      'lib/g.inc',
      'lib/deep/h.hlsl',
      'Packages/com.x/f.hlsl',
      'Packages/com.x/g.inc',
    ];
    const SHADER = inFrag('return _Time + shared0;', INCLUDES.map((path) => `#include "${path}"`).join('\n'));
    const MANIFESTS = [manifest(), manifest({ 'com.x': 'file:../../x' }), '{ broken'];

    const anyFolder = fc.constantFrom(...FOLDERS);
    const anyFile = fc.tuple(anyFolder, fc.constantFrom(...NAMES)).map((parts) => parts.join('/'));
    const write = fc.tuple(fc.constant('write'), anyFile, fc.nat(3));
    const operation = fc.oneof(
      { weight: 4, arbitrary: write },
      fc.tuple(fc.constant('remove'), fc.oneof(anyFile, anyFolder)),
      fc.tuple(fc.constant('move'), anyFolder, anyFolder),
      fc.tuple(fc.constant('move'), anyFile, anyFile),
      fc.tuple(fc.constant('manifest'), fc.constantFrom(...MANIFESTS)),
      ...(CAN_LINK
        ? [fc.tuple(fc.constant('link'), fc.constantFrom('x', 'y'), fc.constantFrom(...FOLDERS.slice(0, 3)))]
        : []),
    );
    const OPERATIONS = {
      write(path, n) {
        const code = `static float shared${n} = ${n};\n${n % 2 ? '#include "deep/h.hlsl"' : ''}`;
        folder.write(
          path,
          path.endsWith('.shader') ? inFrag('return _Time;').replace('Test', `Other${n}`) : code,
        );
      },
      remove,
      move(from, to) {
        if (from === to || !existsSync(at(from))) return;
        remove(to);
        mkdirSync(dirname(at(to)), { recursive: true });
        retrying(() => renameSync(at(from), at(to)));
      },
      manifest: (text) => folder.write('game/Packages/manifest.json', text),
      link: (target, path) => (remove(path), link(target, path)),
    };

    function perform([name, ...operands]) {
      try {
        OPERATIONS[name](...operands);
      } catch (error) {
        // The way leads through a link to nothing, or through a loop of links.
        if (!['ENOENT', 'ELOOP', 'EEXIST'].includes(error.code)) throw error;
      }
    }

    async function answersOf(one) {
      const uri = folder.uri('game/Assets/A.shader');
      const references = { context: { includeDeclaration: false } };
      const ask = async () => ({
        links: await one.at('documentLink', uri),
        definition: await one.at('definition', uri, positionOf(SHADER, 'shared0')),
        references: await one.at('references', uri, positionOf(SHADER, '_Time'), references),
        symbols: await one.connection.sendRequest('workspace/symbol', { query: 'shared' }),
      });
      const answers = await ask().catch((error) => error.message);
      const published = one.received.findLast(({ method }) => method === 'textDocument/publishDiagnostics');
      return { answers, diagnostics: published?.params.diagnostics };
    }

    async function withShaderOpen() {
      const started = await start({});
      await started.open(folder.uri('game/Assets/A.shader'), SHADER);
      while (!(await answersOf(started)).diagnostics) await sleep(20);
      return started;
    }

    for (const seed of (process.env.SCONCE_SEEDS ?? '1,2').split(',').map(Number)) {
      it(`and answers as a fresh server does, with seed ${seed}`, async function () {
        this.timeout(300_000);
        folder = folderWith({ 'game/Packages/manifest.json': manifest(), 'game/Assets/A.shader': SHADER });
        fc.sample(write, { seed, numRuns: 20 }).forEach(perform);
        server = await withShaderOpen();
        const distinct = new Set();
        const rounds = fc.sample(fc.array(operation, { minLength: 2, maxLength: 6 }), { seed, numRuns: 8 });
        for (const round of rounds) {
          for (const each of round) {
            perform(each);
            await answersOf(server);
          }
          const fresh = await withShaderOpen();
          let [actual, expected] = [];
          for (
            let attempt = 0;
            attempt < 200 && !(actual && isDeepStrictEqual(actual, expected));
            attempt++
          ) {
            if (attempt > 0) await sleep(100);
            [actual, expected] = [await answersOf(server), await answersOf(fresh)];
          }
          await fresh.stop();
          assert.deepEqual(actual, expected, `after ${JSON.stringify(round)}`);
          distinct.add(JSON.stringify(expected));
        }
        assert.ok(
          distinct.size > rounds.length / 2,
          'The operations changed too few answers to test anything.',
        );
      });
    }
  });
});
