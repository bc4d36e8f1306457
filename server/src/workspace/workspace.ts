import { LRUCache } from 'lru-cache';
import { compile, HeaderCache } from '../hlsl/compile';
import { DeclarationCache } from '../hlsl/declaration-cache';
import { rewrite } from '../hlsl/written/rewriter';
import type { Edit } from '../text/diagnostic';
import type { Engine, Project } from '../shader/engine';
import type { ShaderModel, VariantChoices } from '../shader/model';
import { SHADER_ENDINGS, SOURCE_ENDINGS } from '../text/file-endings';
import type { FileSystem } from '../text/file-system';
import type { SourceFile } from '../text/source';
import { finish } from '../text/task';
import { Compilation, type PreviewedVariant } from './compilation';
import { type Dependencies, Documents } from './documents';
import { FileTree } from './file-tree';
import type { DiskChange } from './interests';
import { DEFAULT_SETTINGS, type Settings } from './settings';
import { type SearchScope, ShaderIndex } from './shader-index';
import { parentUri } from '../text/uri';
import { canonicalUri, hasEnding, isLibraryUri, isSupplied, isUnder } from './uri';

export interface WorkspaceOptions {
  readonly files: FileSystem;
  /** Loaded already. The first wins a file that none claims. */
  readonly engines: readonly [Engine, ...Engine[]];
  /** Whether two spellings of a path are one file, as on Windows and macOS. */
  readonly ignoresCase?: boolean;
  /** Told of each file and folder that a result rests on, once it has been read. Searches tell nothing. */
  readonly onRead?: (uri: string) => void;
}

export interface FolderSettings {
  readonly uri: string;
  readonly settings: Settings;
}

/** What the user picked for a file in the status bar. An absent key means the default. */
export interface VariantChoice extends Pick<VariantChoices, 'keywords' | 'keywordsOff'> {
  /** A program's label, which is the `id` of a pass in `VariantOptions`. */
  readonly pass?: string;
  /** For an include file, the shader that it is read through. */
  readonly includer?: string;
}

type Memory = LRUCache<string, { value: unknown }>;

/** Programs take memory in proportion to their shader's text. */
const MAX_COMPILED_CHARACTERS = 6_000_000;
const MAX_COMPILATIONS = 16;
/** Files that no compilation finds by listing a folder, so that one matters only to those that name it. */
const ASSET_ENDINGS = ['.meta', '.mat', '.vmat', '.cs'];

/** Documents, settings and everything cached about them. Public methods take a URI in any spelling. */
export class Workspace {
  readonly files: FileSystem;
  readonly engines: WorkspaceOptions['engines'];
  readonly documents: Documents;
  readonly tree: FileTree;
  readonly index: ShaderIndex;
  /** Grows with every change that can alter a result. */
  revision = 0;

  private folders: readonly FolderSettings[] = [];
  private looseSettings = DEFAULT_SETTINGS;
  private readonly projects = new Map<Settings, { project: Project; memory: Memory }>();
  /** The files behind remembered values, such as a manifest. Every compilation may rest on those. */
  private readonly projectFiles: Dependencies = new Map();
  private readonly choices = new Map<string, VariantChoice>();
  private readonly previewedVariants = new Map<string, PreviewedVariant>();
  private readonly headers: HeaderCache;
  /** Made when a document is first opened, so that the command, which edits nothing, does not pay for it. */
  private declarations: DeclarationCache | undefined;
  private readonly compilations = new LRUCache<string, { compilation: Compilation; revision: number }>({
    max: MAX_COMPILATIONS,
    maxSize: MAX_COMPILED_CHARACTERS,
    sizeCalculation: ({ compilation }) =>
      Math.min(compilation.file.text.length + 1, MAX_COMPILED_CHARACTERS * 0.8),
  });

  constructor(
    { files, engines, ignoresCase = false, onRead = () => undefined }: WorkspaceOptions,
    private readonly original?: Workspace,
  ) {
    this.files = files;
    this.engines = engines;
    this.documents = original?.documents.copy() ?? new Documents(files, ignoresCase, onRead);
    this.tree = original?.tree ?? new FileTree(files, onRead);
    this.index = original?.index ?? new ShaderIndex(this.tree, this.documents);
    this.headers = original?.headers ?? new HeaderCache();
  }

