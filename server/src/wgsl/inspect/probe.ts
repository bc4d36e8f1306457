import { INSTRUMENTS } from '../../../../renderer/src/plan';
import { siteOfRange } from '../../hlsl/token';
import type { Expression, Statement } from '../../hlsl/tree';
import { familyOf, FLOAT4, isNumeric } from '../../hlsl/types';
import { getOrAdd } from '../../text/collections';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import type { ProbedValue, ProbeSite } from '../module';
import { memoryPlace } from '../places/memory';
import type { Uniforms } from '../places/uniforms';
import { reinterpret, rowsOf, scalarsOf } from '../values/convert';
import type { Value } from '../values/value';
import { labelOf } from './label';

/** The pixel probe: each statement in the user's files counts its runs and keeps its last values in a buffer. */
export class Probe {
  private readonly byStatement = new Map<Statement, (ProbeSite & { values: ProbedValue[] }) | undefined>();
  private readonly buffer: { length: number };

  constructor(unit: Unit) {
    this.buffer = unit.bindInstrument(INSTRUMENTS.probe, 'probeWords: array<u32>');
    unit.declare('var<private> probing: bool;');
  }

  get sites(): ProbeSite[] {
    return [...this.byStatement.values()].filter((site) => site !== undefined);
  }

  /** Decides whether this is the probed pixel. */
  start(out: Writer, uniforms: Uniforms, position: string): void {
    const pixel = memoryPlace(out, uniforms.add(INSTRUMENTS.probePixel, FLOAT4), FLOAT4).load().code;
    out.line(`probing = all(floor(${position}.xy) == ${pixel}.xy) && ${position}.z >= ${pixel}.z;`);
  }

  count(out: Writer, statement: Statement): void {
    const site = this.siteOf(statement);
    if (site) out.line(`if (probing) { probeWords[${site.offset}]++; }`);
  }

  record(out: Writer, statement: Statement | undefined, subject: Expression | string, value: Value): void {
    const site = statement && this.siteOf(statement);
    const { type } = value;
    if (!site || !isNumeric(type)) return;
    const label = typeof subject === 'string' ? subject : labelOf(subject);
    const { rows, columns } = type;
    const family = familyOf(type.scalar);
    let probed = site.values.find(
      (each) =>
        each.label === label && each.rows === rows && each.columns === columns && each.family === family,
    );
    if (!probed) {
      probed = { label, offset: this.allocate(1 + rows * columns) + 1, family, rows, columns };
      site.values.push(probed);
    }
    const { offset } = probed;
    out.block('if (probing)', () => {
      const words = rowsOf(out, value).flatMap((row) => scalarsOf(out, reinterpret(out, row, 'uint')));
      out.line(`probeWords[${offset - 1}] = 1u;`);
      words.forEach((word, index) => out.line(`probeWords[${offset + index}] = ${word.code};`));
    });
  }

  private allocate(words: number): number {
    this.buffer.length += words;
    return this.buffer.length - words;
  }

  private siteOf(statement: Statement) {
    return getOrAdd(this.byStatement, statement, () => this.describe(statement));
  }

  private describe(statement: Statement) {
    const { file, start, end } = siteOfRange(statement.first, lastOfHeader(statement));
    if (file.origin !== 'user') return undefined;
    const loop = statement.kind === 'for' || statement.kind === 'while' || statement.kind === 'do';
    return {
      uri: file.uri,
      firstLine: file.lineAt(start),
      lastLine: file.lineAt(end),
      offset: this.allocate(1),
      loop,
      values: [],
    };
  }
}

/** The statements inside another have sites of their own. */
function lastOfHeader(statement: Statement) {
  switch (statement.kind) {
    case 'if':
    case 'while':
      return statement.condition.last;
    case 'for':
      return (statement.step ?? statement.condition)?.last ?? statement.first;
    case 'switch':
      return statement.selector.last;
    case 'do':
      return statement.first;
    default:
      return statement.last;
  }
}
