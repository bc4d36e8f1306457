import * as vscode from 'vscode';
import type { ConfigurationMiddleware } from 'vscode-languageclient';

/**
 * In Restricted Mode, VS Code itself hides a workspace's values for our `restrictedConfigurations`. The server also
 * reads the search paths of the Slang extension, which we cannot declare, so here only the user's own are let through.
 */
export const withoutUntrustedPaths: ConfigurationMiddleware['configuration'] = async (
  params,
  token,
  next,
) => {
  const sections: unknown = await next(params, token);
  if (!Array.isArray(sections)) return [];
  const usersOwn = vscode.workspace.getConfiguration('slang').inspect('additionalSearchPaths')?.globalValue;
  return sections.map((section: unknown, index) =>
    !vscode.workspace.isTrusted && params.items[index]?.section === 'slang'
      ? { additionalSearchPaths: usersOwn }
      : section,
  );
};