  /**
   * A copy as it would be after the edits, in which to check them before they are offered. This one is untouched.
   * The index of shader names and includers is shared, so it does not see the edits.
   */
  after(edits: readonly Edit[]): Workspace {
    const copy = new Workspace({ files: this.files, engines: this.engines }, this);
    copy.configure(this.folders, this.looseSettings);
    for (const [uri, choice] of this.choices) copy.choices.set(uri, choice);
    for (const [uri, variant] of this.previewedVariants) copy.previewedVariants.set(uri, variant);
    for (const file of new Set(edits.map(({ span }) => span.file)))
      copy.documents.setText(file.uri, rewrite(file, edits));
    return copy;
  }

  get folderUris(): string[] {
    return this.folders.map((folder) => folder.uri);
  }

  /** `loose` holds for files outside every folder. */
  configure(folders: readonly FolderSettings[], loose: Settings): void {
    this.folders = folders.map(({ uri, settings }) => ({ uri: canonicalUri(uri), settings }));
    this.looseSettings = loose;
    this.forgetProjects();
  }

  /** Opens the document, or replaces its unsaved text. */
  setText(uri: string, text: string): void {
    const { before, after } = this.documents.setText(canonicalUri(uri), text);
    this.declarations ??= new DeclarationCache();
    if (before === after) return;
    if (before) this.declarations.followEdit(before, after);
    this.revision++;
  }

  close(uri: string): void {
    const canonical = canonicalUri(uri);
    this.documents.close(canonical);
    this.compilations.delete(canonical);
    this.index.forget(canonical);
    this.index.forgetListings();
    this.revision++;
  }

  /** A compilation notices by itself that a file it read has changed. All are dropped only if a lookup may now differ. */
  changedOnDisk(changes: readonly DiskChange[]): void {
    for (const change of changes) {
      const uri = canonicalUri(change.uri);
      const isSource = hasEnding(uri, SOURCE_ENDINGS);
      this.documents.forget(uri, change.isFolder ?? (!isSource && change.kind !== 'changed'));
      this.index.forget(uri);
      if (change.kind !== 'changed') this.tree.clear();
      const altersLookups =
        change.kind !== 'changed' &&
        (change.isFolder || !hasEnding(uri, ASSET_ENDINGS) || this.tree.interests.hasName(uri));
      if (altersLookups || isSource) this.index.forgetListings();
      if (altersLookups) this.forgetProjects();
      else if (!isSource) for (const { memory } of this.projects.values()) memory.clear();
    }
    if (!this.documents.areCurrent(this.projectFiles)) this.forgetProjects();
    this.revision++;
  }

  source(uri: string): SourceFile | undefined {
    return this.documents.source(canonicalUri(uri));
  }

  model(uri: string): ShaderModel | undefined {
    return this.compilation(uri)?.model;
  }

  compilation(uri: string): Compilation | undefined {
    const file = this.source(uri);
    if (!file) return undefined;
    const known = this.compilations.get(file.uri);
    if (
      known &&
      (known.revision === this.revision || this.documents.areCurrent(known.compilation.dependencies))
    ) {
      known.revision = this.revision;
      if (known.compilation.file === file) return known.compilation;
    }
    const compilation = new Compilation(file, this.engineOf(file), this.project(file.uri), this.documents);
    this.compilations.set(file.uri, { compilation, revision: this.revision });
    return compilation;
  }

  /** Told from the content, then from the project around the file. */
  engineOf(file: SourceFile): Engine {
    const project = this.project(file.uri);
    const owner =
      isLibraryUri(file.uri) && this.engines.find((engine) => file.uri.includes(`:/${engine.id}/`));
    if (owner) return owner;
    const claims = this.engines.map((engine) => engine.claims(file, project));
    return this.engines[claims.indexOf(Math.max(...claims))] ?? this.engines[0];
  }

  settings(uri: string): Settings {
    return this.folderOf(canonicalUri(uri))?.settings ?? this.looseSettings;
  }

  /** What engines and the preview see of the workspace, with the settings that hold for this file. */
  project(uri: string): Project {
    const settings = this.settings(uri);
    return this.projects.get(settings)?.project ?? this.createProject(settings);
  }

