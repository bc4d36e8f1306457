/** Names of a shader that C# spells as strings. */
import { matchesInCode, PLAIN_COMMENTS } from '../../hlsl/written/comments';
import type { Engine, ScriptNameKind } from '../../shader/engine';
import { type SourceFile, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import type { SearchScope } from '../../workspace/shader-index';
import { hasEnding, isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';

export interface ScriptString {
  readonly kind: ScriptNameKind;
  readonly name: string;
  readonly span: Span;
  /** The whole `nameof( … )`, where the name is written as a member of the script. */
  readonly expression?: Span;
}

/** A call, up to its first argument or one that follows at most two plain names. */
const CALL = String.raw`\b(?<callee>(?:\w+\s*[?!]?\.\s*)?\w+)\s*(?:<[\w\s,.]*>\s*)?\(\s*(?:[\w.]+\s*,\s*){0,2}?(?:\w+:\s*)?`;
const LITERAL = String.raw`@?"(?<literal>[^"\r\n]*)"`;
const NAME_OF = String.raw`(?<expression>nameof\s*\(\s*(?:\w+\.)*(?<member>\w+)\s*\))`;
const CONSTANT = String.raw`(?:\bstring\s+|,\s*)(?<constant>\w+)\s*(?:\{[^{}]*\}\s*)?=>?\s*${LITERAL}\s*(?=[;,])`;

function matchesOf(pattern: string, file: SourceFile) {
  return [...matchesInCode(file.span(), new RegExp(pattern, 'd'), PLAIN_COMMENTS)].flatMap(
    ({ groups, indices }) => (groups && indices?.groups ? [{ groups, ranges: indices.groups }] : []),
  );
}

function kindOfCall(engine: Engine, callee: string | undefined): ScriptNameKind | undefined {
  const called = callee?.replace(/[\s?!]/g, '');
  return called === undefined ? undefined : engine.scriptCalls.find(([pattern]) => pattern.test(called))?.[1];
}

export function isScript(uri: string): boolean {
  return hasEnding(uri, ['.cs']);
}

function argumentsIn(file: SourceFile, engine: Engine): ScriptString[] {
  return matchesOf(`${CALL}(?:${LITERAL}|${NAME_OF})`, file).flatMap(({ groups, ranges }) => {
    const kind = kindOfCall(engine, groups.callee);
    const range = ranges.literal ?? ranges.member;
    if (!kind || !range) return [];
    const span = file.span(...range);
    return {
      kind,
      name: textOf(span),
      span,
      expression: ranges.expression && file.span(...ranges.expression),
    };
  });
}

/** Reads the scripts of a project. */
export class Scripts {
  constructor(
    private readonly workspace: Workspace,
    private readonly scope: SearchScope,
    private readonly engine: Engine,
  ) {}

  *find(wanted: readonly Pick<ScriptString, 'kind' | 'name'>[]): Task<ScriptString[]> {
    const isWanted = ({ name }: Pick<ScriptString, 'name'>) => wanted.some((each) => each.name === name);
    const found: ScriptString[] = [];
    for (const file of yield* this.scriptsContaining(wanted.map(({ name }) => name)))
      found.push(...(yield* this.stringsIn(file, isWanted)));
    return found.filter(({ kind, name }) => wanted.some((each) => each.kind === kind && each.name === name));
  }

  /** The names that the script passes to a call, directly or through a string variable. */
  *stringsIn(
    file: SourceFile,
    isWanted: (string: Omit<ScriptString, 'kind'>) => boolean,
  ): Task<ScriptString[]> {
    const found = argumentsIn(file, this.engine).filter(isWanted);
    for (const { groups, ranges } of matchesOf(CONSTANT, file)) {
      const string = ranges.literal && { name: groups.literal!, span: file.span(...ranges.literal) };
      if (!string || !isWanted(string)) continue;
      for (const kind of yield* this.kindsOf(groups.constant!, file)) found.push({ ...string, kind });
    }
    return found;
  }

  /** What a string variable names, told from the calls that take it. Another script must name it through its class. */
  private *kindsOf(variable: string, home: SourceFile): Task<Set<ScriptNameKind>> {
    const files = [
      home,
      ...(yield* this.scriptsContaining([`.${variable}`])).filter(({ uri }) => uri !== home.uri),
    ];
    return new Set(
      files
        .flatMap((file) =>
          matchesOf(`${CALL}(?:\\w+\\.)${file === home ? '*' : '+'}${variable}\\s*[,)]`, file),
        )
        .flatMap(({ groups }) => kindOfCall(this.engine, groups.callee) ?? []),
    );
  }

  private *scriptsContaining(texts: readonly string[]): Task<SourceFile[]> {
    const { index, documents } = this.workspace;
    const found: SourceFile[] = [];
    for (const uri of texts.length > 0 ? yield* index.filesIn(this.scope, ['.cs']) : []) {
      const file = isSupplied(uri) ? undefined : documents.readUncached(uri);
      if (file && texts.some((text) => file.text.includes(text))) found.push(file);
      yield;
    }
    return found;
  }
}
