import { INSTRUMENTS, NOT_REACHED } from '../../../../renderer/src/plan';
import type { VariableSymbol } from '../../hlsl/symbols';
import type { Expression, Statement } from '../../hlsl/tree';
import { FLOAT, FLOAT4, type Type, vectorType } from '../../hlsl/types';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import type { InspectedValue } from '../module';
import { memoryPlace } from '../places/memory';
import type { Uniforms } from '../places/uniforms';
import { assemble, rowsOf } from '../values/convert';
import { literal } from '../values/parts';
import type { Value } from '../values/value';

/** The value view: keeps the last value that one expression gave, for the fragment stage to return. */
export class Viewer {
  readonly result: Value = { type: FLOAT4, code: 'shownValue' };

  constructor(
    unit: Unit,
    private readonly uniforms: Uniforms,
    private readonly shown: InspectedValue,
  ) {
    unit.declare(`var<private> shownValue = ${literal(unit, FLOAT4, [NOT_REACHED]).code};`);
    unit.declare('var<private> discarded: bool;');
    // The pixel stays, to show what it had reached.
    unit.onDiscard = ['discarded = true;'];
  }

  watches(node: Expression | VariableSymbol): boolean {
    return node === this.shown.node && !this.shown.after;
  }

  variableAfter(statement: Statement): VariableSymbol | undefined {
    return statement === this.shown.after ? (this.shown.node as VariableSymbol) : undefined;
  }

  record(out: Writer, value: Value): Value {
    const pinned = out.pin(value);
    out.line(`if (!discarded) { ${this.result.code} = ${this.channelsOf(out, pinned)}; }`);
    return pinned;
  }

  private channelsOf(out: Writer, value: Value): string {
    const padded = (type: Type) =>
      assemble(out, type, [...rowsOf(out, value), literal(out.unit, type, [0])]).code;
    const { family } = this.shown;
    if (family !== 'int' && family !== 'uint') return padded(FLOAT4);
    const wantsLowBits = memoryPlace(out, this.uniforms.add(INSTRUMENTS.lowBits, FLOAT), FLOAT).load().code;
    const lowBits = `vec4f(vec4u(${padded(vectorType(family, 4))}) & vec4u(0xffff))`;
    return `select(${padded(FLOAT4)}, ${lowBits}, ${wantsLowBits} > 0)`;
  }
}
