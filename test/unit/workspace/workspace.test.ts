import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { LanguageService } from '../../../server/src/features/language-service';
import { createNodePlatform } from '../../../server/src/node/platform';
import { loadEngines } from '../../../server/src/node/workspace';
import { finish } from '../../../server/src/text/task';
import { CANCELLED, runInSlices } from '../../../server/src/workspace/scheduler';
import { parentUri } from '../../../server/src/text/uri';
import { canonicalUri } from '../../../server/src/workspace/uri';
import { Workspace } from '../../../server/src/workspace/workspace';
import { inFrag, sbox } from '../../support/features';
import { fixture, memoryFileSystem, ROOT, uriOf } from '../../support/workspace';

const codes = (workspace, uri) =>
  finish(new LanguageService(workspace).diagnostics(uri)).map(
    ({ code, span }) => `${code} ${JSON.stringify(span.file.positionAt(span.start))}`,
  );

const relevant = (workspace, paths) =>
  paths.filter((path) => workspace.tree.relevantAmong([{ uri: uriOf(path), kind: 'created' }]).length > 0);

describe('the workspace', () => {
  it('tells the engine from the content', async () => {
    const { workspace } = await fixture({ 'a.shader': inFrag(''), 'b.shader': sbox('') });
    assert.deepEqual(
      ['a.shader', 'b.shader'].map((path) => workspace.model(uriOf(path)).engine),
      ['unity', 'sbox'],
    );
  });
  it('counts no include in a comment', async () => {
    const { workspace, uri } = await fixture({
      'a.hlsl': '',
      'b.shader': '#include "a.hlsl"',
      'c.shader': '/*\n#include "a.hlsl"\n*/',
    });
    const scope = { folder: ROOT, isProject: true };
    finish(workspace.index.build(scope));
    assert.deepEqual(workspace.index.includersOf(uri, scope), [uriOf('b.shader')]);
  });
  it('locates a file in any letter case, preferring the exact one', async () => {
    const { project } = await fixture({ 'Lib é/a.hlsl': '', 'Lib é/A.hlsl': '', 'x/y.hlsl': '' });
    assert.equal(project.locate(`${ROOT}/x`, '..\\lib E\u0301/./a.hlsl'), uriOf('Lib é/a.hlsl'));
    assert.equal(project.locate(ROOT, 'Lib é/A.hlsl'), uriOf('Lib é/A.hlsl'));
    assert.equal(project.locate(ROOT, 'x/absent'), undefined);
  });
  it("passes over Unity's generated folders, but for packages", async () => {
    const kept = ['Assets/Library/a.shader', 'Assets/Temp/b.shader', 'Library/PackageCache/p/c.shader'];
    const skipped = ['Library/Artifacts/d.shader', 'Temp/e.shader', '.git/f.shader'];
    const { workspace } = await fixture(Object.fromEntries([...kept, ...skipped].map((path) => [path, ''])));
    assert.deepEqual(workspace.tree.filesUnder(ROOT, ['.shader']), kept.map(uriOf));
    assert.deepEqual(relevant(workspace, [...kept, ...skipped]), kept);
  });
  it('minds a new file only where one of its name or kind was looked for', async () => {
    const { workspace, uri } = await fixture({
      'a/b/c/x.shader': inFrag('return 1;', '#include "Samples~/f.inc"'),
    });
    finish(new LanguageService(workspace).diagnostics(uri));
    const minded = ['a/b/c/samples~', 'a/b/c/y.hlsl', 'a/ProjectSettings'];
    assert.deepEqual(
      relevant(workspace, [...minded, 'a/notes.txt', 'a/b/c/x.shader.tmp', 'other/f.inc']),
      minded,
    );
  });
  it('keeps a model until a file that it read changes', async () => {
    const { workspace, uri, disk } = await fixture({
      'a.shader': inFrag('return f();', '#include "f.hlsl"'),
      'f.hlsl': 'float f() { return 1; }',
      'other.hlsl': '',
    });
    assert.deepEqual(codes(workspace, uri), []);
    const model = workspace.model(uri);
    workspace.setText(uriOf('other.hlsl'), 'float a;');
    assert.equal(workspace.model(uri), model);
    disk.delete('f.hlsl');
    workspace.changedOnDisk([{ uri: uriOf('f.hlsl'), kind: 'deleted' }]);
    assert.match(codes(workspace, uri).join(), /^missing-include/);
  });
  for (const asset of ['a.shader.meta', 'Red.mat', 'red.vmat', 'Player.cs']) {
    it(`keeps a compilation while ${asset} comes, changes and goes`, async () => {
      const { workspace, uri, disk } = await fixture({ 'a.shader': inFrag('return 1;') });
      assert.deepEqual(codes(workspace, uri), []);
      const compilation = workspace.compilation(uri);
      for (const kind of ['created', 'changed', 'deleted']) {
        if (kind === 'deleted') disk.delete(asset);
        else disk.set(asset, kind);
        workspace.changedOnDisk([{ uri: uriOf(asset), kind }]);
        assert.equal(workspace.compilation(uri), compilation, kind);
      }
    });
  }
  it('follows a script that a shader includes', async () => {
    const { workspace, uri, disk } = await fixture({
      'a.shader': inFrag('return N;', '#include "Shared.cs"'),
    });
    assert.match(codes(workspace, uri).join(), /^missing-include/);
    disk.set('Shared.cs', '#define N 1');
    workspace.changedOnDisk([{ uri: uriOf('Shared.cs'), kind: 'created' }]);
    assert.deepEqual(codes(workspace, uri), []);
    disk.set('Shared.cs', '#define M 1');
    workspace.changedOnDisk([{ uri: uriOf('Shared.cs'), kind: 'changed' }]);
    assert.match(codes(workspace, uri).join(), /^undeclared/);
  });
  it("follows the project's version, even after an asset has changed", async () => {
    const version = 'ProjectSettings/ProjectVersion.txt';
    const { workspace, uri, disk } = await fixture({
      'Assets/a.shader': inFrag('return N;', '#if UNITY_VERSION >= 202200\n#define N 1\n#endif'),
      [version]: 'm_EditorVersion: 2022.3.1f1',
    });
    assert.deepEqual(codes(workspace, uri), []);
    workspace.changedOnDisk([{ uri: uriOf('Assets/a.shader.meta'), kind: 'changed' }]);
    disk.set(version, 'm_EditorVersion: 2021.3.1f1');
    workspace.changedOnDisk([{ uri: uriOf(version), kind: 'changed' }]);
    assert.match(codes(workspace, uri).join(), /^undeclared/);
  });
  it('finds a shader by its unsaved name', async () => {
    const { workspace, uri } = await fixture({ 'a.shader': '', 'b.shader': 'Shader "Old" {}' });
    assert.ok(workspace.findShader('Old', uri));
    workspace.setText(uriOf('b.shader'), 'Shader "New" {}');
    assert.deepEqual(workspace.project(uri).shaderNames(uri), ['New']);
    assert.deepEqual(
      [workspace.findShader('Old', uri), workspace.findShader('New', uri).file.name],
      [undefined, 'b.shader'],
    );
  });
  it('takes two spellings for one file where the system does', async () => {
    const files = memoryFileSystem(new Map([['Lib/f.hlsl', '']]));
    const workspace = new Workspace({ files, engines: await loadEngines(), ignoresCase: true });
    workspace.setText(uriOf('a.shader'), inFrag('return f();', '#include "Lib/f.hlsl"'));
    workspace.setText(uriOf('lib/F.hlsl'), 'float f() { return 1; }');
    assert.deepEqual(codes(workspace, uriOf('a.shader')), []);
  });
  it('spells a Windows path one way', () => {
    assert.equal(canonicalUri('file:///C:/My Game/'), 'file:///c%3A/My%20Game');
    assert.deepEqual(['file:///c%3A/a', 'file:///c%3A', 'file:///', 'untitled:a'].map(parentUri), [
      'file:///c%3A',
      'file:///',
      undefined,
      undefined,
    ]);
  });

  // The second byte of 表 in Shift-JIS is a backslash, which would carry the comment over the next line.
  for (const [encoding, word, addBOM] of [
    ['utf8', '🔥', true],
    ['utf16le', '🔥', true],
    ['utf16be', '光', false],
    ['gbk', '颜色', false],
    ['shiftjis', 'の表', false],
    ['latin1', 'café', false],
  ]) {
    for (const lineEnd of ['\r\n', '\r']) {
      it(`finds the same in ${encoding} with ${JSON.stringify(lineEnd)}`, async () => {
        const texts = {
          'a.shader': inFrag(`/* ${word} */ return f() + typo;`, '#include "f.hlsl"'),
          'f.hlsl': `// ${word}\nfloat f() { return 1; }`,
        };
        const plain = await fixture(texts);
        const encoded = await fixture(
          Object.fromEntries(
            Object.entries(texts).map(([path, text]) => [
              path,
              iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM }),
            ]),
          ),
        );
        assert.equal(codes(plain.workspace, plain.uri).length, 1);
        assert.deepEqual(codes(encoded.workspace, encoded.uri), codes(plain.workspace, plain.uri));
      });
    }
  }

  it('lets other work run during a task, and drops a cancelled one', async () => {
    let cancelled = false;
    setTimeout(() => (cancelled = true));
    const endless = function* () {
      for (;;) yield;
    };
    assert.equal(await runInSlices(createNodePlatform().scheduler, endless(), () => cancelled), CANCELLED);
  });
});
