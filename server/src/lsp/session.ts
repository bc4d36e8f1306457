import {
  type CancellationToken,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  WatchKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageService } from '../features/language-service';
import { isScript } from '../features/outside/scripts';
import { RenameRefusal } from '../features/rename';
import { LIKELY_CLAIM } from '../shader/engine';
import { SHADER_LANGUAGES, SOURCE_ENDINGS } from '../text/file-endings';
import type { SourceFile } from '../text/source';
import { finish, type Task } from '../text/task';
import type { DiskChange } from '../workspace/interests';
import type { Platform } from '../workspace/platform';
import { CANCELLED, runInSlices } from '../workspace/scheduler';
import { canonicalUri, hasEnding } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { ClientView } from './client-view';
import { DiagnosticsPublisher } from './diagnostics-publisher';
import { FolderSettings } from './folder-settings';
import type { InitializationOptions } from './protocol';
import { Renames } from './renames';

/** What the client is asked to report edits of. The watcher finds edits of any other file a little later. */
const READ_ENDINGS = [
  ...SOURCE_ENDINGS,
  '.h',
  '.mat',
  '.vmat',
  '.meta',
  '.json',
  '.asset',
  '.txt',
  '.sbproj',
];
const MAX_RESTARTS = 5;

/** Keeps the workspace in step with one client, and runs its requests. */
export class Session {
  readonly service: LanguageService;
  readonly client: ClientView;
  readonly settings: FolderSettings;
  readonly renames: Renames;
  private readonly documents = new Map<string, TextDocument>();
  private readonly diagnostics: DiagnosticsPublisher;
  private isShutDown = false;
  private requestsRunning = 0;

  /** Background work gives way while the user waits for an answer. */
  readonly isAnswering = () => this.requestsRunning > 0;

  constructor(
    private readonly connection: Connection,
    readonly workspace: Workspace,
    readonly platform: Platform,
    params: InitializeParams,
  ) {
    this.service = new LanguageService(workspace);
    this.client = new ClientView(
      params.capabilities,
      (params.initializationOptions ?? {}) as InitializationOptions,
      platform.libraryFolder,
      workspace.files,
    );
    this.diagnostics = new DiagnosticsPublisher(connection, this);
    this.renames = new Renames(connection, this);
    const trusted = this.client.options.trusted !== false;
    this.settings = new FolderSettings(connection, workspace, platform, params, trusted, () =>
      this.refresh(),
    );
    this.followDocuments();
    this.followWorkspace();
  }

  /** Undefined unless the document is open. */
  versionOf(uri: string): number | undefined {
    return this.documents.get(uri)?.version;
  }

  /** Godot, Quake and GLSL projects have `.shader` files too, and their extensions give them a language id. */
  isInAnotherLanguage(file: SourceFile): boolean {
    const languageId = this.documents.get(file.uri)?.languageId ?? '';
    if (SHADER_LANGUAGES.includes(languageId) || !hasEnding(file.uri, ['.shader'])) return false;
    return this.workspace.engineOf(file).claims(file, this.workspace.project(file.uri)) < LIKELY_CLAIM;
  }

  logFailure(what: string, error: unknown): void {
    this.connection.console.error(`${what} failed: ${error instanceof Error ? error.stack : String(error)}`);
  }

  /** A feature that throws is logged and gives no result; the others go on. */
  async answer<Result>(
    method: string,
    token: CancellationToken,
    compute: () => Result | Promise<Result>,
  ): Promise<Result | null> {
    if (this.isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, 'The server is shutting down.');
    if (this.settings.fetching) await this.settings.fetching;
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    this.platform.watcher.catchUp();
    this.requestsRunning++;
    try {
      return await compute();
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      if (error instanceof RenameRefusal) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      this.logFailure(method, error);
      return null;
    } finally {
      this.requestsRunning--;
    }
  }

  /**
   * Runs a long request in slices, and starts it again if another file changes meanwhile. An edit to its own
   * document fails it, since its positions mean nothing any more.
   */
  async pace<Result>(
    uri: string | undefined,
    token: CancellationToken,
    start: () => Task<Result>,
  ): Promise<Result> {
    const versionOf = () => uri && this.versionOf(uri);
    const version = versionOf();
    for (let run = 0; run < MAX_RESTARTS && versionOf() === version; run++) {
      const { revision } = this.workspace;
      const result = await runInSlices(
        this.platform.scheduler,
        start(),
        () => token.isCancellationRequested || this.workspace.revision !== revision,
      );
      if (result !== CANCELLED) return result;
      if (token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    }
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The document changed.');
  }

  /** Paces a request that names no position. If edits keep restarting it, the last run is not interrupted. */
  async paceToEnd<Result>(token: CancellationToken, start: () => Task<Result>): Promise<Result> {
    try {
      return await this.pace(undefined, token, start);
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified)
        return finish(start());
      throw error;
    }
  }

