/** Looking for a project's files. A folder may be undefined, as when an earlier look-up found none. */
import type { Project } from './engine';

export function locateIn(project: Project, folder: string | undefined, path: string): string | undefined {
  return folder === undefined ? undefined : project.locate(folder, path);
}

/** The URI of the file at `path` under the folder. Undefined where a folder has that path. */
export function fileIn(project: Project, folder: string | undefined, path: string): string | undefined {
  const uri = locateIn(project, folder, path);
  return uri !== undefined && project.files.kind(uri) === 'file' ? uri : undefined;
}

export function subfolders(project: Project, folder: string | undefined): { name: string; uri: string }[] {
  if (folder === undefined) return [];
  return project.files.readDirectory(folder).flatMap(({ name, isDirectory }) => {
    const uri = isDirectory ? project.locate(folder, name) : undefined;
    return uri ? { name, uri } : [];
  });
}
