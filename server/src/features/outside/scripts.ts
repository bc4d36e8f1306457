/** Names of a shader that C# spells as strings. */
import { matchesInCode, PLAIN_COMMENTS } from '../../hlsl/written/comments';
import type { ScriptApi, ScriptNameKind } from '../../shader/engine';
import { getOrAdd } from '../../text/collections';
import { type SourceFile, type Span, textOf } from '../../text/source';
import type { Task } from '../../text/task';
import type { SearchScope } from '../../workspace/shader-index';
import { hasEnding } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';
import { Receivers } from './receivers';

export interface ScriptString {
  /** `foreign` for a call that takes names of something else, such as an animator's parameters. */
  readonly kind: ScriptNameKind | 'foreign';
  readonly name: string;
  readonly span: Span;
  /** The call is surely the engine's, and takes a name of this kind. */
  readonly isCertain: boolean;
  /** The whole `nameof( … )`, where the name is written as a member of the script. */
  readonly expression?: Span;
}

type Meaning = Pick<ScriptString, 'kind' | 'isCertain'>;

/** A call, up to its first argument or one that follows at most two plain names. */
const CALL = String.raw`\b(?<method>\w+)\s*(?:<[\w\s,.]*>\s*)?\(\s*(?:[\w.]+\s*,\s*){0,2}?(?:\w+:\s*)?`;
const LITERAL = String.raw`@?"(?<literal>[^"\r\n]*)"`;
const NAME_OF = String.raw`(?<expression>nameof\s*\(\s*(?:\w+\.)*(?<member>\w+)\s*\))`;
const CONSTANT = String.raw`(?:\bstring\s+|,\s*)(?<constant>\w+)\s*(?:\{[^{}]*\}\s*)?=>?\s*${LITERAL}\s*(?=[;,])`;
/** Starts one character early, since the search passes over a string that a match does not start before. */
const ANY_STRING = String.raw`[^"/]"(?<literal>(?:[^"\\\r\n]|\\.)*)"`;

function matchesOf(pattern: string, file: SourceFile) {
  return [...matchesInCode(file.span(), new RegExp(pattern, 'd'), PLAIN_COMMENTS)].flatMap(
    ({ groups, indices }) => (groups && indices?.groups ? [{ groups, ranges: indices.groups }] : []),
  );
}

export function isScript(uri: string): boolean {
  return hasEnding(uri, ['.cs']);
}

/** What is between the quotes of each string in the script. */
export function literalsIn(file: SourceFile): Span[] {
  return matchesOf(ANY_STRING, file).map(({ ranges }) => file.span(...ranges.literal!));
}

/** Reads the scripts of a project. */
export class Scripts {
  private readonly receivers = new WeakMap<SourceFile, Receivers>();

  constructor(
    private readonly workspace: Workspace,
    private readonly scope: SearchScope,
    private readonly api: ScriptApi,
  ) {}

  *find(wanted: readonly Pick<ScriptString, 'kind' | 'name'>[]): Task<ScriptString[]> {
    const isWanted = ({ name }: Pick<ScriptString, 'name'>) => wanted.some((each) => each.name === name);
    const found: ScriptString[] = [];
    for (const file of yield* this.containing(wanted.map(({ name }) => name)))
      found.push(...(yield* this.stringsIn(file, isWanted)));
    return found.filter(({ kind, name }) => wanted.some((each) => each.kind === kind && each.name === name));
  }

  /** The names that the script passes to a call, directly or through a string variable, once for each meaning. */
  *stringsIn(
    file: SourceFile,
    isWanted: (string: Pick<ScriptString, 'name' | 'span'>) => boolean,
  ): Task<ScriptString[]> {
    const found: ScriptString[] = [];
    for (const { ranges } of matchesOf(`${CALL}(?:${LITERAL}|${NAME_OF})`, file)) {
      const span = file.span(...(ranges.literal ?? ranges.member!));
      const string = {
        name: textOf(span),
        span,
        expression: ranges.expression && file.span(...ranges.expression),
      };
      for (const meaning of isWanted(string) ? this.meaningsOfCall(file.span(...ranges.method!)) : [])
        found.push({ ...string, ...meaning });
    }
    for (const { groups, ranges } of matchesOf(CONSTANT, file)) {
      const string = { name: groups.literal!, span: file.span(...ranges.literal!) };
      for (const meaning of isWanted(string) ? yield* this.meaningsOfVariable(groups.constant!, file) : [])
        found.push({ ...string, ...meaning });
    }
    return found;
  }

  /** Where a member is used so that `Type.Member` matches the pattern. */
  *usesOfMember(member: string, pattern: RegExp): Task<Span[]> {
    return (yield* this.containing([`.${member}`])).flatMap((file) =>
      matchesOf(String.raw`\.(?<member>${member}\w*)`, file)
        .map(({ ranges }) => file.span(...ranges.member!))
        .filter((span) => pattern.test(this.qualified(span))),
    );
  }

  containing(texts: readonly string[]): Task<SourceFile[]> {
    return this.workspace.index.userFilesWith(this.scope, ['.cs'], texts);
  }

  private qualified(member: Span): string {
    const { file } = member;
    const receivers = getOrAdd(this.receivers, file, () => new Receivers(file, this.api));
    return `${receivers.typeBefore(member.start)}.${textOf(member)}`;
  }

  private meaningsOfCall(method: Span): Meaning[] {
    const callee = this.qualified(method);
    const call = this.api.calls.find(({ pattern }) => pattern.test(callee));
    if (call?.kinds.length === 0) return [{ kind: 'foreign', isCertain: true }];
    return (call?.kinds ?? []).map((kind) => ({ kind, isCertain: !call?.isDoubtful }));
  }

  /** What a string variable names, told from the calls that take it. Another script must name it through its class. */
  private *meaningsOfVariable(variable: string, home: SourceFile): Task<Meaning[]> {
    const files = [home, ...(yield* this.containing([`.${variable}`])).filter(({ uri }) => uri !== home.uri)];
    const meanings = files.flatMap((file) =>
      matchesOf(`${CALL}(?:\\w+\\.)${file === home ? '*' : '+'}${variable}\\s*[,)]`, file).flatMap(
        ({ ranges }) => this.meaningsOfCall(file.span(...ranges.method!)),
      ),
    );
    const kinds = [...new Set(meanings.map(({ kind }) => kind))];
    const isCertain = kinds.length === 1 && meanings.some((each) => each.isCertain);
    return kinds.map((kind) => ({ kind, isCertain }));
  }
}
