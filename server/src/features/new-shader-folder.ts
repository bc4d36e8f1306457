import type { Workspace } from '../workspace/workspace';

/** A repository often keeps its project one or two folders down. More folders than this are not looked into. */
const FOLDERS_SEARCHED = 200;

/**
 * Where a new shader for the engine belongs: `folder` itself if the engine reads shaders there, or else the usual
 * place in the project around or below it. With no such project, `folder` again.
 */
export function folderForNewShader(workspace: Workspace, engineId: string, folder: string): string {
  const engine = workspace.engines.find(({ id }) => id === engineId);
  if (!engine) return folder;
  const project = workspace.project(folder);
  const { readFrom, usualPath } = engine.shaderFolders;
  const rootAround = (place: string) => engine.projectRoot(`${place}/new.shader`, project);
  const subfoldersOf = (places: readonly string[]) =>
    places
      .flatMap((parent) =>
        workspace.files
          .readDirectory(parent)
          .filter(({ name, isDirectory }) => isDirectory && !name.startsWith('.') && name !== 'node_modules')
          .map(({ name }) => ({ parent, name })),
      )
      .slice(0, FOLDERS_SEARCHED)
      .flatMap(({ parent, name }) => project.locate(parent, name) ?? []);

  let root = rootAround(folder);
  if (root && readFrom.test(folder.slice(root.length))) return folder;
  let places = [folder, ...workspace.folderUris];
  for (let depth = 0; !root && depth <= 2; depth++) {
    if (depth > 0) places = subfoldersOf(places);
    root = places.map(rootAround).find(Boolean);
  }
  if (!root) return folder;
  return usualPath.reduce((parent, name) => project.locate(parent, name) ?? `${parent}/${name}`, root);
}