  /** Where the file's includers, materials and scripts are looked for. Undefined for a file without a folder. */
  searchScope(file: SourceFile): SearchScope | undefined {
    const parent = parentUri(file.uri);
    if (parent === undefined || isLibraryUri(file.uri)) return undefined;
    const root =
      this.engineOf(file).projectRoot(file.uri, this.project(file.uri)) ?? this.folderOf(file.uri)?.uri;
    return root === undefined
      ? { folder: parent, isProject: false }
      : { folder: root, isProject: true, near: file.uri };
  }

  /** The user's own come before a package's. */
  findShader(name: string, near: string): ShaderModel | undefined {
    const scope = this.indexedScope(near);
    const found = scope ? this.index.shadersNamed(name, scope) : [];
    const best = found.find((uri) => !isSupplied(uri)) ?? found[0];
    return best === undefined ? undefined : this.model(best);
  }

  /** The open shaders that have been compiled with this file. */
  readersOf(file: SourceFile): string[] {
    if (this.original) return this.original.readersOf(file);
    return this.documents.openFiles
      .filter((open) => open !== file && hasEnding(open.uri, SHADER_ENDINGS))
      .filter((open) => this.compilations.peek(open.uri)?.compilation.dependencies.has(file.uri))
      .map((open) => open.uri);
  }

  /** Whether an edit to `edited` can change what is found in `uri`, as far as is known without compiling. */
  mayAffect(edited: string, uri: string): boolean {
    const [from, to] = [canonicalUri(edited), canonicalUri(uri)];
    if (from === to || !hasEnding(to, SHADER_ENDINGS)) return true;
    return this.compilations.peek(to)?.compilation.dependencies.has(from) ?? !hasEnding(from, SHADER_ENDINGS);
  }

  choice(uri: string): VariantChoice {
    return this.choices.get(canonicalUri(uri)) ?? {};
  }

  choose(uri: string, choice: VariantChoice): void {
    this.choices.set(canonicalUri(uri), choice);
    this.revision++;
  }

  previewed(shader: string): PreviewedVariant | undefined {
    return this.previewedVariants.get(canonicalUri(shader));
  }

  /** Has the editor read the shader as the preview drew it. Returns whether that differs from before. */
  followPreview(shader: string, variant: PreviewedVariant): boolean {
    if (JSON.stringify(variant) === JSON.stringify(this.previewed(shader))) return false;
    this.previewedVariants.set(canonicalUri(shader), variant);
    this.revision++;
    return true;
  }

  /** Returns the shaders that the editor no longer reads as the preview drew them. */
  forgetPreview(): string[] {
    const shaders = [...this.previewedVariants.keys()];
    this.previewedVariants.clear();
    this.revision++;
    return shaders;
  }

  private indexedScope(uri: string): SearchScope | undefined {
    const file = this.source(uri);
    const scope = file && this.searchScope(file);
    if (scope) finish(this.index.build(scope));
    return scope;
  }

  private folderOf(uri: string): FolderSettings | undefined {
    return this.folders
      .filter((folder) => isUnder(uri, folder.uri))
      .sort((a, b) => b.uri.length - a.uri.length)[0];
  }

  private forgetProjects(): void {
    this.projects.clear();
    this.projectFiles.clear();
    this.compilations.clear();
    this.revision++;
  }

  private createProject(settings: Settings): Project {
    const memory: Memory = new LRUCache({ max: 5000 });
    const project: Project = {
      files: {
        readBytes: (uri) => this.files.readBytes(uri),
        kind: (uri) => this.tree.kind(uri),
        readDirectory: (uri) => this.tree.list(uri),
      },
      settings,
      folders: this.folderUris,
      locate: (folder, path) => this.tree.locate(folder, path),
      source: (uri) => this.documents.source(uri),
      filesIn: (folder, endings) => this.tree.filesIn(folder, endings),
      findShader: (name, near) => this.findShader(name, near),
      shaderNames: (near) => {
        const scope = this.indexedScope(near);
        return scope ? this.index.shaderNames(scope) : [];
      },
      compile: (input) => compile(input, this.headers, this.declarations),
      remember: <Value>(key: string, compute: () => Value) => {
        let known = memory.get(key);
        if (!known) memory.set(key, (known = { value: this.documents.record(this.projectFiles, compute) }));
        return known.value as Value;
      },
    };
    this.projects.set(settings, { project, memory });
    return project;
  }
}
