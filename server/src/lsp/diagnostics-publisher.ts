import type { Connection, Range } from 'vscode-languageserver';
import { toLspDiagnostic } from '../features/diagnostics/to-lsp';
import { isScript } from '../features/outside/scripts';
import { INCLUDE_ENDINGS } from '../text/file-endings';
import { CANCELLED, runInSlices } from '../workspace/scheduler';
import { hasEnding } from '../workspace/uri';
import { Indexer } from './indexer';
import type { Notifications } from './protocol';
import type { Session } from './session';

const DEFAULT_DELAY_MILLISECONDS = 120;

/** Checks open documents one at a time, the latest edited first, and drops a check that an edit overtakes. */
export class DiagnosticsPublisher {
  private queue: string[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isRunning = false;
  /** What the client shows for each document, so that a repeat is not sent. */
  private readonly shown = new Map<string, string>();
  private readonly indexer: Indexer;

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {
    this.indexer = new Indexer(connection, session);
  }

  /** While the user types, `afterPause` waits for a gap. */
  schedule(uris: readonly string[], afterPause = false): void {
    this.queue = [...new Set([...uris.filter((uri) => !isScript(uri)), ...this.queue])];
    const delay = afterPause
      ? (this.session.client.options.diagnosticsDelay ?? DEFAULT_DELAY_MILLISECONDS)
      : 0;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      void this.drain();
    }, delay);
  }

  clear(uri: string): void {
    if (!this.shown.delete(uri)) return;
    void this.connection.sendDiagnostics({ uri: this.session.client.toClientUri(uri), diagnostics: [] });
  }

  stop(): void {
    clearTimeout(this.timer);
    this.queue = [];
  }

  private async drain(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    await this.session.settings.fetching;
    while (this.timer === undefined && this.queue.length > 0) {
      const uri = this.queue.shift()!;
      try {
        if ((await this.publish(uri)) === CANCELLED && !this.queue.includes(uri)) this.queue.push(uri);
      } catch (error) {
        this.session.logFailure(`Checking ${uri}`, error);
        this.clear(uri);
      }
    }
    this.isRunning = false;
  }

  private async publish(uri: string): Promise<void | typeof CANCELLED> {
    const { workspace, service, client, platform } = this.session;
    const version = this.session.versionOf(uri);
    const file = version === undefined ? undefined : workspace.source(uri);
    if (version === undefined || !file) return;
    if (this.session.isInAnotherLanguage(file)) return this.clear(uri);
    const scope = workspace.searchScope(file);
    const unread = scope && !workspace.index.isReady(scope) ? scope : undefined;
    const checkAgainWhenIndexed = () =>
      unread && void this.indexer.build(unread).then(() => this.schedule([uri], this.timer !== undefined));
    // An include file cannot be judged before its includers are known. A shader can.
    if (unread && hasEnding(uri, INCLUDE_ENDINGS)) return checkAgainWhenIndexed();

    const { revision } = workspace;
    const isStale = () => workspace.revision !== revision || this.session.versionOf(uri) !== version;
    const found = await runInSlices(
      platform.scheduler,
      service.diagnostics(uri, { withoutWaiting: true }),
      isStale,
      this.session.isAnswering,
    );
    if (found === CANCELLED) return found;
    const diagnostics = client.withClientUris(
      found.map((each) => client.forms.diagnostic(toLspDiagnostic(each))),
    );
    const content = JSON.stringify([version, diagnostics]);
    if (this.shown.get(uri) !== content)
      void this.connection.sendDiagnostics({ uri: client.toClientUri(uri), version, diagnostics });
    this.shown.set(uri, content);

    const ranges: Range[] | typeof CANCELLED | undefined = client.options.inactiveRanges
      ? await runInSlices(platform.scheduler, service.inactiveRanges(uri), isStale)
      : undefined;
    if (ranges === CANCELLED) return ranges;
    if (ranges) {
      const inactive: Notifications['sconce/inactiveRanges'] = {
        uri: client.toClientUri(uri),
        version,
        ranges,
      };
      void this.connection.sendNotification('sconce/inactiveRanges', inactive);
    }
    checkAgainWhenIndexed();
  }
}
