import * as vscode from 'vscode';
import {
  DefinitionRequest,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  ReferencesRequest,
} from 'vscode-languageclient/node';
import type { LanguageServer } from '../language-server';

const CSHARP = { scheme: 'file', language: 'csharp' };
const ENGINE_PROJECT = '{*.sbproj,ProjectSettings/ProjectVersion.txt}';

/**
 * From a name in a C# string to the shader. C# is kept out of the client's selector, which would also make
 * Sconce a formatter and a rename provider for it.
 */
export function registerCSharpLinks(server: LanguageServer): vscode.Disposable {
  const { client } = server;
  const { code2ProtocolConverter: toServer, protocol2CodeConverter: toEditor } = client;

  async function inString<Result>(
    document: vscode.TextDocument,
    position: vscode.Position,
    ask: () => Promise<Result>,
  ) {
    if (!document.getWordRangeAtPosition(position, /"[^"]*"/)) return undefined;
    // Most C# has nothing to do with shaders, and should not start the server.
    if (!server.isWanted && (await vscode.workspace.findFiles(ENGINE_PROJECT, null, 1)).length === 0)
      return undefined;
    await server.start();
    await client.sendNotification(
      DidOpenTextDocumentNotification.type,
      toServer.asOpenTextDocumentParams(document),
    );
    try {
      return await ask();
    } finally {
      await client.sendNotification(
        DidCloseTextDocumentNotification.type,
        toServer.asCloseTextDocumentParams(document),
      );
    }
  }

  return vscode.Disposable.from(
    vscode.languages.registerDefinitionProvider(CSHARP, {
      provideDefinition: (document, position, token) =>
        inString(document, position, async () => {
          const params = toServer.asTextDocumentPositionParams(document, position);
          return toEditor.asDefinitionResult(
            await client.sendRequest(DefinitionRequest.type, params, token),
            token,
          );
        }),
    }),
    vscode.languages.registerReferenceProvider(CSHARP, {
      provideReferences: (document, position, options, token) =>
        inString(document, position, async () => {
          const params = toServer.asReferenceParams(document, position, options);
          return toEditor.asReferences(
            await client.sendRequest(ReferencesRequest.type, params, token),
            token,
          );
        }),
    }),
  );
}
