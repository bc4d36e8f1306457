import { siteOfRange } from '../../hlsl/token';
import type { Node } from '../../hlsl/tree';
import { diagnose, type Diagnostic, type Rule } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import { Untranslatable, WGSL_RULES } from '../rules';

/** How deep statements, expressions and calls may nest, so that the JavaScript stack does not overflow. */
const MAX_DEPTH = 500;

/** Where the node stands in one of the user's files. Undefined for library and generated code. */
export function userSiteOf({ first, last }: Node): Span | undefined {
  const site = siteOfRange(first, last);
  return site.file.origin === 'user' ? site : undefined;
}

/** What the back end has to say about a node. It holds no position, since the tokens of a kept body move with edits. */
export interface Finding {
  readonly message: string;
  readonly node: Node;
  /** The innermost of the user's code that led to the node. */
  readonly userNode: Node | undefined;
}

export function diagnosticOf(rule: Rule, { message, node, userNode }: Finding): Diagnostic {
  const span = siteOfRange(node.first, node.last);
  const call = userNode && userNode !== node ? userSiteOf(userNode) : undefined;
  return diagnose(rule, call ?? span, message, { related: call && [{ span, message: 'It is used here.' }] });
}

/** Knows what is being translated, so that a fault inside a library function lands on the user's call. */
export class Reporter {
  readonly warnings: Finding[] = [];
  private readonly path: Node[];

  constructor(entry: Node) {
    this.path = [entry];
  }

  /** The innermost of the user's code that is being translated. */
  get userNode(): Node | undefined {
    return this.path.findLast(userSiteOf);
  }

  within<Result>(node: Node, work: () => Result): Result {
    if (this.path.length > MAX_DEPTH)
      this.fail(`The code nests deeper than the preview's limit of ${MAX_DEPTH} levels.`);
    this.path.push(node);
    const result = work();
    this.path.pop();
    return result;
  }

  fail(message: string): never {
    throw new Untranslatable(diagnosticOf(WGSL_RULES.unsupported, this.finding(message)));
  }

  warn(message: string): void {
    if (this.warnings.some((warning) => warning.message === message)) return;
    this.warnings.push(this.finding(message));
  }

  private finding(message: string): Finding {
    return { message, node: this.path.at(-1)!, userNode: this.userNode };
  }
}
