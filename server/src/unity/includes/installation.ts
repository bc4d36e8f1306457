/** Finds a file's Unity project, and the editor and packages that go with it. */
import type { Project, ProjectFault } from '../../shader/engine';
import { locateIn, subfolders } from '../../shader/project-files';
import { LIBRARY_SCHEME } from '../../text/source';
import { foldersUpFrom, parentUri } from '../../text/uri';
import { jsonFaults, jsonStrings, textAt } from './folders';

export const CORE_PACKAGE = 'com.unity.render-pipelines.core';
export const URP_PACKAGE = 'com.unity.render-pipelines.universal';
export const HDRP_PACKAGE = 'com.unity.render-pipelines.high-definition';

/** Our versions of packages that compile for the preview as they are, and so are needed only where they are absent. */
const STAND_INS = ['com.unity.postprocessing'].map(
  (name) => [name, `${LIBRARY_SCHEME}:/unity/StandIns/${name}`] as const,
);

export type Pipeline = 'built-in' | 'urp' | 'hdrp';

export interface Installation {
  readonly root: string | undefined;
  /** The value of `UNITY_VERSION`. */
  readonly version: number;
  /** The editor's real include folder. */
  readonly cgIncludes: string | undefined;
  /** Package folders by name. Those of the render pipelines are always real ones. */
  readonly packages: ReadonlyMap<string, string>;
  readonly pipeline: Pipeline;
  /** The project's manifest and those of its embedded packages, where they cannot be parsed. */
  readonly faults: readonly ProjectFault[];
}

const LATEST_VERSION = '6000.0.0';

/** Under an editor's folder, on Windows and Linux, and on macOS. */
const DATA_FOLDERS = ['Editor/Data', 'Unity.app/Contents'];
const CG_INCLUDES = ['CGIncludes', 'Resources/CGIncludes'];
const BUILT_IN_PACKAGES = 'Resources/PackageManager/BuiltInPackages';

export function projectRootOf(uri: string, project: Project): string | undefined {
  const folder = parentUri(uri);
  return project.remember(`unity root ${folder}`, () => {
    const folders = foldersUpFrom(folder);
    const settled = folders.find(
      (each) =>
        project.locate(each, 'ProjectSettings/ProjectVersion.txt') ??
        project.locate(each, 'Packages/manifest.json'),
    );
    const content = folders.find((each) => /\/(?:Assets|Packages)$/.test(each));
    return settled ?? (content && parentUri(content));
  });
}

export function installationOf(uri: string, project: Project): Installation {
  const folder = parentUri(uri);
  return project.remember(`unity installation ${folder}`, () => {
    const root = projectRootOf(uri, project);
    const shared = project.remember(`unity project ${root}`, () => readProject(root, project));
    const folders = foldersUpFrom(folder);
    const packages = new Map([
      ...STAND_INS,
      ...shared.packages,
      ...packagesAround(folders, shared.packages, project),
    ]);
    for (const [name, path] of Object.entries(project.settings.packages)) packages.set(name, path);

    const nearby = firstFound(project, folders, ['CGIncludes/UnityCG.cginc']);
    const uses = (name: string) => packages.has(name) || shared.dependencies.has(name);
    const inPackage = (name: string) => folders.includes(packages.get(name) ?? '');
    const coreVersion = jsonStrings(textAt(project, packages.get(CORE_PACKAGE), 'package.json')).get('unity');
    return {
      root,
      version: versionNumber(shared.version ?? coreVersion ?? LATEST_VERSION),
      cgIncludes:
        project.settings.unityIncludes ??
        shared.cgIncludes ??
        (nearby && isEngineCopy(nearby, project) ? parentUri(nearby) : undefined),
      packages,
      faults: shared.faults,
      pipeline: inPackage(HDRP_PACKAGE)
        ? 'hdrp'
        : uses(URP_PACKAGE)
          ? 'urp'
          : uses(HDRP_PACKAGE)
            ? 'hdrp'
            : 'built-in',
    };
  });
}

/** A whole copy of the editor's folder, as in the download of the built-in shaders. */
function isEngineCopy(unityCg: string, project: Project): boolean {
  return ['HLSLSupport.cginc', 'UnityShaderVariables.cginc'].every((name) =>
    project.locate(parentUri(unityCg)!, name),
  );
}

function firstFound(
  project: Project,
  folders: readonly (string | undefined)[],
  paths: readonly string[],
): string | undefined {
  for (const folder of folders) {
    for (const path of paths) {
      const found = locateIn(project, folder, path);
      if (found) return found;
    }
  }
  return undefined;
}

