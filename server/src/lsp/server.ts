import {
  createConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  ResponseError,
} from 'vscode-languageserver/node';
import { DiskWatcher } from '../node/disk-watcher';
import { createNodePlatform } from '../node/platform';
import { createNodeWorkspace } from '../node/workspace';
import { packageVersion } from '../node/package-files';
import { capabilitiesFor } from './capabilities';
import { bindHandlers } from './handlers';
import { Session } from './session';

export async function startServer(transport: 'stdio' | 'ipc'): Promise<void> {
  const watcher = new DiskWatcher();
  const platform = createNodePlatform(watcher);
  const workspace = await createNodeWorkspace((uri) => watcher.markInUse(uri), watcher.files);
  const connection =
    transport === 'ipc'
      ? createConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
      : createConnection(process.stdin, process.stdout);

  let session: Session | undefined;
  connection.onRequest((method) =>
    session
      ? new ResponseError(ErrorCodes.MethodNotFound, `Sconce does not answer '${method}'.`)
      : new ResponseError(ErrorCodes.ServerNotInitialized, "Send 'initialize' first."),
  );
  connection.onInitialize((params) => {
    if (session) throw new ResponseError(ErrorCodes.InvalidRequest, "'initialize' may be sent only once.");
    session = new Session(connection, workspace, platform, params);
    bindHandlers(connection, session);
    return {
      capabilities: capabilitiesFor(params.capabilities),
      serverInfo: { name: 'sconce', version: packageVersion() },
    };
  });
  process.on('unhandledRejection', (error) => session?.logFailure('A background task', error));
  connection.listen();
}
