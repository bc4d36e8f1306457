import {
  type CancellationToken,
  CompletionTriggerKind,
  type Connection,
  RequestType,
} from 'vscode-languageserver';
import { folderForNewShader } from '../features/new-shader-folder';
import { generatedCode, pickedTexture, planning, writeDefaults } from '../preview';
import type { PreviewRequests } from '../preview/protocol';
import type { Task } from '../text/task';
import type { Requests } from './protocol';
import type { Session } from './session';

type OwnRequests = Requests & PreviewRequests;
type OnDocument = { textDocument: { uri: string } };

/** Only binds: what a request does is in `features` and `preview`. */
export function bindHandlers(connection: Connection, session: Session): void {
  const { service, client, workspace } = session;
  const { forms } = client;
  const { languages } = connection;

  const quick =
    <Params extends OnDocument, Result>(name: string, compute: (uri: string, params: Params) => Result) =>
    (params: Params, token: CancellationToken) =>
      session.answer(name, token, () => compute(client.toServerUri(params.textDocument.uri), params));

  const pace = async <Result>(
    written: string,
    token: CancellationToken,
    start: (uri: string) => Task<Result>,
  ) => {
    const uri = client.toServerUri(written);
    return session.pace(uri, token, () => start(uri));
  };

  const paced =
    <Params extends OnDocument, Result>(name: string, start: (uri: string, params: Params) => Task<Result>) =>
    (params: Params, token: CancellationToken) =>
      session.answer(name, token, () => pace(params.textDocument.uri, token, (uri) => start(uri, params)));

  /** For a result that names files. */
  const locating = <Params extends OnDocument, Result>(
    name: string,
    start: (uri: string, params: Params) => Task<Result>,
  ) =>
    paced(name, function* (uri, params: Params) {
      return client.withClientUris(yield* start(uri, params));
    });

  const own = <Method extends keyof OwnRequests>(
    method: Method,
    compute: (
      params: OwnRequests[Method]['params'],
      token: CancellationToken,
    ) => OwnRequests[Method]['result'] | Promise<OwnRequests[Method]['result']>,
  ) =>
    connection.onRequest(
      new RequestType<OwnRequests[Method]['params'], unknown, void>(method),
      (params, token) => session.answer(method, token, () => compute(params, token)),
    );

  const variantsChanged = (uris: readonly string[]) => {
    for (const uri of uris)
      void connection.sendNotification('sconce/variantChanged', { uri: client.toClientUri(uri) });
    session.refresh();
  };

  connection.onCompletion(
    quick('Completion', (uri, { position, context }) => {
      const list = service.completion(
        uri,
        position,
        context?.triggerKind === CompletionTriggerKind.TriggerCharacter,
      );
      return list && { ...list, items: forms.completionItems(list.items) };
    }),
  );
  connection.onCompletionResolve(
    async (item, token) =>
      (await session.answer('Completion details', token, () =>
        forms.completionItem(service.resolveCompletion(item)),
      )) ?? item,
  );
  connection.onHover(
    quick('Hover', (uri, { position }) => {
      const hover = service.hover(uri, position);
      return hover && forms.hover(hover);
    }),
  );
  connection.onSignatureHelp(
    quick('Signature help', (uri, { position }) => {
      const help = service.signatureHelp(uri, position);
      return help && forms.signatureHelp(help);
    }),
  );
  connection.onDefinition(locating('Definition', (uri, { position }) => service.definition(uri, position)));
  connection.onReferences(
    locating('References', (uri, { position, context }) =>
      service.references(uri, position, context.includeDeclaration),
    ),
  );
  connection.onDocumentHighlight(
    paced('Highlights', (uri, { position }) => service.highlights(uri, position)),
  );
  connection.onDocumentSymbol(
    paced('Outline', function* (uri, { textDocument }) {
      return forms.documentSymbols(textDocument.uri, yield* service.documentSymbols(uri));
    }),
  );
  connection.onWorkspaceSymbol(({ query }, token) =>
    session.answer('Workspace symbols', token, async () =>
      client.withClientUris(
        forms.workspaceSymbols(await session.pace(undefined, token, () => service.workspaceSymbols(query))),
      ),
    ),
  );
  connection.onDocumentLinks(locating('Links', (uri) => service.links(uri)));
  connection.onPrepareRename(paced('Rename', (uri, { position }) => service.prepareRename(uri, position)));
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }, token) =>
    session.answer('Rename', token, async () => {
      const plan = await pace(uri, token, (own) => service.planRename(own, position, newName));
      return client.withClientUris(
        plan ? await session.renames.offer(client.toServerUri(uri), plan) : { changes: {} },
      );
    }),
  );
  connection.onCodeAction(
    locating('Quick fixes', function* (uri, { range, context: { only } }) {
      const isWanted = only?.some((kind) => kind === '' || kind === 'quickfix') ?? true;
      return isWanted ? forms.codeActions(yield* service.codeActions(uri, range)) : [];
    }),
  );
  connection.onDocumentFormatting(paced('Formatting', (uri, { options }) => service.format(uri, options)));
  connection.onDocumentRangeFormatting(
    paced('Formatting', (uri, { options, range }) => service.format(uri, options, range)),
  );
  connection.onFoldingRanges(paced('Folding', (uri) => service.foldingRanges(uri)));
  connection.onSelectionRanges(
    quick('Selection ranges', (uri, { positions }) => service.selectionRanges(uri, positions)),
  );
  connection.onDocumentColor(
    async (params, token) => (await quick('Colours', (uri) => service.colors(uri))(params, token)) ?? [],
  );
  connection.onColorPresentation(
    async (params, token) =>
      (await quick('Colour picker', (uri) => service.colorPresentations(uri, params.range, params.color))(
        params,
        token,
      )) ?? [],
  );
  languages.inlayHint.on(paced('Inlay hints', (uri, { range }) => service.inlayHints(uri, range)));
  languages.semanticTokens.on(
    paced('Semantic tokens', (uri) => service.semanticTokens(uri, !client.options.inactiveRanges)),
  );
  languages.callHierarchy.onPrepare(
    quick('Call hierarchy', (uri, { position }) =>
      client.withClientUris(service.prepareCallHierarchy(uri, position)),
    ),
  );
  languages.callHierarchy.onIncomingCalls(({ item }, token) =>
    session.answer('Incoming calls', token, async () =>
      client.withClientUris(await pace(item.uri, token, (uri) => service.incomingCalls({ ...item, uri }))),
    ),
  );
  languages.callHierarchy.onOutgoingCalls(({ item }, token) =>
    session.answer('Outgoing calls', token, () =>
      client.withClientUris(service.outgoingCalls({ ...item, uri: client.toServerUri(item.uri) })),
    ),
  );

  own('sconce/libraryDocument', ({ uri }) => service.libraryDocument(uri));
  own('sconce/newShaderFolder', ({ engine, folder }) =>
    folderForNewShader(workspace, engine, client.toServerUri(folder)),
  );
  own('sconce/variantOptions', ({ uri }, token) => pace(uri, token, (each) => service.variantOptions(each)));
  own('sconce/chooseVariant', ({ uri, choice }, token) => {
    variantsChanged(service.chooseVariant(client.toServerUri(uri), choice));
    return pace(uri, token, (each) => service.variantOptions(each));
  });
  const withServerUri = <Params extends { uri: string }>(params: Params): Params => ({
    ...params,
    uri: client.toServerUri(params.uri),
  });
  own('sconce/previewPlan', async (params, token) => {
    const { result, previewed } = await session.paceToEnd(token, () =>
      planning(workspace, withServerUri(params)),
    );
    const { shader } = result;
    if (params.leadsEditor && shader && previewed && workspace.followPreview(shader, previewed))
      variantsChanged([shader]);
    return result;
  });
  own('sconce/previewClosed', () => {
    variantsChanged(workspace.forgetPreview());
    return null;
  });
  own('sconce/previewWriteDefaults', (params) => writeDefaults(workspace, withServerUri(params)));
  own('sconce/previewTexture', (params) =>
    pickedTexture(workspace, { ...params, shader: client.toServerUri(params.shader) }),
  );
  own('sconce/previewGeneratedCode', (params) => generatedCode(workspace, withServerUri(params)));
}
