import { matchesInCode, PLAIN_COMMENTS } from '../hlsl/written/comments';
import { includedPathsIn } from '../hlsl/written/view';
import { getOrAdd, groupBy } from '../text/collections';
import { INCLUDE_ENDINGS, SOURCE_ENDINGS } from '../text/file-endings';
import { type SourceFile, textOf } from '../text/source';
import type { Task } from '../text/task';
import type { Documents } from './documents';
import type { FileTree } from './file-tree';
import { foldPath, parentUri } from '../text/uri';
import { hasEnding, isSupplied, pathOf } from './uri';

/** The files that can see each other: everything under a project's root, or the neighbours of a loose file. */
export interface SearchScope {
  readonly folder: string;
  readonly isProject: boolean;
  /** The file that asks. Where links give a file several paths, results take the one that matches this file's. */
  readonly near?: string;
}

interface Summary {
  readonly shaderName: string | undefined;
  /** The shaders that its `UsePass`, `Fallback` and `Dependency` commands may name. */
  readonly links: readonly string[];
  /** Every `#include` in the text, active or not, by its folded file name. */
  readonly includes: ReadonlyMap<string, readonly string[]>;
}

const NAME_OR_BRACE = /\bShader\s*"(?<name>[^"\r\n]*)"|\{/i;
const LINK = /\b(?:UsePass|Fallback|Dependency\s*"[^"\r\n]*")[^"{}]*"([^"\r\n]*)"/gi;

/** A copy of the text. A substring would keep its whole file in memory. */
const copyOf = (text: string) => [...text].join('');
const fileNameOf = (path: string) => foldPath(path.slice(path.lastIndexOf('/') + 1));

function shaderNameIn(file: SourceFile): string | undefined {
  const [first] = matchesInCode(file.span(), NAME_OR_BRACE, PLAIN_COMMENTS);
  const name = first?.groups?.name;
  return name && copyOf(name);
}

/** A `UsePass` path ends with the name of the pass. */
function linksIn({ text }: SourceFile): string[] {
  const paths = Array.from(text.matchAll(LINK), ([, path = '']) => copyOf(path));
  return [...new Set(paths.flatMap((path) => [path, path.replace(/\/[^/]*$/, '')]))];
}

function summarize(file: SourceFile | undefined): Summary {
  const paths = (file ? includedPathsIn(file.span()) : []).map((path) =>
    copyOf(textOf(path).replaceAll('\\', '/')),
  );
  const shader = file && hasEnding(file.uri, ['.shader']) ? file : undefined;
  return {
    shaderName: shader && shaderNameIn(shader),
    links: shader ? linksIn(shader) : [],
    includes: groupBy(new Set(paths), fileNameOf),
  };
}

/** Shader names and the include graph, from a text scan that compiles nothing. Filled on demand. */
export class ShaderIndex {
  /** Grows when a build that is under way must start again. */
  generation = 0;
  private readonly summaries = new Map<string, Summary>();
  /** For each scope that has been read: which files mention a name, as a shader's or as an include's. */
  private readonly mentions = new Map<string, Map<string, string[]>>();

  constructor(
    private readonly tree: FileTree,
    private readonly documents: Documents,
  ) {}

  /** Call when source files were added or removed: every scope is then listed again. */
  forgetListings(): void {
    this.mentions.clear();
    this.generation++;
  }

  forget(uri: string): void {
    if (this.summaries.delete(uri)) this.forgetListings();
  }

  isReady(scope: SearchScope): boolean {
    return this.mentions.has(keyOf(scope));
  }

  *filesIn(scope: SearchScope, endings: readonly string[]): Task<readonly string[]> {
    if (scope.isProject) return this.spelledFor(scope, yield* this.tree.search(scope.folder, endings));
    return [scope.folder, parentUri(scope.folder) ?? []]
      .flat()
      .flatMap((folder) => this.tree.filesIn(folder, endings));
  }

  /** The user's own files that have one of the texts. */
  *userFilesWith(
    scope: SearchScope,
    endings: readonly string[],
    texts: readonly string[],
  ): Task<SourceFile[]> {
    const found: SourceFile[] = [];
    for (const uri of texts.length > 0 ? yield* this.filesIn(scope, endings) : []) {
      const file = isSupplied(uri) ? undefined : this.documents.readUncached(uri);
      if (file && texts.some((text) => file.text.includes(text))) found.push(file);
      yield;
    }
    return found;
  }

