import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  type WorkDoneProgressServerReporter,
} from 'vscode-languageserver';
import { SOURCE_ENDINGS } from '../text/file-endings';
import { finish } from '../text/task';
import { CANCELLED, runInSlices } from '../workspace/scheduler';
import type { SearchScope } from '../workspace/shader-index';
import { pathOf } from '../workspace/uri';
import type { Session } from './session';

/** Progress is shown only for a build that takes longer than this. */
const QUIET_MILLISECONDS = 300;

/** Builds the index of a project in the background, with progress. */
export class Indexer {
  private readonly running = new Map<string, Promise<void>>();
  private readonly warnedOf = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  build(scope: SearchScope): Promise<void> {
    const run =
      this.running.get(scope.folder) ?? this.run(scope).finally(() => this.running.delete(scope.folder));
    this.running.set(scope.folder, run);
    return run;
  }

  private warnOfUnreadable(root: string): void {
    const { tree, files } = this.session.workspace;
    const fresh = finish(tree.walk(root, SOURCE_ENDINGS)).unreadable.filter((uri) => !this.warnedOf.has(uri));
    const [first] = fresh;
    if (first === undefined) return;
    for (const uri of fresh) this.warnedOf.add(uri);
    const others = fresh.length > 1 ? ` and ${fresh.length - 1} more` : '';
    const what = `${pathOf(first)} (${files.whyUnreadable?.(first)})${others}`;
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `Sconce cannot read ${what}, so references and renames may miss files.`,
    });
  }

  private async run(scope: SearchScope): Promise<void> {
    const { index } = this.session.workspace;
    let progress: Promise<WorkDoneProgressServerReporter | undefined> | undefined;
    let reporter: WorkDoneProgressServerReporter | undefined;
    const timer = setTimeout(() => {
      progress = this.connection.window.createWorkDoneProgress().then(
        (created) => {
          created.begin('Indexing shaders', 0);
          return (reporter = created);
        },
        () => undefined,
      );
    }, QUIET_MILLISECONDS);
    let shown = 0;
    const report = (done: number, total: number) => {
      const percent = Math.floor((100 * done) / total);
      if (percent <= shown || !reporter) return;
      shown = percent;
      reporter.report(percent, `${done} of ${total} files`);
    };
    try {
      for (let outcome: unknown = CANCELLED; outcome === CANCELLED;) {
        const { generation } = index;
        outcome = await runInSlices(
          this.session.platform.scheduler,
          index.build(scope, report),
          () => index.generation !== generation,
          this.session.isAnswering,
        );
      }
      if (scope.isProject) this.warnOfUnreadable(scope.folder);
    } finally {
      clearTimeout(timer);
      void progress?.then((created) => created?.done());
    }
  }
}
