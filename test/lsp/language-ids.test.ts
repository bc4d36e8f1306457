import assert from 'node:assert/strict';
import { inFrag } from '../support/features';
import { folderWith, startServer } from '../support/lsp';

describe('a .shader file under the language id of another extension', () => {
  const GODOT = 'shader_type canvas_item;\nvoid fragment() { COLOR = vec4(1.0); }\n';
  let folder;
  let server;
  beforeEach(async () => {
    folder = folderWith({
      'Unity/Assets/a.txt': '',
      'Unity/ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 6000.0.1f1',
    });
    server = await startServer({ initializationOptions: { diagnosticsDelay: 0 } });
  });
  afterEach(async () => {
    await server.stop();
    folder.remove();
  });

  it('is checked when its text, its project or its id is of an engine, and otherwise left alone', async () => {
    const [unity, inProject, godot] = ['a.shader', 'Unity/Assets/b.shader', 'c.shader'].map((name) =>
      folder.uri(name),
    );
    await server.open(godot, GODOT, 'gdshader');
    await server.open(inProject, GODOT, 'zeta-fx');
    await server.codes(inProject, 'unknown-command');
    await server.open(unity, inFrag('return missing;'), 'zeta-fx');
    await server.codes(unity, 'undeclared-name');
    await server.open(folder.uri('d.shader'), GODOT, 'shaderlab');
    await server.codes(folder.uri('d.shader'), 'unknown-command');
    assert.ok(!JSON.stringify(server.received).includes(godot));
  });
});
