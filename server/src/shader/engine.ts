import type { ColorSpace } from '../../../renderer/src/plan';
import type { CompileInput, Program } from '../hlsl/program';
import type { DeclaredSymbol } from '../hlsl/symbols';
import type { Edit, Rule } from '../text/diagnostic';
import type { FileSystem } from '../text/file-system';
import type { SourceFile, Span } from '../text/source';
import type { EngineId, ShaderModel } from './model';
import type { EnginePreview } from './preview';

export interface UnityEditors {
  /** Folders that may hold one Unity editor per version, as the Hub lays them out. */
  readonly unityEditorFolders: readonly string[];
  /** Editors that lie anywhere else, each named by its version. */
  readonly locatedUnityEditors?: readonly { name: string; uri: string }[];
}

/** A file that describes the project, such as a manifest, and that cannot be read. */
export interface ProjectFault {
  readonly message: string;
  readonly span: Span;
}

/** Where the user said that includes are. Folders are URIs. */
export interface IncludeSettings extends UnityEditors {
  /** `-I`, our setting, and `slang.additionalSearchPaths`. */
  readonly includeFolders: readonly string[];
  readonly unityIncludes: string | undefined;
  readonly packages: Readonly<Record<string, string>>;
}

/** What an engine may ask of the workspace. */
export interface Project {
  /** Serves `sconce-library:` URIs too. */
  readonly files: FileSystem;
  readonly settings: IncludeSettings;
  /** The workspace's folders. */
  readonly folders: readonly string[];
  /** The URI of `path` under `folder` as it is spelt on disk. Tolerates letter case, `\`, `.` and `..`. Cached. */
  locate(folder: string, path: string): string | undefined;
  /** Decoded, with unsaved edits; the same object while the text is the same. */
  source(uri: string): SourceFile | undefined;
  /** Files directly in a folder with one of the endings, given in lower case. Cached. */
  filesIn(folder: string, endings: readonly string[]): readonly string[];
  /** The shader with that name in the project of the file `near`. */
  findShader(name: string, near: string): ShaderModel | undefined;
  /** The names of all shaders in the project of the file `near`. */
  shaderNames(near: string): readonly string[];
  /** Uses the workspace's header cache. */
  compile(input: CompileInput): Program;
  /** Keeps a value until files are added or removed, a file other than a shader changes, or settings do. */
  remember<Value>(key: string, compute: () => Value): Value;
}

/** How an engine's material files name a shader and its values. */
export interface MaterialFormat {
  readonly ending: string;
  /** What the material calls its shader, such as a GUID or a path. */
  shaderReference(material: string): string | undefined;
  /**
   * Tells the references that stand for the shader. Undefined when no material can name it. With `mayGuess`, a
   * likely match counts too: that is enough to draw with a material, but not to edit it.
   */
  matcher(
    shader: SourceFile,
    project: Project,
    mayGuess: boolean,
  ): ((reference: string) => boolean) | undefined;
  /** Matches a word, given as a pattern, where it is a key or a keyword and not a part of a path or a title. */
  entryPattern(word: string): RegExp;
  /** Takes out the entry whose word `entryPattern` matched, with its value. */
  removalOf(word: Span): Edit;
  /** True when a key names a value whatever the case of its letters. */
  readonly ignoresCase?: boolean;
  /** Files that animate a material's values, and a pattern for a value's name in one, made like `entryPattern`. */
  readonly clips?: { readonly endings: readonly string[]; curvePattern(word: string): RegExp };
}

/** What a name in a C# string stands for. */
export type ScriptNameKind = 'material' | 'keyword' | 'attribute' | 'shader' | 'kernel';

/** How C# reaches a shader. A pattern is matched against `Type.Member`, where the type is `?` if it is not known. */
export interface ScriptApi {
  /** The calls that take a name. The first match wins, and one without kinds takes no name of a shader's. */
  readonly calls: readonly {
    readonly pattern: RegExp;
    readonly kinds: readonly ScriptNameKind[];
    /** Other classes have a method of this name too. */
    readonly isDoubtful?: boolean;
  }[];
  /** The types of the engine's own members, for a name that the script does not declare. */
  readonly memberTypes: Readonly<Record<string, string>>;
  /** Members that mean the property `name` without spelling it, unless a property has the `attribute`. */
  readonly shorthands: readonly {
    readonly member: string;
    readonly pattern: RegExp;
    readonly name: string;
    readonly attribute: string;
  }[];
  /** Names in the engine's own shaders, whose source a project does not hold. A script may mean those. */
  readonly stockNames: ReadonlySet<string>;
  /** Files in which a script's field or an embedded material may hold a name. */
  readonly sceneEndings: readonly string[];
  /** Files besides shader code that declare properties, such as graphs. */
  readonly graphEndings: readonly string[];
}

/** A symbol of the user's code, in every shader that has it. */
export interface UserSymbol {
  readonly declarations: readonly { readonly program: Program; readonly symbol: DeclaredSymbol }[];
  readonly shaders: readonly ShaderModel[];
  /** A material's entry of its name would set it. */
  readonly isFedByMaterial: boolean;
  /** A property of the name in question feeds it today. */
  readonly isProperty: boolean;
  /** It is the name of an attribute that scripts set. */
  readonly isAttribute: boolean;
}

/** Below this, `Engine.claims` has found no sign of the engine in a file or around it. */
export const LIKELY_CLAIM = 0.5;

/** All that the layers above know of an engine. They read these members, and never ask which engine they have. */
export interface Engine {
  /** Also the name of its folder in `server/library`. */
  readonly id: EngineId;
  readonly rules: readonly Rule[];
  readonly preview: EnginePreview;
  readonly materials: MaterialFormat;
  readonly scripts: ScriptApi;
  /** Names that the engine or our library may define on some platform or in some pass. */
  readonly reservedNames: RegExp;
  /** Loads the grammar, once, before the first `read`. `asset` reads a path under the package root. */
  load(asset: (path: string) => Uint8Array): Promise<void>;
  /** How sure the engine is that the file is its own, from 0 to 1: by content, then by the project around it. */
  claims(file: SourceFile, project: Project): number;
  /** The root folder of the engine project that holds the file. */
  projectRoot(uri: string, project: Project): string | undefined;
  /** From a project's root: the paths whose shaders the engine reads, and the folders down to where a new one goes. */
  readonly shaderFolders: { readonly readFrom: RegExp; readonly usualPath: readonly string[] };
  /** The colour space that the file's project is set to, for an engine that has such a setting. */
  colorSpace?(uri: string, project: Project): ColorSpace;
  /** What keeps the project around the file from being read, and so may be why an include is missing. */
  projectFaults?(uri: string, project: Project): readonly ProjectFault[];
  /** Never fails. Takes shader, compute and include files alike. */
  read(file: SourceFile, project: Project): ShaderModel;
  /** The folders that an `#include` in the file is looked up in, for path completion. */
  includeRoots(file: SourceFile, project: Project): readonly { prefix: string; folder: string }[];
  /** The `#include` path that gives the program a file of our library. Undefined where no one line would do. */
  headerFor(pathInLibrary: string, program: Program): string | undefined;
  /** What the engine would take the symbol for if it had that name, such as `entry point`. Rename keeps off those. */
  roleOf(symbol: UserSymbol, name: string, project: Project): string | undefined;
  /** Markdown for a term of the engine's vocabulary, whatever its place; the last resort of hover. */
  glossary(term: string): string | undefined;
}
