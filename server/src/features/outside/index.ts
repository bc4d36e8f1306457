/** Finds a shader's symbol in the scripts, materials and animation clips of its project. */
import { TEXTURE_SUFFIXES } from '../../../../renderer/src/plan';
import type { Engine, ScriptNameKind } from '../../shader/engine';
import { isTexture, type Property } from '../../shader/model';
import { getOrAdd, uniqueBy } from '../../text/collections';
import { SOURCE_ENDINGS } from '../../text/file-endings';
import { placeKey, type SourceFile, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import { materialsUsing } from '../../workspace/materials';
import type { SearchScope } from '../../workspace/shader-index';
import { isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import type { Cursor } from '../code/document-view';
import { escapePattern, wordPattern } from '../convert';
import { isTextureType, keywordSuffixesOf } from '../symbols/derived-names';
import type { SymbolGroup } from '../symbols/symbol-graph';
import { literalsIn, Scripts, type ScriptString } from './scripts';

export interface OutsideUse extends Pick<ScriptString, 'expression'> {
  readonly in: 'script' | 'material' | 'clip';
  /** The name, which may be the start of a derived one. */
  readonly span: Span;
  /** The whole of the derived name. */
  readonly word: Span;
  readonly isCapitalized: boolean;
  /** `likely` fits the symbol but could be meant for something else. A `mention` is any other string with the name. */
  readonly certainty: 'certain' | 'likely' | 'mention';
}

/** A word that stands for the symbol outside shaders. */
interface OutsideName {
  readonly kind: ScriptNameKind;
  readonly word: string;
  readonly isCapitalized?: boolean;
  /** Only scripts and clips have it, as they do a texture's `_ST`. */
  readonly isNotSaved?: boolean;
}

/** Where scripts, materials and clips name the symbol, without the strings that only happen to have its name. */
export function* usesOutsideShaders(cursor: Cursor, group: SymbolGroup): Task<OutsideUse[]> {
  const search = OutsideSearch.around(cursor, group);
  return (search ? yield* search.usesOf(group.name) : []).filter(({ certainty }) => certainty !== 'mention');
}

export class OutsideSearch {
  private readonly scripts: Scripts;
  /** Each is read once, so that all edits to it are edits of one version. */
  private readonly materials = new Map<string, SourceFile | undefined>();
  private readonly properties: readonly Property[];

  private constructor(
    private readonly workspace: Workspace,
    private readonly scope: SearchScope,
    private readonly engine: Engine,
    private readonly group: SymbolGroup,
  ) {
    this.scripts = new Scripts(workspace, scope, engine.scripts);
    this.properties = group.bindings.flatMap(({ kind, host }) =>
      kind === 'material' ? host.model.properties.filter(({ name }) => name === group.name) : [],
    );
  }

  /** Undefined for a file without a folder. */
  static around({ workspace, file, host }: Cursor, group: SymbolGroup): OutsideSearch | undefined {
    const scope = workspace.searchScope(file);
    return scope && new OutsideSearch(workspace, scope, host.compilation.engine, group);
  }

  /** The places that would mean the symbol if it had this name. */
  *usesOf(name: string): Task<OutsideUse[]> {
    const names = this.namesFor(name);
    const use = (word: Span, where: OutsideUse['in'], certainty: OutsideUse['certainty']): OutsideUse => ({
      in: where,
      span: word.file.span(word.start, word.start + name.length),
      word,
      isCapitalized: names.some((each) => each.isCapitalized && each.word === textOf(word)),
      certainty,
    });
    const uses = [
      ...(yield* this.inScripts(names)).map(({ word, certainty, expression }) => ({
        ...use(word, 'script', certainty),
        expression,
      })),
      ...(yield* this.inMaterials(names)).map((word) => use(word, 'material', 'certain')),
      // A clip names an object, and only the scene tells which material that has.
      ...(yield* this.inClips(names)).map((word) => use(word, 'clip', 'likely')),
    ];
    return uniqueBy(uses, ({ span }) => placeKey(span));
  }

  /** Whether a shader that the symbol is no part of has its name too, so that a script may mean that one. */
  *isUsedByOtherShaders(): Task<boolean> {
    const { workspace, group, engine } = this;
    const words = this.namesFor(group.name).map(({ word }) => word);
    if (words.some((word) => engine.scripts.stockNames.has(word))) return true;
    const own = new Set(group.occurrences.map(({ span }) => span.file.uri));
    const pattern = wordPattern(words);
    for (const uri of yield* workspace.index.filesIn(this.scope, [
      ...SOURCE_ENDINGS,
      ...engine.scripts.graphEndings,
    ])) {
      if (!own.has(uri) && (workspace.documents.readUncached(uri)?.text.search(pattern) ?? -1) >= 0)
        return true;
      yield;
    }
    return false;
  }

  /** The scenes and prefabs that have the name as a key, a value or a curve. They can be huge, so this is slow. */
  *scenesWithName(): Task<string[]> {
    const { workspace, scope, engine, group } = this;
    const names = this.namesFor(group.name);
    const pattern = new RegExp(`(?<=: "?|- |material\\.)${alternatives(names)}(?="?,?$|:|\\.\\w$)`, 'm');
    const found = [];
    for (const uri of names.length > 0
      ? yield* workspace.index.filesIn(scope, engine.scripts.sceneEndings)
      : []) {
      const text = isSupplied(uri) ? undefined : workspace.documents.readUncached(uri)?.text;
      if (text?.includes(group.name) && pattern.test(text)) found.push(uri);
      yield;
    }
    return found;
  }

  /** Where scripts reach a property of one of the names without spelling it, and the symbol's properties it holds for. */
  *shorthandsFor(
    names: readonly string[],
  ): Task<{ name: string; attribute: string; properties: Property[]; spans: Span[] }[]> {
    const found = [];
    for (const { member, pattern, name, attribute } of this.engine.scripts.shorthands) {
      const isMarked = ({ attributes }: Property) => attributes.some((each) => each.name === attribute);
      const properties = this.group.hosts
        .flatMap(({ model }) => (model.properties.some(isMarked) ? [] : model.properties))
        .filter((each) => this.properties.includes(each));
      const spans =
        names.includes(name) && properties[0] ? yield* this.scripts.usesOfMember(member, pattern) : [];
      if (spans.length > 0) found.push({ name, attribute, properties, spans });
    }
    return found;
  }

  private namesFor(name: string): OutsideName[] {
    const { bindings, hosts, occurrences } = this.group;
    const targets = occurrences.flatMap(({ meaning }) => meaning?.target ?? []);
    const isKernel =
      targets.some(({ kind }) => kind === 'function') &&
      hosts.some(
        ({ model }) =>
          model.kind === 'compute' &&
          model.programs.some(({ stages }) => stages.some(({ entry }) => entry?.name === this.group.name)),
      );
    const namesTexture =
      this.properties.some(({ type }) => isTexture(type)) ||
      targets.some(
        (each) => each.kind === 'variable' && each.storage === 'uniform' && isTextureType(each.type),
      );
    return [
      ...bindings.map(({ kind }): OutsideName => ({ kind: kind === 'slot' ? 'material' : kind, word: name })),
      ...this.properties.flatMap(keywordSuffixesOf).map((suffix): OutsideName => ({
        kind: 'keyword',
        word: name.toUpperCase() + suffix,
        isCapitalized: true,
      })),
      ...(namesTexture ? Object.values(TEXTURE_SUFFIXES) : []).map((suffix): OutsideName => ({
        kind: 'material',
        word: name + suffix,
        isNotSaved: true,
      })),
      ...(isKernel ? [{ kind: 'kernel', word: name } as const] : []),
    ];
  }

  private *inScripts(
    names: readonly OutsideName[],
  ): Task<Pick<OutsideUse, 'word' | 'certainty' | 'expression'>[]> {
    const words = [...new Set(names.map(({ word }) => word))];
    const found = [];
    for (const file of yield* this.scripts.containing(words)) {
      const passed = yield* this.scripts.stringsIn(file, ({ name }) => words.includes(name));
      for (const { kind, name, span, isCertain, expression } of passed)
        if (names.some((each) => each.kind === kind && each.word === name))
          found.push({ word: span, certainty: isCertain ? 'certain' : 'likely', expression } as const);
      // What the script hands to another library, or keeps in a field or a list. A string with spaces is prose.
      const explained = new Set(passed.flatMap(({ span, isCertain }) => (isCertain ? span.start : [])));
      for (const literal of literalsIn(file)) {
        if (explained.has(literal.start) || /\s/.test(textOf(literal))) continue;
        for (const word of matchesIn(literal, wordPattern(words)))
          found.push({ word, certainty: 'mention' } as const);
      }
    }
    return found;
  }

  private *inMaterials(names: readonly OutsideName[]): Task<Span[]> {
    const { workspace, group } = this;
    const saved = alternatives(names.filter(({ kind, isNotSaved }) => kind !== 'attribute' && !isNotSaved));
    const found: Span[] = [];
    for (const host of new Set(
      group.bindings.flatMap(({ kind, host }) => (kind === 'attribute' ? [] : host)),
    )) {
      if (host.file.origin !== 'user') continue;
      for (const uri of yield* materialsUsing(workspace, host, [this.scope])) {
        const material = getOrAdd(this.materials, uri, () => workspace.documents.readUncached(uri));
        if (material) found.push(...matchesIn(material.span(), host.engine.materials.entryPattern(saved)));
        yield;
      }
    }
    return found;
  }

  private *inClips(names: readonly OutsideName[]): Task<Span[]> {
    const { clips } = this.engine.materials;
    const values = names.filter(({ kind }) => kind === 'material');
    if (!clips) return [];
    const words = values.map(({ word }) => word);
    const files = yield* this.workspace.index.userFilesWith(this.scope, clips.endings, words);
    return files.flatMap((file) => matchesIn(file.span(), clips.curvePattern(alternatives(values))));
  }
}

const alternatives = (names: readonly OutsideName[]) =>
  `(?:${[...new Set(names.map(({ word }) => escapePattern(word)))].join('|')})`;

function matchesIn(span: Span, pattern: RegExp): Span[] {
  return [...textOf(span).matchAll(pattern)].map(({ index, 0: word }) =>
    span.file.span(span.start + index, span.start + index + word.length),
  );
}
