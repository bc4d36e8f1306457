import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { cg, inFrag } from '../support/features';
import { folderWith, positionOf, startServer } from '../support/lsp';

const RICH_CLIENT = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
  },
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { honorsChangeAnnotations: true },
  },
};
const GLOW = inFrag('/* 🔥 */ return _Glow * _Time;', 'float _Glow;', '_Glow ("Glow", Range(0, 1)) = 0.5');
const USES_INCLUDE = inFrag('return f();', '#include "f.hlsl"');
const DEFINES_F = 'float f() { return 1; }';

describe('the language server', function () {
  this.timeout(60_000);
  let folder;
  let server;

  async function start(files, { rich = false, configuration = undefined, options = {} } = {}) {
    folder = folderWith(files);
    const initializationOptions = {
      libraryDocuments: rich,
      inactiveRanges: rich,
      diagnosticsDelay: 0,
      ...options,
    };
    server = await startServer(
      { rootUri: folder.uri(), capabilities: rich ? RICH_CLIENT : {}, initializationOptions },
      configuration,
    );
  }
  async function open(path, text) {
    await server.open(folder.uri(path), text);
    return folder.uri(path);
  }
  afterEach(async () => {
    assert.equal(await server.stop(), 0);
    folder.remove();
    assert.deepEqual(
      server.received.filter(({ method }) => method === 'window/logMessage'),
      [],
    );
  });

  it('follows incremental edits, after an emoji too', async () => {
    await start({});
    const uri = await open('a b/é.shader', GLOW);
    await server.codes(uri);
    const at = positionOf(GLOW, '_Glow *');
    assert.match((await server.at('hover', uri, at)).contents.value, /Range\(0, 1\)/);
    await server.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: 2 },
      contentChanges: [{ range: { start: at, end: at }, text: 'x' }],
    });
    const { version, diagnostics } = await server.next(
      'textDocument/publishDiagnostics',
      (params) => params.version === 2,
    );
    const error = diagnostics.find(({ severity }) => severity === 1);
    assert.deepEqual(
      [version, error.code, error.range.start],
      [2, 'undeclared-name', { ...at, character: at.character - 1 }],
    );
    await server.connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
    await server.codes(uri);
  });

  it('answers every request that it announces', async () => {
    await start({}, { rich: true });
    const text = inFrag(
      'return pick(_Glow, 2);',
      'float _Glow;\nfloat pick(float first, float second) {\n return first;\n}',
      '_Glow ("", Color) = (1, 0, 0, 1)',
    );
    const uri = await open('A.shader', text);
    const at = positionOf(text, 'pick(_Glow');
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const options = { tabSize: 2, insertSpaces: true };
    const lists = {
      definition: {},
      references: { context: { includeDeclaration: true } },
      documentHighlight: {},
      documentSymbol: {},
      documentLink: {},
      foldingRange: {},
      selectionRange: { positions: [at] },
      inlayHint: { range },
      documentColor: {},
      prepareCallHierarchy: {},
      formatting: { options },
      rangeFormatting: { options, range },
    };
    for (const [method, rest] of Object.entries(lists))
      assert.ok((await server.at(method, uri, at, rest)).length > 0, method);
    assert.ok((await server.at('semanticTokens/full', uri, at)).data.length > 0);
    assert.match(
      (await server.at('signatureHelp', uri, positionOf(text, '2);'))).signatures[0].label,
      /pick/,
    );
    assert.equal(
      (await server.connection.sendRequest('workspace/symbol', { query: 'pick' }))[0].location.uri,
      uri,
    );
    const [item] = await server.at('prepareCallHierarchy', uri, at);
    assert.equal(
      (await server.connection.sendRequest('callHierarchy/incomingCalls', { item }))[0].from.name,
      'frag',
    );
    const { items } = await server.at('completion', uri, at);
    assert.match(
      (
        await server.connection.sendRequest(
          'completionItem/resolve',
          items.find(({ label }) => label === 'pick'),
        )
      ).detail,
      /float pick/,
    );
    assert.equal((await server.connection.sendRequest('sconce/previewPlan', { uri })).status, 'ok');
  });

  it('closes the list of suggestions when an edit finishes the word, and lists it when asked again', async () => {
    await start({});
    const text = inFrag('return saturat;');
    const uri = await open('A.shader', text);
    const { line } = positionOf(text, 'saturat;');
    const [before, after] = [0, 1].map((typed) => ({
      line,
      character: 'return saturat'.length + typed,
    }));
    const offers = async (position) =>
      (await server.at('completion', uri, position)).items.some(({ label }) => label === 'saturate');
    assert.equal(await offers(before), true);
    await server.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: 2 },
      contentChanges: [{ range: { start: before, end: before }, text: 'e' }],
    });
    assert.deepEqual([await offers(after), await offers(after)], [false, true]);
  });

  it('takes a URI as other editors spell it, with C: for a drive, and answers in that spelling', async () => {
    await start({ 'a@(1)/f.hlsl': '' });
    const [shader, header] = ['A.shader', 'f.hlsl'].map(
      (name) => pathToFileURL(join(folder.root, 'a@(1)', name)).href,
    );
    assert.notEqual(header, folder.uri('a@(1)/f.hlsl'));
    await server.open(header, DEFINES_F);
    await server.open(shader, USES_INCLUDE);
    await server.codes(shader);
    assert.equal((await server.at('definition', shader, positionOf(USES_INCLUDE, 'f();')))[0].uri, header);
  });

  it('works on an untitled document', async () => {
    await start({});
    await server.open('untitled:Untitled-1', inFrag('return _Tmie;'));
    await server.codes('untitled:Untitled-1', 'undeclared-name');
  });

  it("serves the library as documents, or as files to a client that can't", async () => {
    await start({});
    const uri = await open('A.shader', GLOW);
    const [onDisk] = await server.at('definition', uri, positionOf(GLOW, '_Time'));
    const text = readFileSync(fileURLToPath(onDisk.uri), 'utf8');
    await server.open(onDisk.uri, text);
    assert.match((await server.at('hover', onDisk.uri, onDisk.range.start)).contents.value, /float4 _Time/);
    await server.stop();

    server = await startServer({ initializationOptions: { libraryDocuments: true } });
    await server.open(uri, GLOW);
    const [served] = await server.at('definition', uri, positionOf(GLOW, '_Time'));
    assert.equal(await server.connection.sendRequest('sconce/libraryDocument', { uri: served.uri }), text);
  });

  it('asks to confirm the edits of scripts, and gives the reason of a refusal', async () => {
    await start({ 'A.shader': GLOW, 'A.cs': 'm.SetFloat("_Glow", 1);' }, { rich: true });
    const uri = await open('A.shader', GLOW);
    const { documentChanges, changeAnnotations } = await server.at('rename', uri, positionOf(GLOW, '_Glow'), {
      newName: '_Heat',
    });
    const needsConfirmation = ({ edits }) => changeAnnotations[edits[0].annotationId].needsConfirmation;
    assert.deepEqual(
      documentChanges.map((change) => [
        change.textDocument.version,
        change.edits.length,
        needsConfirmation(change),
      ]),
      [
        [1, 3, false],
        [null, 1, true],
      ],
    );
    await assert.rejects(server.at('rename', uri, positionOf(GLOW, '_Time'), { newName: 'a' }), /library/);
  });
  it('leaves scripts alone, and says so, where the client cannot confirm', async () => {
    await start({ 'A.shader': GLOW, 'A.cs': 'm.SetFloat("_Glow", 1);' });
    const uri = await open('A.shader', GLOW);
    assert.deepEqual(
      Object.keys((await server.at('rename', uri, positionOf(GLOW, '_Glow'), { newName: '_Heat' })).changes),
      [uri],
    );
    assert.match((await server.next('window/showMessage')).message, /still in A\.cs/);
  });

  it('sends inactive ranges, which follow the chosen variant', async () => {
    await start({}, { rich: true });
    const uri = await open(
      'A.shader',
      inFrag('#ifdef ON\nreturn typo;\n#endif\nreturn 1;', '#pragma multi_compile _ ON'),
    );
    assert.equal((await server.next('sconce/inactiveRanges')).ranges.length, 1);
    const options = await server.connection.sendRequest('sconce/chooseVariant', {
      uri,
      choice: { keywords: ['ON'] },
    });
    assert.equal(options.keywordSets[0].active, 'ON');
    assert.deepEqual(await server.next('sconce/variantChanged'), { uri });
    await server.codes(uri, 'undeclared-name');
    await server.next('sconce/inactiveRanges', ({ ranges }) => ranges.length === 0);
  });

  it('checks a shader again when its include is edited', async () => {
    await start({ 'f.hlsl': DEFINES_F });
    const uri = await open('A.shader', USES_INCLUDE);
    await server.codes(uri);
    await open('f.hlsl', '');
    await server.codes(uri, 'undeclared-name');
  });
  it('picks up changes that the client reports', async () => {
    await start({}, { rich: true });
    assert.equal(
      (await server.next('client/registerCapability')).registrations[0].method,
      'workspace/didChangeWatchedFiles',
    );
    const uri = await open('A.shader', USES_INCLUDE);
    await server.codes(uri, 'missing-include');
    folder.write('f.hlsl', DEFINES_F);
    await server.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: folder.uri('f.hlsl'), type: 1 }],
    });
    await server.codes(uri);
  });
  it('watches the disk itself for a client that does not', async () => {
    await start({ 'f.hlsl': DEFINES_F });
    const uri = await open('A.shader', USES_INCLUDE);
    await server.codes(uri);
    folder.write('f.hlsl', '');
    await server.codes(uri, 'undeclared-name');
  });

  it('keeps the settings of each workspace folder apart', async () => {
    const configuration = ({ scopeUri, section }) =>
      section === 'sconce' && scopeUri?.endsWith('/one')
        ? { includePaths: ['../shared', 7], diagnostics: 'nonsense' }
        : null;
    await start({ 'shared/f.hlsl': DEFINES_F }, { rich: true, configuration });
    const added = ['one', 'two'].map((name) => ({ name, uri: folder.uri(name) }));
    await server.connection.sendNotification('workspace/didChangeWorkspaceFolders', {
      event: { added, removed: [] },
    });
    await server.codes(await open('one/A.shader', USES_INCLUDE));
    await server.codes(await open('two/B.shader', USES_INCLUDE.replace('Test', 'B')), 'missing-include');
  });
  it('ignores the folders that an untrusted workspace names', async () => {
    await start(
      { 'shared/f.hlsl': DEFINES_F },
      { rich: true, configuration: () => ({ includePaths: ['shared'] }), options: { trusted: false } },
    );
    await server.codes(await open('A.shader', USES_INCLUDE), 'missing-include');
  });
  it('takes settings from a client that only sends them', async () => {
    await start({});
    const uri = await open('A.shader', USES_INCLUDE);
    await server.codes(uri, 'missing-include');
    await server.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { sconce: { diagnostics: { levels: { 'missing-include': 'off' } } } },
    });
    await server.codes(uri);
  });

  it('answers other requests during a long one, and cancels it', async () => {
    const big = cg(Array.from({ length: 400 }, (_, n) => `float f${n}() { return _Time.x; }`).join('\n'));
    await start(
      Object.fromEntries(
        Array.from({ length: 400 }, (_, n) => [`S${n}.shader`, big.replace('Test', `S${n}`)]),
      ),
    );
    const uri = await open('A.shader', GLOW);
    const source = new CancellationTokenSource();
    const params = {
      textDocument: { uri },
      position: positionOf(GLOW, '_Time'),
      context: { includeDeclaration: false },
    };
    const long = server.connection.sendRequest('textDocument/references', params, source.token);
    assert.ok(await server.at('hover', uri, params.position));
    source.cancel();
    await assert.rejects(long, { code: -32800 });
  });

  it('logs a feature that throws, and lives on', async () => {
    await start({});
    const uri = await open('A.shader', GLOW);
    assert.equal(await server.at('hover', uri, null), null);
    assert.match((await server.next('window/logMessage')).message, /^Hover failed: TypeError/);
    assert.ok(await server.at('hover', uri, positionOf(GLOW, '_Time')));
  });
});
