import type { Dialect } from '../../hlsl/dialect';
import type { CheckedBody, Program } from '../../hlsl/program';
import type { FunctionSymbol, VariableSymbol } from '../../hlsl/symbols';
import type { Type } from '../../hlsl/types';
import { getOrAdd } from '../../text/collections';
import { isError } from '../../text/diagnostic';
import type { Unit } from '../code/unit';
import type { Writer } from '../code/writer';
import { Probe } from '../inspect/probe';
import { Viewer } from '../inspect/viewer';
import type { EmitOptions } from '../module';
import { memoryPlace } from '../places/memory';
import { valuePlace, variablePlace, type Place } from '../places/place';
import { Uniforms } from '../places/uniforms';
import { groupShared } from '../places/words';
import { Untranslatable } from '../rules';
import { keyOf } from '../values/resources';
import type { Value } from '../values/value';
import { Frame, type Instance, type Linker } from './context';
import { constantFor, privateVariable } from './declarations';
import { evaluate } from './expressions';
import { lowerFunction } from './functions';
import { LoopBounds } from './loop-bounds';

/** A function is written once for each set of resources that it is given. */
const MAX_INSTANCES = 1024;

type Global = (out: Writer) => Place;
/** With its lines, and those of the functions that it calls. */
type CountedInstance = Instance & { readonly lineCount: number };

export class StageLinker implements Linker {
  readonly dialect: Dialect;
  readonly loops: LoopBounds;
  readonly uniforms: Uniforms;
  readonly viewer: Viewer | undefined;
  readonly probe: Probe | undefined;
  /** Every body that was translated, by the function that was called. */
  readonly bodies = new Map<FunctionSymbol, CheckedBody>();
  /** The function that gives each global its first value. */
  readonly initializers = new Map<VariableSymbol, string>();
  private readonly globals = new Map<VariableSymbol, Global>();
  private readonly instances = new Map<FunctionSymbol, Map<string, CountedInstance>>();
  private readonly unfinished = new Set<FunctionSymbol | VariableSymbol>();

  constructor(
    readonly unit: Unit,
    private readonly program: Program,
    options: EmitOptions,
    private readonly writtenUniforms: ReadonlySet<VariableSymbol>,
  ) {
    const inspects = unit.stage.source === 'fragment';
    this.dialect = program.dialect;
    this.loops = new LoopBounds(unit, options.loopLimit);
    this.uniforms = new Uniforms(unit);
    this.viewer = inspects && options.show ? new Viewer(unit, this.uniforms, options.show) : undefined;
    this.probe = inspects && options.probe ? new Probe(unit) : undefined;
  }

  instance(callee: FunctionSymbol, receiver: Value | undefined, values: readonly Value[]): Instance {
    const { report } = this.unit;
    const body =
      this.program.bodyOf(callee) ?? report.fail(`'${callee.name}' is declared, but it has no body.`);
    this.bodies.set(callee, body);
    const instances = getOrAdd(this.instances, body.function, () => new Map());
    const resources = [receiver, ...values].map((value) => value?.resources?.map(keyOf).join('+'));
    const key = `${receiver ? this.unit.type(receiver.type) : ''} ${resources.join()}`;
    const known = instances.get(key);
    if (known) {
      this.unit.countLines(known.lineCount);
      return known;
    }
    if (instances.size >= MAX_INSTANCES)
      report.fail(
        `'${callee.name}' is past the preview's limit of ${MAX_INSTANCES} different sets of textures, samplers and buffers for one function.`,
      );

    const error = this.program.diagnosticsOf(body).find(isError);
    if (error) throw new Untranslatable(error);
    const linesBefore = this.unit.inlinedLines;
    const instance = this.translate(body.function, () => lowerFunction(this, body, receiver, values));
    instances.set(key, { ...instance, lineCount: this.unit.inlinedLines - linesBefore });
    return instance;
  }

  global(out: Writer, symbol: VariableSymbol): Place {
    const declare = () => this.translate(symbol, () => this.declareGlobal(symbol));
    return getOrAdd(this.globals, symbol, declare)(out);
  }

  /** The calls that give globals their values, in the order of their declarations. */
  initialization(): string[] {
    const symbols = inDeclarationOrder([...this.initializers.keys()], this.program);
    return symbols.map((symbol) => `${this.initializers.get(symbol)}();`);
  }

  private translate<Result>(symbol: FunctionSymbol | VariableSymbol, work: () => Result): Result {
    const { report } = this.unit;
    if (this.unfinished.has(symbol))
      report.fail(`'${symbol.name}' depends on itself, and shaders have no recursion.`);

    this.unfinished.add(symbol);
    const result = work();
    this.unfinished.delete(symbol);
    return result;
  }

  private declareGlobal(symbol: VariableSymbol): Global {
    const { unit } = this;
    if (symbol.storage === 'groupshared') {
      const memory = groupShared(unit, symbol.name, symbol.type);
      return (out) => memoryPlace(out, memory, symbol.type);
    }
    const start = new Frame(this);
    start.node = symbol;
    const initial = symbol.initializer && evaluate(start, symbol.initializer);
    // A default that is not plain numbers cannot go into the plan. For a `const`, the stage works it out.
    const isComputed = initial !== undefined && !initial.numbers;
    if (symbol.storage === 'static' || (isComputed && symbol.modifiers.includes('const'))) {
      const constant = constantFor(unit, symbol, initial);
      return constant ? (out) => valuePlace(out, constant) : this.declarePrivate(start, symbol, initial);
    }
    const type = storedType(symbol.type);
    if (isComputed)
      unit.report.warn(
        `The default of the uniform '${symbol.name}' is not plain numbers, so it starts as zero.`,
      );

    const memory = this.uniforms.add(symbol.name, type, initial?.numbers);
    if (!this.writtenUniforms.has(symbol)) return (out) => memoryPlace(out, memory, type);
    return this.declarePrivate(start, symbol, memoryPlace(start, memory, type).load());
  }

  private declarePrivate(start: Frame, symbol: VariableSymbol, initial: Value | undefined): Global {
    const variable = privateVariable(this.unit, { name: symbol.name, type: storedType(symbol.type) });
    if (initial) {
      const name = `${variable.code}start`;
      variablePlace(start, variable).store(initial);
      start.finish(`fn ${name}()`, symbol);
      this.initializers.set(symbol, name);
    }
    return (out) => variablePlace(out, variable);
  }
}

export function inDeclarationOrder(
  symbols: readonly VariableSymbol[],
  { globals }: Program,
): VariableSymbol[] {
  const positionOf = (symbol: VariableSymbol) =>
    globals.indexOf(symbol.owner?.kind === 'struct' ? symbol.owner : symbol);
  return symbols.toSorted((a, b) => positionOf(a) - positionOf(b));
}

/** A `ConstantBuffer<T>` is a uniform `T`. */
function storedType(type: Type): Type {
  if (type.kind === 'array') return { ...type, element: storedType(type.element) };
  return type.kind === 'object' && type.name === 'ConstantBuffer' && type.element ? type.element : type;
}
