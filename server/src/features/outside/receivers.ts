/** Tells the C# type that a member is used on, as far as one script shows it. */
import { matchesInCode, PLAIN_COMMENTS } from '../../hlsl/written/comments';
import type { ScriptApi } from '../../shader/engine';
import type { SourceFile } from '../../text/source';

/** Stands for the type in `Type.Member` when the script does not show it. */
export const UNKNOWN_TYPE = '?';

const MAX_RECEIVER_LENGTH = 200;
const BRACKETS = String.raw`\((?:[^()]|\([^()]*\))*\)`;
/** The last link of an expression: a name, an element of it, a call or `new`. */
const LAST_LINK = new RegExp(
  String.raw`(?<isNew>\bnew\s+(?:\w+\.)*)?\b(?<name>\w+)\s*(?:<(?<argument>[\w.]+)>\s*)?(?<call>${BRACKETS})?(?:\[[^\][]*\])?[\s?!]*$`,
);
const NOT_TYPES = /^(return|new|in|out|ref|is|as|else|await|case|throw|yield)$/;

export class Receivers {
  private readonly declared = new Map<string, string | undefined>();

  constructor(
    private readonly file: SourceFile,
    private readonly api: ScriptApi,
  ) {}

  /** For the member that starts at the offset. */
  typeBefore(offset: number): string {
    const before = this.file.text.slice(Math.max(offset - MAX_RECEIVER_LENGTH, 0), offset).trimEnd();
    return (before.endsWith('.') && this.typeOf(before.slice(0, -1))) || UNKNOWN_TYPE;
  }

  private typeOf(expression: string): string | undefined {
    const { isNew, name, argument, call } = LAST_LINK.exec(expression)?.groups ?? {};
    if (name === undefined) return undefined;
    if (isNew) return name;
    if (argument) return argument.replace(/.*\./, '');
    const { memberTypes } = this.api;
    const ofEngine = Object.hasOwn(memberTypes, name) ? memberTypes[name] : undefined;
    // What is left with a capital is most likely a class, as in `Shader.Find`.
    return this.declaredType(name) ?? ofEngine ?? (!call && /^[A-Z]/.test(name) ? name : undefined);
  }

  /** Scopes are not read, so a name that is declared with two types has none. */
  private declaredType(name: string): string | undefined {
    if (this.declared.has(name)) return this.declared.get(name);
    // Ends a circle such as `var a = a.b;`.
    this.declared.set(name, undefined);
    const pattern = new RegExp(
      String.raw`\b(?<type>\w+)(?:<(?<element>\w+)>|\[\])?\??\s+${name}\s*(?:=(?![=>])(?<value>[^;{]*)|=>|[;,)({]|\bin\b(?<source>[^;){]*))`,
    );
    const types = new Set<string>();
    for (const { groups: { type = '', element, value, source } = {} } of matchesInCode(
      this.file.span(),
      pattern,
      PLAIN_COMMENTS,
    )) {
      const from = (value ?? source ?? '').slice(-MAX_RECEIVER_LENGTH);
      if (type === 'var') types.add(this.typeOf(from) ?? UNKNOWN_TYPE);
      else if (!NOT_TYPES.test(type)) types.add(element ?? type);
    }
    const found = types.size > 1 ? UNKNOWN_TYPE : [...types][0];
    this.declared.set(name, found);
    return found;
  }
}
