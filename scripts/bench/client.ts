import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import {
  createMessageConnection,
  type MessageConnection,
  type Position,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { SourceFile } from '../../server/src/text/source';
import { fileUri } from '../../server/src/node/file-system';

export const ROOT = join(__dirname, '..', '..');

export interface ServerCommand {
  readonly command: readonly [string, ...string[]];
  readonly settings?: unknown;
}

export function sconce(settings: unknown = {}): ServerCommand {
  const probe = ['--require', join(__dirname, 'memory-probe.cjs')];
  return { command: [process.execPath, ...probe, join(ROOT, 'dist', 'cli.js'), 'lsp', '--stdio'], settings };
}

/** A language server over stdio, with one open document. */
export class Client {
  private readonly child: ChildProcess;
  private readonly connection: MessageConnection;
  private published: ((params: PublishDiagnosticsParams) => void) | undefined;
  private file = new SourceFile('', '');
  private version = 0;

  constructor({ command: [program, ...rest], settings }: ServerCommand) {
    this.child = spawn(program, rest, { stdio: ['pipe', 'pipe', 'ignore', 'ipc'] });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout!),
      new StreamMessageWriter(this.child.stdin!),
    );
    this.connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) =>
      this.published?.(params),
    );
    this.connection.onRequest((method, params) =>
      method === 'workspace/configuration'
        ? (params as { items: { section?: string }[] }).items.map(({ section }) =>
            section === 'slang' ? null : settings,
          )
        : null,
    );
    this.connection.listen();
  }

  /** Without a delay, diagnostics follow each edit at once. */
  async initialize(folder: string, diagnosticsDelay?: number): Promise<this> {
    const uri = fileUri(folder);
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: 'bench' }],
      capabilities: {
        workspace: { configuration: true },
        textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
      },
      initializationOptions: { diagnosticsDelay, libraryDocuments: true },
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  get text(): string {
    return this.file.text;
  }

  open(path: string, text: string, languageId = 'shaderlab'): void {
    this.file = new SourceFile(fileUri(path), text);
    const textDocument = { uri: this.file.uri, languageId, version: ++this.version, text };
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  replace(start: number, end: number, text: string): void {
    const { file } = this;
    const range = { start: file.positionAt(start), end: file.positionAt(end) };
    this.file = new SourceFile(file.uri, file.text.slice(0, start) + text + file.text.slice(end));
    void this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: file.uri, version: ++this.version },
      contentChanges: [{ range, text }],
    });
  }

  positionAt(offset: number): Position {
    return this.file.positionAt(offset);
  }

  request<Result>(method: string, params: object = {}): Promise<Result> {
    const { uri } = this.file;
    return this.connection.sendRequest(method, { textDocument: { uri }, uri, ...params });
  }

  /** Those of the document's present version. */
  diagnostics(): Promise<PublishDiagnosticsParams['diagnostics']> {
    return new Promise((resolve) => {
      this.published = ({ uri, version = this.version, diagnostics }) => {
        if (decodeURIComponent(uri) === decodeURIComponent(this.file.uri) && version === this.version)
          resolve(diagnostics);
      };
    });
  }

  /** In megabytes: the resident size as it stands, and the heap after a collection. */
  async memory(): Promise<{ rss: number; heap: number }> {
    this.child.send('memory');
    const [{ rss, heap }] = (await once(this.child, 'message')) as [{ rss: number; heap: number }];
    return { rss: rss / 1e6, heap: heap / 1e6 };
  }

  async stop(): Promise<void> {
    this.connection.dispose();
    this.child.kill();
    await once(this.child, 'exit');
  }
}
