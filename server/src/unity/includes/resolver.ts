/** Looks an `#include` up as Unity does, with our library standing in for engine files that are not there. */
import type { CompileInput } from '../../hlsl/program';
import type { Project } from '../../shader/engine';
import type { Variant } from '../../shader/model';
import { fileIn, locateIn } from '../../shader/project-files';
import { getOrAdd } from '../../text/collections';
import { LIBRARY_SCHEME, type SourceFile } from '../../text/source';
import { parentUri } from '../../text/uri';
import { CORE_PACKAGE, HDRP_PACKAGE, type Installation, installationOf, URP_PACKAGE } from './installation';

export const LIBRARY = `${LIBRARY_SCHEME}:/unity`;
const LIBRARY_CG_INCLUDES = `${LIBRARY}/CGIncludes`;

type Headers = Variant['headers'];

/**
 * Real pipeline headers and ours declare the same names, so they are never mixed: the real ones are used
 * when the core package is there, and otherwise ours.
 */
function packageFolder(
  name: string,
  installation: Installation,
  headers: Headers,
  project: Project,
): string | undefined {
  const real = installation.packages.get(name);
  const ours = project.locate(LIBRARY, `Packages/${name}`);
  const useReal = headers === 'best' && installation.packages.has(CORE_PACKAGE);
  if (name === URP_PACKAGE || name === HDRP_PACKAGE) return useReal ? real : ours;
  return useReal ? (real ?? ours) : (ours ?? real);
}

function cgIncludesFolder(installation: Installation, headers: Headers): string {
  return (headers === 'best' && installation.cgIncludes) || LIBRARY_CG_INCLUDES;
}

export function includeResolver(
  shader: SourceFile,
  project: Project,
  headers: Headers,
): CompileInput['resolveInclude'] {
  const shaderFolder = parentUri(shader.uri);
  const found = project.remember(
    `unity includes ${headers} ${shaderFolder}`,
    () => new Map<string, Map<string, string | undefined>>(),
  );
  return (path, from) => {
    const paths = getOrAdd(found, from.uri, () => new Map());
    const uri = getOrAdd(paths, path, () => locateInclude(path, from, shader, project, headers));
    return uri === undefined ? undefined : project.source(uri);
  };
}

function locateInclude(
  written: string,
  from: SourceFile,
  shader: SourceFile,
  project: Project,
  headers: Headers,
): string | undefined {
  const installation = installationOf(shader.uri, project);
  const path = written
    .trim()
    .replaceAll('\\', '/')
    .replace(/\/{2,}/g, '/');
  const fileAt = (folder: string | undefined) => fileIn(project, folder, path);

  const inPackage = /^(?:\.?\/)?Packages\/([^/]+)\/(.+)/i.exec(path);
  if (inPackage) {
    const name = inPackage[1]!.toLowerCase();
    const folder = packageFolder(
      name,
      installation,
      from.origin === 'library' ? 'library' : headers,
      project,
    );
    if (folder || installation.packages.has(name)) return fileIn(project, folder, inPackage[2]!);
  }
  const engineFolder = cgIncludesFolder(installation, headers);
  if (from.origin === 'library') return fileAt(parentUri(from.uri)) ?? fileAt(engineFolder);

  const folders = [
    parentUri(from.uri),
    parentUri(shader.uri),
    installation.root,
    ...project.settings.includeFolders,
  ];
  for (const folder of from.origin === 'generated' ? [] : folders) {
    const uri = fileAt(folder);
    if (uri) return headers === 'library' ? (libraryTwin(uri, installation, project) ?? uri) : uri;
  }
  return fileAt(engineFolder) ?? (installation.root ? undefined : project.folders.map(fileAt).find(Boolean));
}

/** Our version of a real header that was reached by a relative path. */
function libraryTwin(
  uri: string,
  { cgIncludes, packages }: Installation,
  project: Project,
): string | undefined {
  const twins = [
    [cgIncludes, 'CGIncludes'],
    ...[CORE_PACKAGE, URP_PACKAGE].map((name) => [packages.get(name), `Packages/${name}`]),
  ];
  const [real, ours] = twins.find(([folder]) => folder && uri.startsWith(`${folder}/`)) ?? [];
  return real && project.locate(LIBRARY, ours + uri.slice(real.length));
}

export function includeRoots(file: SourceFile, project: Project): { prefix: string; folder: string }[] {
  const installation = installationOf(file.uri, project);
  const ours = project.files.readDirectory(`${LIBRARY}/Packages`).map(({ name }) => name);
  const packages = [...new Set([...installation.packages.keys(), ...ours])].map((name) => ({
    prefix: `Packages/${name}/`,
    folder: packageFolder(name, installation, 'best', project),
  }));
  const plain = [
    parentUri(file.uri),
    ...project.settings.includeFolders,
    cgIncludesFolder(installation, 'best'),
  ];
  return [
    ...plain.map((folder) => ({ prefix: '', folder })),
    { prefix: 'Assets/', folder: locateIn(project, installation.root, 'Assets') },
    ...packages,
  ].flatMap(({ prefix, folder }) => (folder ? { prefix, folder } : []));
}
