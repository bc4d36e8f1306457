/** Finds includes as the engine does: beside the including file, then under every `shaders` folder. */
import type { Project } from '../../shader/engine';
import type { Variant } from '../../shader/model';
import { fileIn } from '../../shader/project-files';
import { generatedFile } from '../../text/generated';
import { SourceFile } from '../../text/source';
import { parentUri } from '../../text/uri';
import { type Folders, foldersOf, LIBRARY } from './folders';

/** The engine's headers include these, but its public sources lack them and our library does too. */
const UNPUBLISHED = new Map(
  [
    'ambient_cube.fxc',
    'baked_lighting_constants.fxc',
    'ffd.fxc',
    'light_probe_volume.fxc',
    'morph.fxc',
    'octohedral_encoding.fxc',
    'pcss.fxc',
    'sheet_sampling.fxc',
    'sky.fxc',
    'transform_buffer.fxc',
  ].map((name) => [name, generatedFile(`sbox/${name}`, '')]),
);

export function isUnpublished(path: string): boolean {
  return UNPUBLISHED.has(path.toLowerCase());
}

export class Includes {
  private readonly folders: Folders;
  private readonly usesRealHeaders: boolean;

  constructor(
    private readonly shader: SourceFile,
    private readonly project: Project,
    headers: Variant['headers'],
  ) {
    this.folders = foldersOf(shader.uri, project);
    this.usesRealHeaders = headers === 'best' && this.folders.hasRealHeaders && shader.origin !== 'library';
  }

  readonly resolve = (path: string, from: SourceFile): SourceFile | undefined => {
    const isOurs = from.origin === 'library' || from.origin === 'generated';
    const beside = isOurs ? undefined : parentUri(from.uri);
    const key = `sbox include ${this.usesRealHeaders} ${parentUri(this.shader.uri)} ${beside} ${path}`;
    const uri = this.project.remember(key, () => this.find(path, beside));
    if (uri !== undefined) return this.project.source(uri);
    // Were these missing, every shader would count as incomplete and no misspelt name would be found.
    return from !== this.shader && this.engineFolderOf(from.uri)
      ? UNPUBLISHED.get(path.toLowerCase())
      : undefined;
  };

  /** The engine expands each of a project's files once in a stage, with or without a guard. */
  readonly isReadOnce = (file: SourceFile): boolean =>
    file.origin === 'user' && !this.engineFolderOf(file.uri);

  private find(path: string, beside: string | undefined): string | undefined {
    const { project } = this;
    const ours = fileIn(project, LIBRARY, path);
    if (ours !== undefined && beside === undefined && !this.usesRealHeaders) return ours;
    for (const folder of [beside ?? [], this.folders.includes].flat()) {
      const found = fileIn(project, folder, path);
      if (found === undefined) continue;
      const engineFolder = this.usesRealHeaders ? undefined : this.engineFolderOf(found);
      return (
        (engineFolder &&
          fileIn(project, LIBRARY, decodeURIComponent(found.slice(engineFolder.length + 1)))) ??
        found
      );
    }
    return ours;
  }

  private engineFolderOf(uri: string): string | undefined {
    return this.folders.engine.find((folder) => uri.startsWith(`${folder}/`));
  }
}
