/** Where an s&box project keeps its files, and where the engine's own are. */
import type { Project } from '../../shader/engine';
import { subfolders } from '../../shader/project-files';
import { LIBRARY_SCHEME } from '../../text/source';
import { foldersUpFrom, parentUri } from '../../text/uri';

export const LIBRARY = `${LIBRARY_SCHEME}:/sbox`;

export interface Folders {
  /** What the paths in a material are relative to: the `Assets` of the project and of its libraries. */
  readonly assets: readonly string[];
  /** Where includes are looked for, in order. */
  readonly includes: readonly string[];
  /** Those among `includes` that hold the engine's real headers. */
  readonly engine: readonly string[];
  /** Both halves of the real headers were found. One half does not fit our library's other half. */
  readonly hasRealHeaders: boolean;
}

const ENGINE_HALVES = [
  { folder: 'core/shaders', marker: 'system.fxc' },
  { folder: 'addons/base/Assets/shaders', marker: 'common/shadingmodel.hlsl' },
];

const ancestorsOf = (uri: string) => foldersUpFrom(parentUri(uri));

/** A library lies inside the project that uses it, so there may be two. */
function projectsAround(uri: string, project: Project): string[] {
  const holdsProject = (folder: string) => project.filesIn(folder, ['.sbproj']).length > 0;
  return ancestorsOf(uri).filter((folder) =>
    project.remember(`sbproj ${folder}`, () => holdsProject(folder)),
  );
}

export function projectRoot(uri: string, project: Project): string | undefined {
  const [inner, outer] = projectsAround(uri, project);
  return outer !== undefined && /\/libraries\/[^/]+$/i.test(inner ?? '') ? outer : inner;
}

export function foldersOf(uri: string, project: Project): Folders {
  return project.remember(`sbox folders ${parentUri(uri)}`, () => findFolders(uri, project));
}

function findFolders(uri: string, project: Project): Folders {
  // Projects made on Windows may have both `Assets` and `assets` on a case-sensitive disk.
  const children = (parents: readonly string[], name?: string) =>
    parents
      .flatMap((parent) => subfolders(project, parent))
      .filter((each) => name === undefined || each.name.toLowerCase() === name)
      .map(({ uri }) => uri);
  const ancestors = ancestorsOf(uri);
  const projects = projectsAround(uri, project);
  const packages = [...projects, ...children(children(projects, 'libraries'))];
  const namedAbove = (name: string) =>
    ancestors.filter((folder) => folder.toLowerCase().endsWith(`/${name}`));
  const aboveShaders = namedAbove('shaders').flatMap((folder) => parentUri(folder) ?? []);
  const assets = [
    ...new Set([...children(packages, 'assets'), ...namedAbove('assets'), ...packages, ...aboveShaders]),
  ];

  const { includeFolders } = project.settings;
  const installs = new Set([...ancestors, ...includeFolders.flatMap(ancestorsOf)]);
  const installed = [...installs].flatMap((install) => {
    const halves = ENGINE_HALVES.flatMap(({ folder }) => project.locate(install, folder) ?? []);
    return halves.length === ENGINE_HALVES.length ? halves : [];
  });
  const includes = [...new Set([...children(assets, 'shaders'), ...includeFolders, ...installed, ...assets])];
  const halves = ENGINE_HALVES.map(({ marker }) =>
    includes.filter((folder) => project.locate(folder, marker)),
  );
  return {
    assets,
    includes,
    engine: halves.flat(),
    hasRealHeaders: halves.every((found) => found.length > 0),
  };
}