  /** After a change that is not an edit of the documents themselves, which the client would not ask again for. */
  refresh(): void {
    this.diagnostics.schedule([...this.documents.keys()]);
    this.refreshDecorations();
  }

  private refreshDecorations(): void {
    const { workspace } = this.client.capabilities;
    if (this.documents.size === 0) return;
    const { semanticTokens, inlayHint } = this.connection.languages;
    if (workspace?.semanticTokens?.refreshSupport)
      this.inBackground('Refreshing tokens', semanticTokens.refresh());
    if (workspace?.inlayHint?.refreshSupport) this.inBackground('Refreshing hints', inlayHint.refresh());
  }

  private inBackground(what: string, work: unknown): void {
    Promise.resolve(work).catch((error: unknown) => this.logFailure(what, error));
  }

  private followDocuments(): void {
    const { connection, client, workspace, documents } = this;
    const affectedBy = (uri: string) =>
      isScript(uri)
        ? []
        : [uri, ...[...documents.keys()].filter((other) => other !== uri && workspace.mayAffect(uri, other))];
    connection.onDidOpenTextDocument(({ textDocument: { uri: written, languageId, version, text } }) => {
      const uri = client.toServerUri(written);
      documents.set(uri, TextDocument.create(uri, languageId, version, text));
      client.opened(uri, written);
      workspace.setText(uri, text);
      this.platform.watcher.catchUp();
      this.diagnostics.schedule(affectedBy(uri));
    });
    connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
      const uri = client.toServerUri(textDocument.uri);
      const document = documents.get(uri);
      if (!document) return;
      const affected = affectedBy(uri);
      workspace.setText(uri, TextDocument.update(document, contentChanges, textDocument.version).getText());
      this.service.noteEdit(
        uri,
        contentChanges.flatMap((change) => ('range' in change ? change.range.start.line : [])),
      );
      this.renames.documentChanged(uri);
      this.diagnostics.schedule(affected, true);
    });
    connection.onDidSaveTextDocument(() => this.refresh());
    connection.onDidCloseTextDocument(({ textDocument }) => {
      const uri = client.toServerUri(textDocument.uri);
      documents.delete(uri);
      const affected = affectedBy(uri);
      this.diagnostics.clear(uri);
      client.closed(uri);
      workspace.close(uri);
      this.diagnostics.schedule(affected);
    });
  }

  private followWorkspace(): void {
    const { connection, client } = this;
    const { workspace: support } = client.capabilities;
    connection.onInitialized(() => {
      if (support?.didChangeConfiguration?.dynamicRegistration) {
        this.inBackground(
          'Following settings',
          connection.client.register(DidChangeConfigurationNotification.type, {
            section: ['sconce', 'slang'],
          }),
        );
      }
      if (support?.didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [
          // A folder that is moved is reported by its own name alone.
          { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
          { globPattern: `**/*{${READ_ENDINGS.join()}}`, kind: WatchKind.Change },
        ];
        this.inBackground(
          'Watching files',
          connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }),
        );
      }
      this.settings.update();
    });
    connection.onDidChangeWatchedFiles(({ changes }) =>
      this.platform.watcher.lookAt(changes.map(({ uri }) => canonicalUri(uri))),
    );
    this.platform.watcher.onChanges = (changes) => this.changedOnDisk(changes);
    connection.onShutdown(() => {
      this.isShutDown = true;
      this.diagnostics.stop();
      this.platform.watcher.dispose();
    });
  }

  private changedOnDisk(changes: readonly DiskChange[]): boolean {
    const relevant = this.workspace.tree.relevantAmong(changes);
    if (relevant.length === 0) return false;
    this.workspace.changedOnDisk(relevant);
    this.refresh();
    if (this.client.options.filesChanged)
      this.inBackground(
        'Reporting changed files',
        this.connection.sendNotification('sconce/filesChanged', {}),
      );
    return relevant.some(({ uri }) => !this.documents.has(uri));
  }
}
