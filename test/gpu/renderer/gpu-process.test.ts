import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pack, unpack } from '../../../client/shared/packing';
import { softwareDrivers } from '../../../renderer/node/vulkan';
import { defaultScene } from '../../../renderer/src';
import { hostTarget, stageDawn } from '../../../scripts/setup/dawn.mjs';

describe('the GPU process of a platform package', () => {
  let folder: string;
  let child: ReturnType<typeof fork>;

  async function ask(message) {
    child.send(message);
    return (await once(child, 'message'))[0];
  }

  function open({
    softwareOnly = false,
    editor = process.execPath,
    variables = {},
    from = folder,
    asElectron = false,
  } = {}) {
    const env = { ...process.env, VK_ICD_FILENAMES: undefined, VK_DRIVER_FILES: undefined, ...variables };
    const execArgv = asElectron
      ? ['--import', 'data:text/javascript,process.versions.electron="34.0.0"']
      : [];
    child = fork(path.join(from, 'gpu-process.js'), {
      env,
      execArgv,
      serialization: 'advanced',
      silent: true,
    });
    return ask({ type: 'open', softwareOnly, editor });
  }

  async function call(method, ...args) {
    const { answer } = await ask({ type: 'call', call: { id: 0, method, args: pack(args) } });
    assert.equal(answer.error, undefined);
    return unpack(answer.result);
  }

  before(() => {
    folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'sconce-')));
    cpSync('dist/gpu-process.js', path.join(folder, 'gpu-process.js'));
    stageDawn(hostTarget, path.join(folder, 'dawn'));
  });
  afterEach(() => child?.kill('SIGKILL'));
  after(() => rmSync(folder, { recursive: true, maxRetries: 5 }));

  it('finds a driver by itself, reads a picture back, and ends with its parent', async () => {
    assert.equal((await open()).type, 'opened');
    await call('render', defaultScene(), { width: 9, height: 9 });
    const { data } = await call('readPicture');
    const middle = (4 * 9 + 4) * 4;
    assert.deepEqual([...data.subarray(middle, middle + 4)], [255, 0, 255, 255]);
    child.disconnect();
    await once(child, 'exit');
  });

  it("says in Electron what is missing: the package's Dawn, or for another platform's, Node.js", async () => {
    const other = path.join(folder, 'other');
    cpSync('dist/gpu-process.js', path.join(other, 'gpu-process.js'));
    assert.deepEqual((await open({ from: other, asElectron: true })).trouble, {
      kind: 'not-installed',
      detail: hostTarget,
    });
    child.kill('SIGKILL');
    stageDawn('darwin-arm64', path.join(other, 'dawn'));
    assert.equal((await open({ from: other, asElectron: true })).trouble.kind, 'needs-node');
  });

  if (process.platform !== 'linux') return;

  it("never asks for the external ArrayBuffer that Electron's memory cage forbids", () => {
    for (const file of ['dawn.node', 'copy-mapped.node']) {
      const binary = readFileSync(path.join(folder, 'dawn', file));
      assert.ok(binary.includes('copy_create_external_arraybuffer'));
      assert.doesNotMatch(binary.toString('latin1'), /\0(napi|node_api)_create_external_(array)?buffer/);
    }
  });

  it("prefers the software driver beside the editor's executable to a browser's", async () => {
    const installed = path.dirname(softwareDrivers(process.execPath)[0]);
    const editor = path.join(folder, 'editor/code');
    mkdirSync(path.dirname(editor));
    writeFileSync(editor, '');
    for (const name of ['vk_swiftshader_icd.json', 'libvk_swiftshader.so'])
      cpSync(path.join(installed, name), path.join(folder, 'editor', name));
    const { isSoftware, adapter } = await open({ softwareOnly: true, editor, asElectron: true });
    assert.equal(isSoftware, true);
    assert.ok(adapter.includes(path.join(folder, 'editor/vk_swiftshader_icd.json')), adapter);
  });

  it('gets past an installed driver that does not load', async () => {
    const ICD = { library_path: 'absent.so', api_version: '1.3.0' };
    mkdirSync(path.join(folder, 'vulkan/icd.d'), { recursive: true });
    writeFileSync(
      path.join(folder, 'vulkan/icd.d/bad.json'),
      JSON.stringify({ file_format_version: '1.0.0', ICD }),
    );
    assert.equal((await open({ variables: { XDG_DATA_HOME: folder } })).type, 'opened');
  });

  it("borrows a browser's Vulkan loader when the system's does not load", async () => {
    mkdirSync(path.join(folder, 'lib'));
    writeFileSync(path.join(folder, 'lib/libvulkan.so.1'), '');
    assert.equal((await open({ variables: { LD_LIBRARY_PATH: path.join(folder, 'lib') } })).type, 'opened');
  });

  it('finds software although the environment names a driver that does not work', async () => {
    const variables = { VK_ICD_FILENAMES: path.join(folder, 'absent.json') };
    assert.equal((await open({ variables })).trouble.kind, 'no-adapter');
    child.kill('SIGKILL');
    assert.equal((await open({ variables, softwareOnly: true })).isSoftware, true);
  });
});
