/** Names of a shader that C# spells as strings. */
import type { EngineId } from '../../shader/model';
import { type SourceFile, type Span, textOf } from '../../text/source';
import type { SearchScope } from '../../workspace/shader-index';
import type { Task } from '../../workspace/task';
import { hasEnding, isSupplied } from '../../workspace/uri';
import type { Workspace } from '../../workspace/workspace';

export interface ScriptString {
  readonly kind: 'material' | 'keyword' | 'attribute' | 'shader' | 'kernel';
  readonly name: string;
  readonly span: Span;
  /** The whole `nameof( … )`, where the name is written as a member of the script. */
  readonly expression?: Span;
}

const VALUE = 'Float|Int|Integer|Bool|Color|Vector|Matrix|Texture|Buffer|ConstantBuffer|Property';

/** By the call that a string is an argument of, with what it is called on. The first match wins. */
const CALLS: Record<EngineId, readonly (readonly [RegExp, ScriptString['kind']])[]> = {
  unity: [
    [/\bShader\.Find$/, 'shader'],
    [/\b(FindKernel|HasKernel)$/, 'kernel'],
    [/(Keyword|KeywordEnabled|Keyword\.Create)$/, 'keyword'],
    // These have `SetFloat` too, for names that are not a shader's.
    [/(anim(ator)?|Prefs|mixer|SessionState|vfx|visualEffect)\w*\.\w+$/i, 'attribute'],
    [
      new RegExp(
        `\\b((Set|Get|Has)(Global|Compute|RayTracing)?(${VALUE})(s|Array|Param|Params|ArrayParam|Offset|Scale)?|PropertyToID|FindProperty|FindPropertyIndex)$`,
      ),
      'material',
    ],
  ],
  sbox: [
    [/\b(Set|Get)(Combo|Feature)\w*$/, 'keyword'],
    [
      /\b(Grab(Frame|Depth)Texture|\w*attr\w*\.(Set|Get)\w*|SetGlobal\w*|(\w*(command|list|cmd)\w*|cl|Graphics)\.Set(Data|Value)?)$/i,
      'attribute',
    ],
    [/\w*(mat|material)\w*\.(Set|Get\w+)$/i, 'material'],
  ],
};

/** Matched so that what they hold is passed over. */
const COMMENT = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))`;
const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
/** Up to an argument that is the first or follows simple ones. */
const CALL = String.raw`\b(?<callee>(?:\w+\s*[?!]?\.\s*)?\w+)\s*(?:<[\w\s,.]*>\s*)?\(\s*(?:[\w.]+\s*,\s*){0,2}?(?:\w+:\s*)?`;
const LITERAL = String.raw`@?"(?<literal>[^"\r\n]*)"`;
const NAME_OF = String.raw`(?<expression>nameof\s*\(\s*(?:\w+\.)*(?<member>\w+)\s*\))`;
const CONSTANT = String.raw`(?:\bstring\s+|,\s*)(?<constant>\w+)\s*(?:\{[^{}]*\}\s*)?=>?\s*${LITERAL}\s*(?=[;,])`;

function matchesOf(pattern: string, { text }: SourceFile) {
  return [...text.matchAll(new RegExp(`${COMMENT}|${pattern}|${STRING}`, 'dg'))].flatMap(
    ({ groups, indices }) => (groups && indices?.groups ? [{ groups, places: indices.groups }] : []),
  );
}

function kindOfCall(engine: EngineId, callee: string | undefined): ScriptString['kind'] | undefined {
  const called = callee?.replace(/[\s?!]/g, '');
  return called === undefined ? undefined : CALLS[engine].find(([pattern]) => pattern.test(called))?.[1];
}

export function isScript(uri: string): boolean {
  return hasEnding(uri, ['.cs']);
}

function argumentsIn(file: SourceFile, engine: EngineId): ScriptString[] {
  return matchesOf(`${CALL}(?:${LITERAL}|${NAME_OF})`, file).flatMap(({ groups, places }) => {
    const kind = kindOfCall(engine, groups.callee);
    const place = places.literal ?? places.member;
    if (!kind || !place) return [];
    const span = file.span(...place);
    return {
      kind,
      name: textOf(span),
      span,
      expression: places.expression && file.span(...places.expression),
    };
  });
}

/** Reads the scripts of a project. */
export class Scripts {
  constructor(
    private readonly workspace: Workspace,
    private readonly scope: SearchScope,
    private readonly engine: EngineId,
  ) {}

  *find(wanted: readonly Pick<ScriptString, 'kind' | 'name'>[]): Task<ScriptString[]> {
    const isWanted = ({ name }: Pick<ScriptString, 'name'>) => wanted.some((each) => each.name === name);
    const found: ScriptString[] = [];
    for (const file of yield* this.holding(wanted.map(({ name }) => name)))
      found.push(...(yield* this.stringsIn(file, isWanted)));
    return found.filter(({ kind, name }) => wanted.some((each) => each.kind === kind && each.name === name));
  }

  /** Those in a call, and those that a variable holds for one. */
  *stringsIn(
    file: SourceFile,
    isWanted: (string: Omit<ScriptString, 'kind'>) => boolean,
  ): Task<ScriptString[]> {
    const found = argumentsIn(file, this.engine).filter(isWanted);
    for (const { groups, places } of matchesOf(CONSTANT, file)) {
      const string = places.literal && { name: groups.literal!, span: file.span(...places.literal) };
      if (!string || !isWanted(string)) continue;
      for (const kind of yield* this.kindsOf(groups.constant!, file)) found.push({ ...string, kind });
    }
    return found;
  }

  /** By the calls that the variable is passed to. Another script must name it through its class. */
  private *kindsOf(variable: string, home: SourceFile): Task<Set<ScriptString['kind']>> {
    const files = [home, ...(yield* this.holding([`.${variable}`])).filter(({ uri }) => uri !== home.uri)];
    return new Set(
      files
        .flatMap((file) =>
          matchesOf(`${CALL}(?:\\w+\\.)${file === home ? '*' : '+'}${variable}\\s*[,)]`, file),
        )
        .flatMap(({ groups }) => kindOfCall(this.engine, groups.callee) ?? []),
    );
  }

  private *holding(texts: readonly string[]): Task<SourceFile[]> {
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
