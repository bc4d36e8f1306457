import { ENGINES } from '../workspace/engines';
import { Workspace, type WorkspaceOptions } from '../workspace/workspace';
import { nodeFileSystem } from './file-system';
import { readAsset } from './package-files';

let loading: Promise<void> | undefined;

export async function loadEngines(): Promise<typeof ENGINES> {
  await (loading ??= (async () => {
    for (const engine of ENGINES) await engine.load(readAsset);
  })());
  return ENGINES;
}

/** A workspace over this machine's files. */
export async function createNodeWorkspace(
  onRead?: WorkspaceOptions['onRead'],
  files: WorkspaceOptions['files'] = nodeFileSystem,
): Promise<Workspace> {
  const ignoresCase = process.platform === 'win32' || process.platform === 'darwin';
  return new Workspace({ files, engines: await loadEngines(), ignoresCase, onRead });
}
