import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { inFrag } from '../support/features';
import { CLI, folderWith, positionOf, startServer } from '../support/lsp';

for (const [diskForm, otherForm] of [
  ['NFD', 'NFC'],
  ['NFC', 'NFD'],
]) {
  describe(`names in ${diskForm} on disk and ${otherForm} elsewhere`, () => {
    const onDisk = (text) => text.normalize(diskForm);
    const elsewhere = (text) => text.normalize(otherForm);
    const SHADER = inFrag('return f();', elsewhere('#include "ガラス/é.hlsl"'));
    const HEADER = 'float f() { return _Glow; }';
    const withGlow = SHADER.replace('#include', 'float _Glow;\n#include');
    let folder;
    let server;
    beforeEach(async () => {
      folder = folderWith({
        [onDisk('Café/Assets/Néon.shader')]: withGlow,
        [onDisk('Café/Assets/ガラス/é.hlsl')]: HEADER,
        [onDisk('Forêt/game.sbproj')]: '{}',
        [onDisk('Forêt/Assets/shaders/rosée.shader')]: 'PS { float g_flWet < UiType( Slider ); >; }',
        [onDisk('Forêt/Assets/a.vmat')]: elsewhere(
          'Layer0\n{\n\tshader "shaders/rosée.shader"\n\tg_flWet "1"\n}',
        ),
      });
      server = await startServer({
        rootUri: folder.uri(elsewhere('Café')),
        initializationOptions: { diagnosticsDelay: 0 },
      });
    });
    afterEach(async () => {
      await server.stop();
      folder.remove();
    });

    it("are one file, whose unsaved text counts, under the client's URI", async () => {
      const [shader, header] = ['Néon.shader', 'ガラス/é.hlsl'].map((path) =>
        folder.uri(elsewhere(`Café/Assets/${path}`)),
      );
      await server.open(shader, withGlow);
      await server.codes(shader);
      assert.equal((await server.connection.sendRequest('sconce/previewPlan', { uri: shader })).status, 'ok');
      await server.open(header, 'float f() { return 1; }');
      assert.equal((await server.at('definition', shader, positionOf(withGlow, 'f();')))[0].uri, header);
      await server.connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: header, version: 2 },
        contentChanges: [{ text: '' }],
      });
      await server.codes(shader, 'undeclared-name');
    });

    it('lead from an include file to the shader that includes it', async () => {
      const header = folder.uri(elsewhere('Café/Assets/ガラス/é.hlsl'));
      await server.open(header, HEADER);
      await server.codes(header);
      const [{ uri }] = await server.at('definition', header, positionOf(HEADER, '_Glow'));
      assert.match(decodeURIComponent(uri).normalize(), /Café\/Assets\/Néon\.shader$/);
    });

    it('lead from an s&box shader to its material', async () => {
      const text = 'MODES { Forward(); }\nPS { float g_flWet < UiType( Slider ); >; }';
      const shader = folder.uri(elsewhere('Forêt/Assets/shaders/rosée.shader'));
      await server.open(shader, text);
      const context = { includeDeclaration: true };
      const found = await server.at('references', shader, positionOf(text, 'g_flWet'), { context });
      assert.ok(
        found.some(({ uri }) => uri.endsWith('/a.vmat')),
        JSON.stringify(found),
      );
    });

    it('are found by the command, with wildcards too', () => {
      for (const path of ['Café/Assets/Néon.shader', 'Café/*/Né*.shader']) {
        const { stderr } = spawnSync(process.execPath, [CLI, 'check', elsewhere(path)], {
          cwd: folder.root,
          encoding: 'utf8',
        });
        assert.equal(stderr, '0 errors and 0 warnings in 1 file.\n');
      }
    });
  });
}
