import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';

/** The built command; `npm test` builds it first. */
export const CLI = resolve('dist/cli.js');

/** A temporary folder with the files in it. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'sconce-')));
  const write = (path: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  return {
    root,
    write,
    /** As VS Code spells it, with `c%3A` for a drive. */
    uri: (path = '') => URI.file(join(root, path)).toString(),
    remove: () => rmSync(root, { recursive: true, force: true, maxRetries: 10 }),
  };
}

/** False on Wine, which reports success and makes no link. */
export const CAN_LINK = (() => {
  const { root, remove } = folderWith({ 'target/file': '' });
  try {
    symlinkSync(join(root, 'target'), join(root, 'link'), 'junction');
    return existsSync(join(root, 'link/file'));
  } catch {
    return false;
  } finally {
    remove();
  }
})();

/** Runs the command where no file may grow past this size, as on a disk that is nearly full. */
export function runWithFileLimit(kilobytes: number, args: string[], cwd: string) {
  const script = `ulimit -f ${kilobytes} && exec "$@"`;
  return spawnSync('bash', ['-c', script, 'bash', process.execPath, CLI, ...args], { cwd, encoding: 'utf8' });
}

/** Put before a command, this takes away root's right to read everything, so that a file's mode counts. */
export const WITHOUT_PRIVILEGE =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];

/** The server over stdio, initialised. `configuration` answers its requests for settings. */
export async function startServer(initialize = {}, configuration = (_item): unknown => null, prefix = []) {
  const [program, ...args] = [...prefix, process.execPath, CLI, 'lsp', '--stdio'];
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((done) => child.on('exit', done));
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const received = [];
  let wake = () => {};
  const receive = (method, params) => {
    received.push({ method, params });
    wake();
  };
  connection.onNotification(receive);
  connection.onRequest((method, params) => {
    receive(method, params);
    return method === 'workspace/configuration' ? params.items.map(configuration) : null;
  });
  connection.listen();
  const result = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: null,
    capabilities: {},
    ...initialize,
  });
  await connection.sendNotification('initialized', {});

  /** Takes the first such message, waiting for it if need be. */
  async function next(method: string, accepts = (_params) => true) {
    for (;;) {
      const index = received.findIndex((each) => each.method === method && accepts(each.params));
      if (index >= 0) return received.splice(index, 1)[0].params;
      await new Promise<void>((done) => (wake = done));
    }
  }
  return {
    capabilities: result.capabilities,
    connection,
    received,
    next,
    open: (uri: string, text: string, languageId = 'shaderlab') =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId, version: 1, text },
      }),
    at: (method: string, uri: string, position, rest = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...rest }),
    /** Waits until the document's diagnostics have exactly these codes. */
    codes: (uri: string, ...codes: string[]) =>
      next(
        'textDocument/publishDiagnostics',
        (params) => params.uri === uri && params.diagnostics.map(({ code }) => code).join() === codes.join(),
      ),
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const status = await exited;
      connection.dispose();
      return status;
    },
  };
}

/** Just inside the first occurrence of the text. */
export function positionOf(text: string, needle: string) {
  const lines = text.slice(0, text.indexOf(needle) + 1).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}
