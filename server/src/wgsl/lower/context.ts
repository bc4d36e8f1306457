import type { Dialect } from '../../hlsl/dialect';
import type { FunctionSymbol, VariableSymbol } from '../../hlsl/symbols';
import type { Statement } from '../../hlsl/tree';
import type { Unit } from '../code/unit';
import { Writer } from '../code/writer';
import type { Probe } from '../inspect/probe';
import type { Viewer } from '../inspect/viewer';
import type { Place } from '../places/place';
import type { Resources } from '../values/resources';
import type { Value } from '../values/value';
import type { LoopBounds } from './loop-bounds';

/** A function as written for one set of textures, samplers and buffers. */
export interface Instance {
  readonly name: string;
  readonly returned: Resources;
  /** What each parameter may hold when it returns. */
  readonly parameters: readonly Resources[];
  readonly writesThis: boolean;
  readonly synchronizes: boolean;
}

/** What the functions of one stage share. It translates functions and globals when they are first used. */
export interface Linker {
  readonly unit: Unit;
  readonly dialect: Dialect;
  readonly loops: LoopBounds;
  readonly viewer: Viewer | undefined;
  readonly probe: Probe | undefined;
  global(out: Writer, symbol: VariableSymbol): Place;
  instance(callee: FunctionSymbol, receiver: Value | undefined, values: readonly Value[]): Instance;
}

/** The function that is being written. */
export class Frame extends Writer {
  readonly locals = new Map<VariableSymbol, Place>();
  /** Declarations for the top of the function. */
  readonly preamble = new Set<string>();
  readonly returned: Value[] = [];
  self: Place | undefined;
  statement: Statement | undefined;
  /** How many group barriers have been written so far, in callees too. */
  barriers = 0;

  constructor(readonly linker: Linker) {
    super(linker.unit);
  }

  override finish(...[header, node]: Parameters<Writer['finish']>): void {
    this.lines = [...[...this.preamble].map((text) => ({ text })), ...this.lines];
    super.finish(header, node);
  }
}
