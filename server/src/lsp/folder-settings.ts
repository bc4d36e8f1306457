import {
  type ClientCapabilities,
  type Connection,
  type DidChangeWorkspaceFoldersParams,
  type InitializeParams,
} from 'vscode-languageserver';
import type { Platform } from '../workspace/platform';
import { canonicalUri, spellAsListed } from '../workspace/uri';
import type { Workspace } from '../workspace/workspace';
import { parseSettings, requestSections } from './configuration';

/** Keeps the workspace's folders, and the settings of each, in step with the client. */
export class FolderSettings {
  /** Set while settings are being fetched; an answer without them could be wrong. */
  fetching: Promise<void> | undefined;
  private readonly capabilities: ClientCapabilities;
  private folders: string[];
  /** From a client that sends its settings and cannot be asked for them. */
  private pushed: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly platform: Platform,
    { capabilities, workspaceFolders, rootUri, rootPath }: InitializeParams,
    private readonly trusted: boolean,
    private readonly onApplied: () => void,
  ) {
    const root = rootUri ?? (rootPath && platform.uriOfPath(rootPath));
    this.capabilities = capabilities;
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (root ? [root] : []);
    this.apply([], undefined);

    connection.onNotification(
      'workspace/didChangeWorkspaceFolders',
      ({ event }: DidChangeWorkspaceFoldersParams) => {
        const removed = event.removed.map(({ uri }) => canonicalUri(uri));
        this.folders = [
          ...this.folders.filter((uri) => !removed.includes(canonicalUri(uri))),
          ...event.added.map(({ uri }) => uri),
        ];
        this.update();
      },
    );
    connection.onDidChangeConfiguration(({ settings }: { settings: unknown }) => {
      this.pushed = settings;
      this.update();
    });
  }

  update(): void {
    if (!this.capabilities.workspace?.configuration) {
      this.apply(
        this.folders.map(() => this.pushed),
        this.pushed,
      );
      return this.onApplied();
    }
    const fetching: Promise<void> = Promise.all(
      [undefined, ...this.folders].map((folder) =>
        requestSections(this.connection, folder).catch(() => this.pushed),
      ),
    ).then(([loose, ...ofFolders]) => {
      // A later round may have started, for other folders.
      if (this.fetching !== fetching) return this.fetching;
      this.fetching = undefined;
      this.apply(ofFolders, loose);
      return this.onApplied();
    });
    this.fetching = fetching;
  }

  private apply(ofFolders: readonly unknown[], loose: unknown): void {
    const folders = this.folders.map((uri, index) => ({
      uri: spellAsListed(this.workspace.files, uri),
      settings: parseSettings(this.platform, ofFolders[index], uri, this.trusted),
    }));
    // An engine's header outside every folder is read with the settings that led to it.
    const onlyFolder = folders.length === 1 ? folders[0]?.settings : undefined;
    this.workspace.configure(
      folders,
      onlyFolder ?? parseSettings(this.platform, loose, undefined, this.trusted),
    );
  }
}
