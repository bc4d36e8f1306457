/** The blocks of a shader file, from its syntax tree. */
import { fieldOf, type Grammar, type SyntaxNode } from '../../shader/grammar';
import type { Named } from '../../shader/model';
import { diagnose, type Diagnostic, isError, replacement } from '../../text/diagnostic';
import { type SourceFile, type Span, textOf } from '../../text/source';
import { RULES } from '../rules';
import { type BlockKind, BLOCKS } from '../vocabulary/blocks';
import { braceFaultIn } from './braces';

export interface Entry extends Named {
  readonly extent: Span;
  /** What follows the `=` of a `HEADER` entry. */
  readonly value: Span | undefined;
}

export interface Block extends Named {
  readonly kind: BlockKind;
  readonly extent: Span;
  /** Between the braces. */
  readonly body: Span;
  /** Undefined for a block of HLSL. */
  readonly entries: readonly Entry[] | undefined;
}

export interface Structure {
  readonly blocks: readonly Block[];
  /** The HLSL between the blocks, which every stage sees. */
  readonly shared: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
}

export function readStructure(file: SourceFile, grammar: Grammar): Structure {
  const reader = new StructureReader(file);
  for (const node of grammar.parse(file.text).children) reader.readTopLevel(node);
  // Without a brace the blocks are not the author's, so their faults are only echoes.
  const brace = reader.diagnostics.some(isError) && braceFaultIn(file);
  return brace ? { blocks: reader.blocks, shared: reader.shared, diagnostics: [brace] } : reader;
}

class StructureReader implements Structure {
  readonly blocks: Block[] = [];
  readonly shared: Span[] = [];
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly file: SourceFile) {}

  readTopLevel(node: SyntaxNode): void {
    const [name, open, close] = ['name', 'open', 'close'].map((field) => fieldOf(node, field));
    const kind = name && BLOCKS.find((each) => each.name === this.text(name));
    if (!kind || !open) {
      this.shared.push(this.span(node));
      return;
    }
    const body = this.file.span(open.end, close?.start ?? this.nextContent(node.end));
    const known = this.diagnostics.length;
    const entries = node.type === 'list_block' ? this.readEntries(node, kind.name) : undefined;
    if (!close) {
      // The code that follows an unclosed list was read as its entries, and their faults are only echoes.
      this.diagnostics.length = known;
      this.report(this.span(open), `The ${kind.name} block has no closing '}'.`);
    }
    this.blocks.push({
      name: kind.name,
      span: this.span(name),
      kind,
      extent: this.span(node),
      body,
      entries,
    });
  }

  private readEntries(list: SyntaxNode, block: string): Entry[] {
    const entries: Entry[] = [];
    let faultyLine = -1;
    for (const node of list.children) {
      const name = node.type === 'entry' ? fieldOf(node, 'name') : undefined;
      const line = this.file.lineAt(node.start);
      if (line === faultyLine) continue;
      const known = this.diagnostics.length;
      if (name) {
        const value = fieldOf(node, 'value');
        this.checkEntry(node, this.text(name), block === 'HEADER');
        entries.push({
          name: this.text(name),
          span: this.span(name),
          extent: this.span(node),
          value: value && this.span(value),
        });
      } else if (node.type === 'unexpected' || node.type === 'ERROR') {
        this.report(this.span(node), `'${this.text(node).slice(0, 20)}' does not belong in ${block}.`);
      }
      if (this.diagnostics[known]?.severity === 'error') faultyLine = line;
    }
    return entries;
  }

  private checkEntry(node: SyntaxNode, name: string, isSetting: boolean): void {
    const content = fieldOf(node, isSetting ? 'value' : 'arguments');
    const unfinished = content && this.findUnfinished(content);
    if (!content) {
      const shape = isSetting ? `${name} = value;` : `${name}( … );`;
      this.report(this.span(node), `This entry must have the form ${shape}`);
    } else if (unfinished?.type === 'string') {
      this.report(this.span(unfinished), 'The string has no closing quote.');
    } else if (unfinished) {
      this.report(this.file.span(unfinished.start, unfinished.start + 1), `This '(' has no closing ')'.`);
    } else if (!fieldOf(node, 'end')) {
      const fixes = [replacement(this.file.span(content.end, content.end), ';', "Add ';'")];
      const span = this.file.span(content.end - 1, content.end);
      this.diagnostics.push(
        diagnose(RULES.entrySemicolon, span, `A ';' is missing after this entry.`, { fixes }),
      );
    }
  }

  /** An unclosed string comes first, since it swallows the closers after it. */
  private findUnfinished(root: SyntaxNode): SyntaxNode | undefined {
    const nodes = [root];
    for (const node of nodes) for (const child of node.children) nodes.push(child);
    return (
      nodes.find((node) => node.type === 'string' && !/^".*"$/.test(this.text(node))) ??
      nodes.find((node) => node.type === 'group' && !fieldOf(node, 'close'))
    );
  }

  private nextContent(offset: number): number {
    const content = /\S|$/g;
    content.lastIndex = offset;
    return content.exec(this.file.text)?.index ?? offset;
  }

  private report(span: Span, message: string): void {
    this.diagnostics.push(diagnose(RULES.syntax, span, message));
  }

  private span({ start, end }: SyntaxNode): Span {
    return this.file.span(start, end);
  }

  private text(node: SyntaxNode): string {
    return textOf(this.span(node));
  }
}
