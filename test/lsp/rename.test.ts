import assert from 'node:assert/strict';
import { inFrag } from '../support/features';
import { folderWith, positionOf, startServer } from '../support/lsp';

const ASKING = {
  workspace: { workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} } },
  textDocument: { rename: { honorsChangeAnnotations: true } },
};
const SHADER = inFrag('return _Glow;', 'float _Glow;', '_Glow ("Glow", Float) = 0.5');
const FILES = {
  'A.shader': SHADER,
  'A.shader.meta': 'guid: aa',
  'A.mat': 'm_Shader: {guid: aa}\n - _Glow: 1\n',
  'Sure.cs': 'Material m; m.SetFloat("_Glow", 1);',
  'Tween.cs': 'm.DOFloat(1, "_Glow", 2);',
  'Lamp.prefab': '  propertyName: _Glow\n',
  'Other.prefab': '  m_Name: My_Glow\n',
  'Pulse.anim': '    attribute: material._Glow\n',
};
const nameOf = (uri: string) => uri.split('/').at(-1);

describe('a rename over the protocol', function () {
  this.timeout(60_000);
  let folder;
  let server;

  async function rename(capabilities) {
    folder = folderWith(FILES);
    server = await startServer({ rootUri: folder.uri(), capabilities });
    await server.open(folder.uri('A.shader'), SHADER);
    return ask();
  }
  const ask = () =>
    server.at('rename', folder.uri('A.shader'), positionOf(SHADER, '_Glow'), { newName: '_Heat' });
  const change = (version: number, text: string) =>
    server.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: folder.uri('A.shader'), version },
      contentChanges: [{ text }],
    });
  function applyTo(...names: string[]) {
    for (const name of names) folder.write(name, FILES[name].replace('_Glow', '_Heat'));
    return change(9, SHADER.replaceAll('_Glow', '_Heat'));
  }

  afterEach(async () => {
    await server.stop();
    folder.remove();
  });

  it('asks about doubtful edits only, and afterwards names the files that were left', async () => {
    const { documentChanges, changeAnnotations } = await rename(ASKING);
    const asked = documentChanges.filter(
      ({ edits }) => changeAnnotations[edits[0].annotationId].needsConfirmation,
    );
    assert.equal(documentChanges.length, 5);
    assert.deepEqual(
      asked.map(({ textDocument }) => nameOf(textDocument.uri)),
      ['Tween.cs', 'Pulse.anim'],
    );
    await applyTo('Sure.cs', 'Pulse.anim');
    const { message } = await server.next('window/showMessage');
    assert.equal(message, "The old name '_Glow' is still in Tween.cs, A.mat, Lamp.prefab.");
  });

  it('says nothing about a rename that was discarded', async () => {
    await rename(ASKING);
    await change(2, `${SHADER}// typed on`);
    await ask();
    await applyTo('Sure.cs', 'A.mat', 'Tween.cs');
    assert.match((await server.next('window/showMessage')).message, /still in Pulse\.anim, Lamp\.prefab\.$/);
    assert.equal(server.received.filter(({ method }) => method === 'window/showMessage').length, 0);
  });

  it('makes the certain edits for a client that cannot ask, and names the other files', async () => {
    const { changes } = await rename({});
    assert.deepEqual(Object.keys(changes).map(nameOf), ['A.shader', 'Sure.cs', 'A.mat']);
    assert.match((await server.next('window/showMessage')).message, /still in Tween\.cs, Pulse\.anim/);
  });
});
