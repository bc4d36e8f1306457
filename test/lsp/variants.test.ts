import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { Variants } from '../../client/src/editor/variants';
import { Choices } from '../../client/src/kept/choices';
import { folderWith, startServer } from '../support/lsp';
import { program, shader } from '../support/plan';

const pass = `Pass { ${program('\n#if _WET\nreturn 7001;\n#endif\nreturn 1;', '#pragma shader_feature _WET\n#pragma multi_compile LOW HIGH')} }`;
const FILES = {
  'A.shader': shader(pass + pass),
  'A.shader.meta': 'guid: aa\n',
  'A.mat':
    '--- !u!21 &2100000\nMaterial:\n  m_Shader: {fileID: 4800000, guid: aa, type: 3}\n  m_ShaderKeywords: _WET\n',
};

describe('variants over the protocol', () => {
  let folder;
  let server;
  let uri;
  const request = (method, ...params) => server.connection.sendRequest(`sconce/${method}`, ...params);
  const active = async () => (await request('variantOptions', { uri })).keywordSets.map((set) => set.active);
  const isWet = ({ plan }) => plan.passes[0].fragment.code.includes('7001');

  beforeEach(async () => {
    folder = folderWith(FILES);
    uri = folder.uri('A.shader');
    server = await startServer({ rootUri: folder.uri() });
    await server.open(uri, FILES['A.shader']);
  });
  afterEach(async () => {
    assert.equal(await server.stop(), 0);
    folder.remove();
  });

  it('leave the editor alone for a client that does not ask it to follow', async () => {
    const result = await request('previewPlan', {
      uri,
      choices: { keywords: [], keywordsOff: [], values: {} },
    });
    assert.ok(isWet(result));
    assert.deepEqual(result.materials, [folder.uri('A.mat')]);
    assert.deepEqual(await active(), [undefined, 'LOW']);
    assert.ok(
      !isWet(await request('previewPlan', { uri, choices: { keywords: [], keywordsOff: ['_WET'] } })),
    );
    const { choice } = await request('chooseVariant', { uri, choice: { keywords: ['HIGH', '_WET'] } });
    assert.deepEqual([choice, await active()], [{ keywords: ['HIGH', '_WET'] }, ['_WET', 'HIGH']]);
  });

  it('have the editor follow the preview until it closes, and say so once', async () => {
    await request('previewPlan', { uri, leadsEditor: true });
    await request('previewPlan', { uri, leadsEditor: true });
    assert.deepEqual(await active(), ['_WET', 'LOW']);
    const changes = () => server.received.filter(({ method }) => method === 'sconce/variantChanged');
    assert.deepEqual(
      changes().map(({ params }) => params),
      [{ uri }],
    );
    await request('previewClosed', {});
    assert.deepEqual([await active(), changes().length], [[undefined, 'LOW'], 2]);
  });

  it('are restored from workspace state of version 1, which stays as it is', async () => {
    const stored = { [uri]: { keywords: ['HIGH'], keywordsOff: ['_WET'], pass: 'Pass 1' } };
    const state = new Map([['v1/variants', structuredClone(stored)]]);
    let started;
    const client = {
      request: (method, params) => server.connection.sendRequest(method, params),
      onDidStart: (listener) => ((started = listener), { dispose() {} }),
    };
    const memento = { get: (key) => state.get(key), update: (key, value) => state.set(key, value) };
    new Variants(client, new Choices(memento));
    started();
    await server.next('sconce/variantChanged');
    assert.ok(!isWet(await request('previewPlan', { uri, leadsEditor: true })));
    assert.deepEqual((await request('variantOptions', { uri })).choice, stored[uri]);
    assert.deepEqual(await active(), [undefined, 'HIGH']);
    assert.deepEqual([...state], [['v1/variants', stored]]);
  });

  it('can be cleared for a file that is gone, so that the next of its name starts without them', async () => {
    const other = folder.uri('Other.shader');
    await server.open(other, FILES['A.shader']);
    await request('chooseVariant', { uri: other, choice: { keywords: ['HIGH'] } });
    await server.connection.sendNotification('textDocument/didClose', { textDocument: { uri: other } });
    assert.equal(await request('chooseVariant', { uri: other, choice: {} }), null);
    await server.open(other, FILES['A.shader']);
    assert.deepEqual((await request('variantOptions', { uri: other })).choice, {});
  });

  it('answer other requests during a long plan, and stop it when it is cancelled', async () => {
    const long = folder.uri('Long.shader');
    await server.open(long, shader(pass.repeat(1000)));
    const source = new CancellationTokenSource();
    const planned = request('previewPlan', { uri: long }, source.token);
    assert.deepEqual(await active(), [undefined, 'LOW']);
    source.cancel();
    await assert.rejects(planned, { code: LSPErrorCodes.RequestCancelled });
  });

  it('still give a plan while another file keeps changing', async () => {
    const long = folder.uri('Long.shader');
    await server.open(long, shader(pass.repeat(100)));
    let result;
    const planned = request('previewPlan', { uri: long }).then(
      (answer) => (result = answer),
      (error) => (result = error),
    );
    for (let version = 2; !result; version++) {
      await server.connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text: `${FILES['A.shader']} // ${version}` }],
      });
      await request('libraryDocument', { uri });
    }
    assert.equal((await planned).plan.passes.length, 100);
  });
});
