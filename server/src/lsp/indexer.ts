import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { CANCELLED, runInSlices } from '../workspace/scheduler';
import type { SearchScope } from '../workspace/shader-index';
import type { Session } from './session';

/** Progress is shown only for a build that takes longer than this. */
const QUIET_MILLISECONDS = 300;

/** Builds the index of a project in the background, with progress. */
export class Indexer {
  private readonly running = new Map<string, Promise<void>>();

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
      if (percent > shown) reporter?.report((shown = percent), `${done} of ${total} files`);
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
    } finally {
      clearTimeout(timer);
      void progress?.then((created) => created?.done());
    }
  }
}
