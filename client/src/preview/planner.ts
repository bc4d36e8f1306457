import * as vscode from 'vscode';
import { messageOf } from '../../../renderer/src/report';
import type { PreviewParams, PreviewResult } from '../../../server/src/preview/protocol';
import { keyOf } from '../addresses';
import { Disposable } from '../disposable';
import type { LanguageServer } from '../language-server';

/** Keeps a plan fresh. One request is out at a time, and a change cancels it, so fast typing never queues work. */
export class Planner extends Disposable {
  private readonly results = this.own(new vscode.EventEmitter<PreviewResult>());
  readonly onResult = this.results.event;

  private dependencies = new Set<string>();
  private stale = false;
  private running = false;
  private cancellation: vscode.CancellationTokenSource | undefined;

  /** `params` gives undefined while no plan is wanted. */
  constructor(
    private readonly server: LanguageServer,
    private readonly params: () => PreviewParams | undefined,
  ) {
    super();
    const edited = ({ uri }: vscode.TextDocument) => this.dependsOn(uri) && this.refresh();
    this.own(
      vscode.workspace.onDidChangeTextDocument(
        (event) => event.contentChanges.length > 0 && edited(event.document),
      ),
      vscode.workspace.onDidCloseTextDocument(edited),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('sconce') && this.refresh(),
      ),
      server.onDidStart(() => this.refresh()),
      server.onVariantChanged(() => this.refresh()),
      server.onFilesChanged(() => this.refresh()),
      { dispose: () => this.cancellation?.cancel() },
    );
  }

  dependsOn(uri: vscode.Uri): boolean {
    return this.dependencies.has(keyOf(uri));
  }

  /** Call when the shader changes, so that edits count before its first plan arrives. */
  reset(shader: string): void {
    this.dependencies = new Set([keyOf(shader)]);
  }

  refresh(): void {
    this.stale = true;
    this.cancellation?.cancel();
    if (this.running) return;
    this.running = true;
    // After this event's other listeners, so that the language client has sent the edit.
    setTimeout(() => void this.run());
  }

  private async run(): Promise<void> {
    this.stale = false;
    const params = this.isDisposed ? undefined : this.params();
    const result = params && (await this.request(params));
    this.running = false;
    if (this.stale) this.refresh();
    if (!result || this.isDisposed || params.uri !== this.params()?.uri) return;

    // A broken file may name fewer includes than it has, so a failure forgets none.
    const kept = result.status === 'ok' ? [] : this.dependencies;
    this.dependencies = new Set([...kept, ...[params.uri, ...result.dependencies].map(keyOf)]);
    this.results.fire(result);
  }

  /** Undefined when the server gave the request up because it was cancelled. */
  private async request(params: PreviewParams): Promise<PreviewResult | undefined> {
    const { token } = (this.cancellation = new vscode.CancellationTokenSource());
    try {
      return await this.server.request('sconce/previewPlan', params, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      const message = `The language server gave no answer: ${messageOf(error)}`;
      return { status: 'failed', reason: 'error', dependencies: [], problems: [{ message }] };
    }
  }
}
