import type { Node } from '../../hlsl/tree';
import type { Type } from '../../hlsl/types';
import { bare, type Value } from '../values/value';
import type { Line, Unit } from './unit';

/** Writes the statements of one WGSL function. */
export class Writer {
  /** The HLSL that the next lines come from. */
  node: Node | undefined;
  /** How many loops enclose the next line. */
  loopDepth = 0;
  lines: Line[] = [];
  private temporaries = 0;

  constructor(readonly unit: Unit) {}

  line(text: string): void {
    this.unit.countLines(1);
    this.lines.push({ text, node: this.node });
  }

  /** Returns the lines that `work` writes, and leaves them out of the function. */
  capture(work: () => void): Line[] {
    const outer = this.lines;
    const inner = (this.lines = []);
    work();
    this.lines = outer;
    return inner;
  }

  indented(lines: readonly Line[]): void {
    for (const { text, node } of lines) this.lines.push({ text: `  ${text}`, node });
  }

  block(header: string, work: () => void): void {
    this.line(header ? `${header} {` : '{');
    this.indented(this.capture(work));
    this.line('}');
  }

  branch(condition: Value, whenTrue: () => void, whenFalse?: () => void): void {
    this.block(`if (${bare(condition.code)})`, whenTrue);
    if (whenFalse) this.block('else', whenFalse);
  }

  freshName(): string {
    return `t${++this.temporaries}`;
  }

  /** Evaluates it now, so that it is cheap to repeat and later writes do not change it. */
  pin(value: Value): Value {
    return value.stable ? value : this.atRunTime(value);
  }

  /** Hides a constant from WGSL's compile-time evaluation, which rejects what HLSL turns into NaN or infinity. */
  atRunTime({ type, code, resources }: Value): Value {
    const name = this.freshName();
    this.line(`let ${name} = ${bare(code)};`);
    return { type, code: name, stable: true, resources };
  }

  /** The operands of one operation, such that WGSL does not evaluate it while compiling. */
  notAllConstant(operands: readonly Value[]): readonly Value[] {
    const [first, ...rest] = operands;
    return first && operands.every((each) => each.numbers) ? [this.atRunTime(first), ...rest] : operands;
  }

  variable(type: Type, initial?: Value, name = this.freshName()): string {
    this.line(initial ? `var ${name} = ${bare(initial.code)};` : `var ${name}: ${this.unit.type(type)};`);
    return name;
  }

  /** Adds all that was written to the module, as a function. */
  finish(header: string, node?: Node): void {
    const body = this.lines;
    this.lines = [];
    this.node = node;
    this.line(`${header} {`);
    this.indented(body);
    this.line('}');
    this.unit.addFunction(this.lines);
  }
}
