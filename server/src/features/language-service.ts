import type * as Lsp from 'vscode-languageserver-types';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile } from '../text/source';
import { finish, type Task } from '../text/task';
import { canonicalUri, isLibraryUri } from '../workspace/uri';
import type { VariantChoice, Workspace } from '../workspace/workspace';
import { incomingCalls, outgoingCalls, prepareCallHierarchy } from './call-hierarchy';
import { codeActions } from './code-actions';
import { DocumentView, Cursor } from './code/document-view';
import { colorPresentations, documentColors } from './colors';
import { Completer } from './completion';
import { locationOf, rangeOf, spanOf } from './convert';
import { definition } from './definition';
import { check, type CheckOptions, gatherAtEntries } from './diagnostics/check';
import { MAX_FILE_CHARACTERS } from './diagnostics/rules';
import { foldingRanges } from './folding';
import { formatEdits } from './format';
import { hover } from './hover';
import { inactiveBranches } from './inactive-branches';
import { inlayHints } from './inlay-hints';
import { documentLinks } from './links';
import { documentSymbols, workspaceSymbols } from './outline';
import { declarationsOfScriptString } from './outside/declarations';
import { isScript } from './outside/scripts';
import { highlights, references } from './references';
import { planRename, prepareRename, type RenameEdit, type RenamePlan } from './rename';
import { selectionRange } from './selection-ranges';
import { semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';
import { chooseVariant, type VariantOptions, variantOptions } from './variants';

/** Every editor feature, without transport. One that may take long is a `Task`, which the caller paces. */
export class LanguageService {
  private readonly completer = new Completer();
  private readonly checked = new WeakMap<SourceFile, { revision: number; diagnostics: Diagnostic[] }>();

  constructor(readonly workspace: Workspace) {}

  *diagnostics(uri: string, options?: CheckOptions): Task<Diagnostic[]> {
    const { revision } = this.workspace;
    const file = isScript(uri) ? undefined : this.workspace.source(uri);
    if (!file) return [];
    const diagnostics = gatherAtEntries(yield* check(this.workspace, file, options));
    this.checked.set(file, { revision, diagnostics });
    return diagnostics;
  }

  /** Completion needs to know whether the user is typing. */
  noteEdit(uri: string, lines: readonly number[], time = Date.now()): void {
    this.completer.edit = { uri: canonicalUri(uri), lines, time };
  }

  /** `followsSign` says that one of the trigger characters opened the list. */
  completion(uri: string, position: Lsp.Position, followsSign = false): Lsp.CompletionList | null {
    const time = Date.now();
    const cursor = this.cursor(uri, position);
    return cursor ? this.completer.complete(cursor, followsSign, time) : null;
  }

  resolveCompletion(item: Lsp.CompletionItem): Lsp.CompletionItem {
    return this.completer.resolve(item);
  }

  hover(uri: string, position: Lsp.Position): Lsp.Hover | null {
    const cursor = this.cursor(uri, position);
    return cursor ? hover(cursor) : null;
  }

  signatureHelp(uri: string, position: Lsp.Position): Lsp.SignatureHelp | null {
    const cursor = this.cursor(uri, position);
    return cursor ? signatureHelp(cursor) : null;
  }

  *definition(uri: string, position: Lsp.Position): Task<Lsp.Location[]> {
    if (isScript(uri)) return (yield* this.fromScript(uri, position)).declarations.map(locationOf);
    const cursor = this.cursor(uri, position);
    return cursor ? (yield* definition(cursor)).map(locationOf) : [];
  }

  *references(uri: string, position: Lsp.Position, withDeclaration = true): Task<Lsp.Location[]> {
    if (isScript(uri)) {
      const { declarations, strings } = yield* this.fromScript(uri, position);
      return declarations.length > 0 ? [...declarations, ...strings].map(locationOf) : [];
    }
    const cursor = this.cursor(uri, position);
    return cursor ? (yield* references(cursor, withDeclaration)).map(locationOf) : [];
  }

  *highlights(uri: string, position: Lsp.Position): Task<Lsp.DocumentHighlight[]> {
    const cursor = this.cursor(uri, position);
    return cursor ? yield* highlights(cursor) : [];
  }

  /** Throws a `RenameRefusal`, as `rename` does. */
  *prepareRename(
    uri: string,
    position: Lsp.Position,
  ): Task<{ range: Lsp.Range; placeholder: string } | null> {
    const cursor = this.cursor(uri, position);
    const found = cursor && (yield* prepareRename(cursor));
    return found ? { range: rangeOf(found.span), placeholder: found.name } : null;
  }

  *rename(uri: string, position: Lsp.Position, newName: string): Task<RenameEdit[]> {
    return [...((yield* this.planRename(uri, position, newName))?.edits ?? [])];
  }

  /** The edits of `rename`, with what the user should be told about them. */
  *planRename(uri: string, position: Lsp.Position, newName: string): Task<RenamePlan | undefined> {
    const cursor = this.cursor(uri, position);
    return cursor && (yield* planRename(cursor, newName));
  }

  *codeActions(uri: string, range: Lsp.Range): Task<Lsp.CodeAction[]> {
    const cursor = this.cursor(uri, range.start);
    if (!cursor || isLibraryUri(uri)) return [];
    const known = this.checked.get(cursor.file);
    const diagnostics =
      known?.revision === this.workspace.revision
        ? known.diagnostics
        : yield* this.diagnostics(uri, { withoutWaiting: true });
    return yield* codeActions(cursor, spanOf(cursor.file, range), diagnostics);
  }

  *documentSymbols(uri: string): Task<Lsp.DocumentSymbol[]> {
    const view = this.view(uri);
    return view ? yield* documentSymbols(view) : [];
  }

  workspaceSymbols(query: string): Task<Lsp.SymbolInformation[]> {
    return workspaceSymbols(this.workspace, query);
  }

  prepareCallHierarchy(uri: string, position: Lsp.Position): Lsp.CallHierarchyItem[] | null {
    const cursor = this.cursor(uri, position);
    return cursor ? prepareCallHierarchy(cursor) : null;
  }

  *incomingCalls({
    uri,
    selectionRange: { start },
  }: Lsp.CallHierarchyItem): Task<Lsp.CallHierarchyIncomingCall[]> {
    const cursor = this.cursor(uri, start);
    return cursor ? yield* incomingCalls(cursor) : [];
  }

  outgoingCalls({ uri, selectionRange: { start } }: Lsp.CallHierarchyItem): Lsp.CallHierarchyOutgoingCall[] {
    const cursor = this.cursor(uri, start);
    return cursor ? outgoingCalls(cursor) : [];
  }

  *links(uri: string): Task<Lsp.DocumentLink[]> {
    const view = this.view(uri);
    return view ? yield* documentLinks(view) : [];
  }

  *semanticTokens(uri: string, marksInactive = false): Task<Lsp.SemanticTokens> {
    const view = this.view(uri);
    return view ? yield* semanticTokens(view, marksInactive) : { data: [] };
  }

  *inactiveRanges(uri: string): Task<Lsp.Range[]> {
    const view = this.view(uri);
    return view ? (yield* inactiveBranches(view)).map(rangeOf) : [];
  }

  *foldingRanges(uri: string): Task<Lsp.FoldingRange[]> {
    const view = this.view(uri);
    return view ? yield* foldingRanges(view.model) : [];
  }

  selectionRanges(uri: string, positions: readonly Lsp.Position[]): Lsp.SelectionRange[] | null {
    const view = this.view(uri);
    return view
      ? positions.map((position) => selectionRange(view.model, view.file.offsetAt(position)))
      : null;
  }

  *inlayHints(uri: string, range: Lsp.Range): Task<Lsp.InlayHint[]> {
    const view = this.view(uri);
    return view ? yield* inlayHints(view, spanOf(view.file, range)) : [];
  }

  colors(uri: string): Lsp.ColorInformation[] {
    const view = this.view(uri);
    return view ? documentColors(view.model) : [];
  }

  colorPresentations(uri: string, range: Lsp.Range, color: Lsp.Color): Lsp.ColorPresentation[] {
    const view = this.view(uri);
    return view ? colorPresentations(view.model, spanOf(view.file, range), color) : [];
  }

  *format(uri: string, options: Lsp.FormattingOptions, range?: Lsp.Range): Task<Lsp.TextEdit[]> {
    const view = isLibraryUri(uri) ? undefined : this.view(uri);
    if (!view) return [];
    const { file, model } = view;
    return (yield* formatEdits(model, options, range && spanOf(file, range))).map(({ start, end, text }) => ({
      range: rangeOf(file.span(start, end)),
      newText: text,
    }));
  }

  *variantOptions(uri: string): Task<VariantOptions | null> {
    const view = this.view(uri);
    return view ? yield* variantOptions(view) : null;
  }

  /** Returns the files whose choice changed. */
  chooseVariant(uri: string, choice: VariantChoice): string[] {
    const view = this.view(uri);
    const viewOf = view && (() => new DocumentView(this.workspace, view.compilation));
    if (viewOf) return finish(chooseVariant(this.workspace, viewOf, choice));
    // A file that has moved away must not leave its choice to the next file of that name.
    this.workspace.choose(uri, choice);
    return [];
  }

  libraryDocument(uri: string): string | null {
    return (isLibraryUri(uri) ? this.workspace.source(uri)?.text : undefined) ?? null;
  }

  private view(uri: string): DocumentView | undefined {
    const file = isScript(uri) ? undefined : this.workspace.source(uri);
    const compilation =
      file && file.text.length <= MAX_FILE_CHARACTERS ? this.workspace.compilation(uri) : undefined;
    return compilation && new DocumentView(this.workspace, compilation);
  }

  private cursor(uri: string, position: Lsp.Position): Cursor | undefined {
    const view = this.view(uri);
    return view && new Cursor(this.workspace, view.compilation, view.file.offsetAt(position));
  }

  private *fromScript(uri: string, position: Lsp.Position): ReturnType<typeof declarationsOfScriptString> {
    const script = this.workspace.source(uri);
    return script
      ? yield* declarationsOfScriptString(this.workspace, script, script.offsetAt(position))
      : { declarations: [], strings: [] };
  }
}
