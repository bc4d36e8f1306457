import {
  CancellationToken,
  type Connection,
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { wordPattern } from '../features/convert';
import { type RenameEdit, type RenamePlan, RenameRefusal } from '../features/rename';
import { listFiles, uriOf } from '../features/rename/outside-edits';
import { editsByFile } from '../features/rename/renamed-text';
import { rewrite } from '../hlsl/written/rewriter';
import { textOf, wordAround } from '../text/source';
import type { ServerRequests } from './protocol';
import { asksBeforeEditing, workspaceEditOfRename } from './rename-edit';
import type { Session } from './session';

/** Time for the client to edit the other files, after the first change that it reports. */
const SETTLE_MILLISECONDS = 700;

const withPlainLineEnds = (text: string) => text.replace(/\r\n?/g, '\n');

/** Hands a rename to the client, and tells the user what is left to do once the client has made it. */
export class Renames {
  /** The protocol does not say whether an edit was applied, so the next change of the document has to. */
  private offered: { uri: string; plan: RenamePlan } | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  async offer(uri: string, plan: RenamePlan): Promise<WorkspaceEdit> {
    const { session } = this;
    // The client reports no edits of scripts and materials, so our positions are those of the saved file.
    const outside = plan.edits.filter((edit) => edit.in !== undefined).map(({ span }) => span);
    const inEditor = await this.textsInEditor(outside.map(({ file }) => file.uri));
    const unsaved = outside.filter(
      ({ file }) => withPlainLineEnds(inEditor.get(file.uri) ?? file.text) !== withPlainLineEnds(file.text),
    );
    if (unsaved.length > 0)
      throw new RenameRefusal(
        `Save ${listFiles(unsaved.map(({ file }) => file.uri))} first: it has the name too.`,
      );

    const canFollow = asksBeforeEditing(session) && session.versionOf(uri) !== undefined;
    this.offered = canFollow ? { uri, plan } : undefined;
    if (!canFollow)
      this.inBackground(
        this.report(
          plan,
          plan.edits.filter(({ isDoubtful }) => isDoubtful),
        ),
      );
    return workspaceEditOfRename(session, plan.edits);
  }

  documentChanged(uri: string): void {
    const { offered } = this;
    if (offered?.uri !== uri) return;
    this.offered = undefined;
    setTimeout(() => this.inBackground(this.followUp(uri, offered.plan)), SETTLE_MILLISECONDS);
  }

  private inBackground(work: Promise<void>): void {
    work.catch((error: unknown) => this.session.logFailure('Following a rename', error));
  }

  private async followUp(uri: string, plan: RenamePlan): Promise<void> {
    const byFile = editsByFile(plan.edits);
    const inEditor = await this.textsInEditor([...byFile.keys()]);
    const { workspace, platform } = this.session;
    platform.watcher.catchUp();
    const present = (of: string) => inEditor.get(of) ?? workspace.documents.readUncached(of)?.text ?? '';
    const own = byFile.get(uri) ?? [];
    const before = own[0]?.span.file.text ?? '';
    // Otherwise the user discarded the rename, and typed something else.
    const wasMade =
      oldWordsIn(present(uri), own) < oldWordsIn(before, own) &&
      own.some(({ text }) => present(uri).includes(text));
    if (!wasMade) return;
    const left = [...byFile].flatMap(([each, edits]) =>
      oldWordsIn(present(each), edits) > oldWordsIn(rewrite(edits[0]!.span.file, edits), edits) ? edits : [],
    );
    await this.report(plan, left);
  }

  private async report(
    { oldName, notes, findOtherFiles }: RenamePlan,
    left: readonly RenameEdit[],
  ): Promise<void> {
    const others = findOtherFiles ? await this.session.paceToEnd(CancellationToken.None, findOtherFiles) : [];
    const files = listFiles([...left.map(uriOf), ...others]);
    const sentences = [...(files ? [`The old name '${oldName}' is still in ${files}.`] : []), ...notes];
    if (sentences.length === 0) return;
    const message: ShowMessageParams = { type: MessageType.Warning, message: sentences.join(' ') };
    await this.connection.sendNotification(ShowMessageNotification.type, message);
  }

  /** By the server's URI, for those of the files that the editor has open. */
  private async textsInEditor(uris: readonly string[]): Promise<Map<string, string>> {
    const { client } = this.session;
    const distinct = [...new Set(uris)];
    if (!client.options.editorTexts || distinct.length === 0) return new Map();
    const texts = await this.connection.sendRequest<ServerRequests['sconce/editorTexts']['result']>(
      'sconce/editorTexts',
      { uris: distinct.map((uri) => client.toClientUri(uri)) },
    );
    return new Map(
      distinct.flatMap((uri, index) => (typeof texts[index] === 'string' ? [[uri, texts[index]]] : [])),
    );
  }
}

/** How often the text has a word that the edits replace. */
function oldWordsIn(text: string, edits: readonly RenameEdit[]): number {
  const replaced = edits.filter(({ isRemoval }) => !isRemoval);
  const words = replaced.map(({ span }) => textOf(wordAround(span.file.span(), span.start)));
  return words.length === 0 ? 0 : (text.match(wordPattern(new Set(words)))?.length ?? 0);
}
