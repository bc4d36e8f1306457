import {
  type ClientCapabilities,
  type CodeAction,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type DocumentSymbol,
  type Hover,
  InsertTextFormat,
  MarkupContent,
  type MarkupKind,
  type SignatureHelp,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';

/** A client that lists no kinds knows only those of the protocol's first version. */
const OLDER_COMPLETION_KINDS: Partial<Record<CompletionItemKind, CompletionItemKind>> = {
  [CompletionItemKind.Folder]: CompletionItemKind.File,
  [CompletionItemKind.EnumMember]: CompletionItemKind.Value,
  [CompletionItemKind.Constant]: CompletionItemKind.Value,
  [CompletionItemKind.Struct]: CompletionItemKind.Class,
  [CompletionItemKind.TypeParameter]: CompletionItemKind.Class,
};
const OLDER_SYMBOL_KINDS: Partial<Record<SymbolKind, SymbolKind>> = {
  [SymbolKind.EnumMember]: SymbolKind.Constant,
  [SymbolKind.Struct]: SymbolKind.Class,
  [SymbolKind.TypeParameter]: SymbolKind.Class,
};

type KindSupport = { valueSet?: unknown } | undefined;

/** Results in only the forms that one client announced. */
export class ClientForms {
  constructor(private readonly capabilities: ClientCapabilities) {}

  /** A whole snippet makes no sense without its placeholders. */
  completionItems(items: CompletionItem[]): CompletionItem[] {
    const takesSnippets = this.capabilities.textDocument?.completion?.completionItem?.snippetSupport;
    return items
      .filter(({ kind }) => takesSnippets || kind !== CompletionItemKind.Snippet)
      .map((item) => this.completionItem(item));
  }

  completionItem(item: CompletionItem): CompletionItem {
    const { completionItem: support, completionItemKind } = this.capabilities.textDocument?.completion ?? {};
    if (item.kind && !completionItemKind?.valueSet)
      item.kind = OLDER_COMPLETION_KINDS[item.kind] ?? item.kind;
    if (item.documentation)
      item.documentation = documentationIn(support?.documentationFormat, item.documentation);
    if (item.labelDetails && !support?.labelDetailsSupport) delete item.labelDetails;
    if (item.insertTextFormat === InsertTextFormat.Snippet && item.textEdit && !support?.snippetSupport) {
      item.insertTextFormat = InsertTextFormat.PlainText;
      item.textEdit = { ...item.textEdit, newText: withoutPlaceholders(item.textEdit.newText) };
    }
    return item;
  }

  /** Hovers were Markdown before a client could name formats. */
  hover(hover: Hover): Hover {
    const { contents } = hover;
    const formats = this.capabilities.textDocument?.hover?.contentFormat;
    if (!MarkupContent.is(contents) || !formats || formats.includes('markdown')) return hover;
    return { ...hover, contents: { kind: 'plaintext', value: plainText(contents) } };
  }

  signatureHelp(help: SignatureHelp): SignatureHelp {
    const support = this.capabilities.textDocument?.signatureHelp?.signatureInformation;
    const signatures = help.signatures.map(({ label, documentation, parameters }) => ({
      label,
      documentation: documentation && documentationIn(support?.documentationFormat, documentation),
      parameters: support?.parameterInformation?.labelOffsetSupport
        ? parameters
        : parameters?.map((each) => ({
            label: typeof each.label === 'string' ? each.label : label.slice(...each.label),
          })),
    }));
    return { ...help, signatures };
  }

  documentSymbols(uri: string, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    const support = this.capabilities.textDocument?.documentSymbol;
    const nest = (symbol: DocumentSymbol): DocumentSymbol => ({
      ...withKnownKind(symbol, support?.symbolKind),
      children: symbol.children?.map(nest),
    });
    const flatten = (list: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
      list.flatMap(({ name, kind, range, children = [] }) => [
        { name, kind, location: { uri, range }, containerName },
        ...flatten(children, name),
      ]);
    const known = support?.symbolKind?.valueSet ? symbols : symbols.map(nest);
    return support?.hierarchicalDocumentSymbolSupport ? known : flatten(known);
  }

  workspaceSymbols(symbols: SymbolInformation[]): SymbolInformation[] {
    return symbols.map((symbol) => withKnownKind(symbol, this.capabilities.workspace?.symbol?.symbolKind));
  }

  diagnostic({ tags, relatedInformation, ...diagnostic }: Diagnostic): Diagnostic {
    const support = this.capabilities.textDocument?.publishDiagnostics;
    return {
      ...diagnostic,
      ...(support?.tagSupport && { tags }),
      ...(support?.relatedInformation && { relatedInformation }),
    };
  }

  /** A client without action literals takes only commands, and Sconce has none. */
  codeActions(actions: CodeAction[]): CodeAction[] {
    const support = this.capabilities.textDocument?.codeAction;
    if (!support?.codeActionLiteralSupport) return [];
    return actions.map(({ isPreferred, diagnostics, ...action }) => ({
      ...action,
      diagnostics: diagnostics?.map((each) => this.diagnostic(each)),
      ...(support.isPreferredSupport && { isPreferred }),
    }));
  }
}

function withKnownKind<Item extends { kind: SymbolKind }>(symbol: Item, support: KindSupport): Item {
  return support?.valueSet ? symbol : { ...symbol, kind: OLDER_SYMBOL_KINDS[symbol.kind] ?? symbol.kind };
}

function documentationIn(
  formats: MarkupKind[] | undefined,
  content: string | MarkupContent,
): string | MarkupContent {
  return typeof content === 'string' || formats?.includes('markdown') ? content : plainText(content);
}

function plainText({ value }: MarkupContent): string {
  return value.replace(/^`{3,}\w*\n?/gm, '').replace(/\\([^\w\s]|_)/g, '$1');
}

function withoutPlaceholders(snippet: string): string {
  return snippet.replace(/\\([$}\\])|\$\{\d+:([^}]*)\}|\$\{\d+\|([^,|]*)[^}]*\}|\$\{?\d+\}?/g, '$1$2$3');
}
