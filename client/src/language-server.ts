import * as vscode from 'vscode';
import { LanguageClient, State, TransportKind } from 'vscode-languageclient/node';
import type {
  InitializationOptions,
  Notifications,
  Requests,
  ServerRequests,
} from '../../server/src/lsp/protocol';
import type { PreviewRequests } from '../../server/src/preview/protocol';
import { isUserShader, SHADER_SELECTOR } from './documents';
import { withoutUntrustedPaths } from './restricted-settings';

type AllRequests = Requests & PreviewRequests;

function editorTexts({ uris }: ServerRequests['sconce/editorTexts']['params']): (string | null)[] {
  const open = new Map(vscode.workspace.textDocuments.map((document) => [document.uri.toString(), document]));
  return uris.map((uri) => open.get(vscode.Uri.parse(uri).toString())?.getText() ?? null);
}

/**
 * The server process, with Sconce's own requests typed. The extension is active in every window, so the process
 * starts only with the first shader or the first request. Requests wait for it.
 */
export class LanguageServer {
  readonly client: LanguageClient;
  /** Fires after each start, including one that follows a crash. */
  readonly onDidStart: vscode.Event<void>;
  readonly onFilesChanged: vscode.Event<Notifications['sconce/filesChanged']>;
  readonly onInactiveRanges: vscode.Event<Notifications['sconce/inactiveRanges']>;
  readonly onVariantChanged: vscode.Event<Notifications['sconce/variantChanged']>;
  /** Whether anything has needed the server in this window. */
  isWanted = false;

  constructor(context: vscode.ExtensionContext, log: vscode.LogOutputChannel) {
    const run = {
      module: context.asAbsolutePath('dist/cli.js'),
      args: ['lsp'],
      transport: TransportKind.ipc,
    };
    this.client = new LanguageClient('sconce', 'Sconce', run, {
      documentSelector: SHADER_SELECTOR,
      outputChannel: log,
      middleware: { workspace: { configuration: withoutUntrustedPaths } },
      initializationOptions: (): InitializationOptions => ({
        libraryDocuments: true,
        inactiveRanges: true,
        filesChanged: true,
        editorTexts: true,
      }),
    });

    const started = new vscode.EventEmitter<void>();
    this.onDidStart = started.event;
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) started.fire();
    });
    this.onFilesChanged = this.notifications('sconce/filesChanged');
    this.onInactiveRanges = this.notifications('sconce/inactiveRanges');
    this.onVariantChanged = this.notifications('sconce/variantChanged');

    const answerServer = () => this.client.onRequest('sconce/editorTexts', editorTexts);
    answerServer();
    this.onDidStart(answerServer);

    const startFor = (document: vscode.TextDocument) => {
      if (!this.isWanted && isUserShader(document)) this.start().catch((error: Error) => log.error(error));
    };
    context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(startFor));
    vscode.workspace.textDocuments.forEach(startFor);
  }

  start(): Promise<void> {
    this.isWanted = true;
    return this.client.start();
  }

  request<Method extends keyof AllRequests>(
    method: Method,
    params: AllRequests[Method]['params'],
    token?: vscode.CancellationToken,
  ): Promise<AllRequests[Method]['result']> {
    this.isWanted = true;
    // The client would send an undefined token as a second parameter.
    return token ? this.client.sendRequest(method, params, token) : this.client.sendRequest(method, params);
  }

  async restart(): Promise<void> {
    await this.start();
    await this.client.restart();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  private notifications<Method extends keyof Notifications>(
    method: Method,
  ): vscode.Event<Notifications[Method]> {
    const emitter = new vscode.EventEmitter<Notifications[Method]>();
    const listen = () =>
      this.client.onNotification(method, (params: Notifications[Method]) => emitter.fire(params));
    // A handler belongs to one connection, so each new process needs it again.
    listen();
    this.onDidStart(listen);
    return emitter.event;
  }
}