  *build(scope: SearchScope, onProgress?: (done: number, total: number) => void): Task<void> {
    if (this.isReady(scope)) return;
    const uris = yield* this.filesIn({ ...scope, near: undefined }, SOURCE_ENDINGS);
    for (const [done, uri] of uris.entries()) {
      if (this.summaries.has(uri)) continue;
      this.summaryOf(uri);
      onProgress?.(done, uris.length);
      yield;
    }
    const mentions = new Map<string, string[]>();
    for (const uri of uris) {
      const { shaderName, includes, links } = this.summaryOf(uri);
      const named = shaderName === undefined ? [] : [`"${shaderName}"`];
      for (const key of [...includes.keys(), ...named, ...links.map((link) => `>${link}`)])
        getOrAdd(mentions, key, () => []).push(uri);
    }
    this.mentions.set(keyOf(scope), mentions);
  }

  /** Until the scope is built, the queries below know only the open documents. */
  shadersNamed(name: string, scope: SearchScope): string[] {
    return this.mentioning(`"${name}"`, scope).filter((uri) => this.summaryOf(uri).shaderName === name);
  }

  shadersLinkingTo(name: string, scope: SearchScope): string[] {
    return this.mentioning(`>${name}`, scope).filter((uri) => this.summaryOf(uri).links.includes(name));
  }

  shaderNames(scope: SearchScope): string[] {
    const indexed = [...(this.mentions.get(keyOf(scope)) ?? [])].flatMap(([key, uris]) =>
      key.startsWith('"') ? uris : [],
    );
    const uris = [...indexed, ...this.mentioning('', scope)];
    return [...new Set(uris.flatMap((uri) => this.summaryOf(uri).shaderName ?? []))].sort();
  }

  /** The files at the top of each chain of includes that leads to this one: shaders first, nearest first. */
  includersOf(uri: string, scope: SearchScope): string[] {
    const seen = new Set([uri]);
    const tops: string[] = [];
    for (const current of seen) {
      const parents =
        hasEnding(current, INCLUDE_ENDINGS) || current === uri ? this.parentsOf(current, scope) : [];
      if (parents.length === 0 && current !== uri) tops.push(current);
      for (const parent of parents) seen.add(parent);
    }
    const rank = (top: string) =>
      (hasEnding(top, INCLUDE_ENDINGS) ? 2 : 0) + (this.documents.isOpen(top) ? 0 : 1);
    return tops.sort((a, b) => rank(a) - rank(b));
  }

  private parentsOf(uri: string, scope: SearchScope): string[] {
    const name = fileNameOf(pathOf(uri));
    return this.mentioning(name, scope).filter(
      (parent) =>
        parent !== uri &&
        this.summaryOf(parent)
          .includes.get(name)
          ?.some((path) => this.mayName(path, parent, uri)),
    );
  }

  /** Engines resolve includes in their own ways, but all look beside the file first and then under some root. */
  private mayName(path: string, from: string, target: string): boolean {
    const folder = parentUri(from);
    const beside = folder && this.tree.locate(folder, path);
    if (beside) return beside === target;
    const tail = path.replace(/^Packages\/[^/]+\//i, '').replace(/^(\.{0,2}\/)+/, '');
    return foldPath(pathOf(target)).endsWith(`/${foldPath(tail)}`);
  }

  private mentioning(key: string, scope: SearchScope): string[] {
    const open = this.documents.openFiles
      .map((file) => file.uri)
      .filter((uri) => uri.startsWith(`${scope.folder}/`));
    const indexed = this.mentions.get(keyOf(scope))?.get(key) ?? [];
    return [...new Set([...this.spelledFor(scope, indexed), ...open])];
  }

  private spelledFor({ folder, near }: SearchScope, uris: readonly string[]): readonly string[] {
    return near === undefined ? uris : this.tree.spelledLike(uris, near, folder);
  }

  private summaryOf(uri: string): Summary {
    const open = this.documents.isOpen(uri) && this.documents.readUncached(uri);
    if (open) return getOrAdd(OPEN_SUMMARIES, open, () => summarize(open));
    return getOrAdd(this.summaries, uri, () => summarize(this.documents.readUncached(uri)));
  }
}

const OPEN_SUMMARIES = new WeakMap<SourceFile, Summary>();

function keyOf(scope: SearchScope): string {
  return scope.isProject ? scope.folder : `${scope.folder}\n`;
}