function readProject(root: string | undefined, project: Project) {
  const version = /m_EditorVersion:\s*(\S+)/.exec(
    textAt(project, root, 'ProjectSettings/ProjectVersion.txt') ?? '',
  )?.[1];
  const data = version && firstFound(project, editorsFor(version, project), DATA_FOLDERS);
  const dependencies = jsonStrings(textAt(project, root, 'Packages/manifest.json'), 'dependencies');
  const embedded = locateIn(project, root, 'Packages');

  // Later ones win, as they do in Unity.
  const packages = new Map<string, string>();
  for (const { name, uri } of subfolders(project, locateIn(project, data, BUILT_IN_PACKAGES))) {
    if (
      dependencies.has(name) ||
      (name.startsWith('com.unity.') &&
        (dependencies.has(URP_PACKAGE) || dependencies.has(HDRP_PACKAGE)) &&
        name !== URP_PACKAGE &&
        name !== HDRP_PACKAGE)
    )
      packages.set(name, uri);
  }
  const cached = subfolders(project, locateIn(project, root, 'Library/PackageCache'));
  for (const { name, uri } of cached) packages.set(name.split('@')[0]!, uri);
  for (const [name, wanted] of dependencies) {
    const exact = cached.find((each) => each.name === `${name}@${wanted}`)?.uri;
    const folder = wanted.startsWith('file:')
      ? localPackage(wanted.slice('file:'.length), embedded, project)
      : exact;
    if (folder) packages.set(name, folder);
  }
  for (const { name, uri } of subfolders(project, embedded))
    packages.set(packageName(uri, project) ?? name, uri);
  const manifests = [
    'manifest.json',
    ...subfolders(project, embedded).map(({ name }) => `${name}/package.json`),
  ];
  const faults = manifests.flatMap((path) => jsonFaults(project, root, `Packages/${path}`));
  return { version, dependencies, packages, faults, cgIncludes: firstFound(project, [data], CG_INCLUDES) };
}

/** A `file:` path is relative to `Packages`, or absolute. A tarball is unpacked into the cache instead. */
function localPackage(
  path: string,
  packagesFolder: string | undefined,
  project: Project,
): string | undefined {
  const absolute = /^(?:[\\/]+|(?=[a-z]:))(?:([a-z]):[\\/])?(.*)/i.exec(path);
  const folder = absolute
    ? project.locate(absolute[1] ? `file:///${absolute[1].toLowerCase()}%3A` : 'file:///', absolute[2]!)
    : locateIn(project, packagesFolder, path);
  return folder && project.files.kind(folder) === 'directory' ? folder : undefined;
}

function packageName(folder: string, project: Project): string | undefined {
  return jsonStrings(textAt(project, folder, 'package.json')).get('name');
}

/** A package that is opened outside any project can include itself, and the packages beside it. */
function packagesAround(
  folders: readonly string[],
  known: ReadonlyMap<string, string>,
  project: Project,
): [string, string][] {
  const own = folders.find((folder) => packageName(folder, project)?.includes('.'));
  if (!own || [...known.values()].includes(own)) return [];
  return project.remember(`unity packages beside ${own}`, () => {
    const siblings = subfolders(project, parentUri(own)).filter(({ name }) => /^[a-z]+\.[a-z]/.test(name));
    return [...siblings.map(({ uri }) => uri), own].flatMap((uri): [string, string][] => {
      const name = packageName(uri, project);
      return name ? [[name, uri]] : [];
    });
  });
}

/** The project's own version first, then other patches of the same release. */
function editorsFor(version: string, project: Project): string[] {
  const release = `${version.split('.', 2).join('.')}.`;
  const { unityEditorFolders, locatedUnityEditors = [] } = project.settings;
  const editors = [
    ...unityEditorFolders.flatMap((folder) => subfolders(project, folder)),
    ...locatedUnityEditors,
  ];
  const exact = editors.filter(({ name }) => name === version || name.startsWith(`${version}-`));
  return [...exact, ...editors.filter(({ name }) => name.startsWith(release))].map(({ uri }) => uri);
}

/** 2022.3.5 is 202235, with each part stopping at 9. From Unity 6 on, 6000.2.11 is 60020011. */
export function versionNumber(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part, 10) || 0);
  if (major >= 6000) return (major + minor) * 10000 + patch;
  return major * 100 + Math.min(minor, 9) * 10 + Math.min(patch, 9);
}
