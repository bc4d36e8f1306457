import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { getOrAdd } from '../text/collections';

const RUNTIME = 'web-tree-sitter.wasm';

/** A node copied out of WebAssembly memory, so that it needs no freeing. Offsets are in UTF-16 code units. */
export interface SyntaxNode {
  readonly type: string;
  readonly field: string | undefined;
  readonly start: number;
  readonly end: number;
  /** Tokens such as `{` too. Comments are left out. */
  readonly children: readonly SyntaxNode[];
}

export interface Grammar {
  parse(text: string): SyntaxNode;
}

let runtime: Promise<void> | undefined;
const grammars = new Map<string, Promise<Grammar>>();

/** Loads `syntaxes/tree-sitter-NAME/tree-sitter-NAME.wasm`, once. `asset` reads a path under the package root. */
export function loadGrammar(name: string, asset: (path: string) => Uint8Array): Promise<Grammar> {
  return getOrAdd(grammars, name, () => load(name, asset));
}

async function load(name: string, asset: (path: string) => Uint8Array): Promise<Grammar> {
  await (runtime ??= Parser.init({ wasmBinary: readRuntime(asset), locateFile: () => RUNTIME }));
  const language = await Language.load(asset(`syntaxes/tree-sitter-${name}/tree-sitter-${name}.wasm`));
  const parser = new Parser().setLanguage(language);
  return {
    parse(text) {
      const tree = parser.parse(text);
      if (!tree) throw new Error(`The ${name} parser gave no tree.`);
      const cursor = tree.walk();
      try {
        return copyTree(cursor);
      } finally {
        cursor.delete();
        tree.delete();
      }
    },
  };
}

/** The build copies the runtime to `dist`. Tests run from the sources, with no build. */
function readRuntime(asset: (path: string) => Uint8Array): Uint8Array {
  try {
    return asset(`dist/${RUNTIME}`);
  } catch {
    return asset(`node_modules/web-tree-sitter/${RUNTIME}`);
  }
}

const NO_CHILDREN: readonly SyntaxNode[] = [];

/** Without recursion, since nesting in the input has no bound. */
function copyTree(cursor: TreeCursor): SyntaxNode {
  const top: SyntaxNode[] = [];
  const levels = [top];
  for (;;) {
    const { nodeType: type, currentFieldName: field, startIndex: start, endIndex: end } = cursor;
    const children: SyntaxNode[] | undefined = cursor.gotoFirstChild() ? [] : undefined;
    if (type !== 'comment') {
      levels.at(-1)!.push({ type, field: field ?? undefined, start, end, children: children ?? NO_CHILDREN });
    }
    if (children) {
      levels.push(children);
      continue;
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return top[0]!;
      levels.pop();
    }
  }
}

export function fieldOf(node: SyntaxNode, field: string): SyntaxNode | undefined {
  return node.children.find((child) => child.field === field);
}
