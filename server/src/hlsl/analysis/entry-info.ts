/** What an entry point comes to in one program: the `FunctionInfo` of all that it calls, joined, and its signature. */
import { getOrAdd } from '../../text/collections';
import type { Program } from '../program';
import type { Attribute, FunctionSymbol, VariableSymbol } from '../symbols';
import { changes, type FunctionInfo, functionInfo, type PixelOperation, Uses } from './function-info';
import { findLiveCode, type LiveCode } from './live-code';
import { type Signature, signatureOf } from './signature';

/** All that a function can run, whether or not a compiler would keep it. */
export interface Reach {
  /** The entry function first. */
  readonly functions: readonly FunctionInfo[];
  /** The uniforms that are read or written, resources too. */
  readonly uniforms: ReadonlySet<VariableSymbol>;
  /** FXC lets a shader assign to a uniform, and gives each invocation a copy. */
  readonly writtenUniforms: ReadonlySet<VariableSymbol>;
  readonly pixelOperations: ReadonlySet<PixelOperation>;
}

/** Each part is worked out when it is first read. */
export class EntryInfo {
  private readonly known: { signature?: Signature; reach?: Reach; userReach?: Reach; live?: LiveCode } = {};

  constructor(
    readonly program: Program,
    readonly symbol: FunctionSymbol,
  ) {}

  get signature(): Signature {
    return (this.known.signature ??= signatureOf(this.symbol));
  }

  get reach(): Reach {
    return (this.known.reach ??= this.follow(() => true));
  }

  /** As `reach`, but through the user's functions only. Lints read this, so that they check no body of the engine's. */
  get userReach(): Reach {
    return (this.known.userReach ??= this.follow(({ token }) => token.file.origin === 'user'));
  }

  /** What surely stays of the user's code once the compiler has dropped what is dead. */
  get live(): LiveCode {
    return (this.known.live ??= findLiveCode(this.program, this.symbol));
  }

  /** An attribute of the definition or of a prototype, by its name in lower case. */
  attribute(name: string): Attribute | undefined {
    return functionsNamed(this.program, this.symbol.name)
      .filter((each) => this.program.definitionOf(each) === this.symbol)
      .flatMap(({ attributes }) => attributes)
      .find((attribute) => attribute.name.text.toLowerCase() === name);
  }

  private follow(opens: (callee: FunctionSymbol) => boolean): Reach {
    const { program } = this;
    const functions = new Set<FunctionInfo>();
    const variables = new Set<VariableSymbol>();
    const reached = new Set<Uses>();
    const open = (symbol: FunctionSymbol) => {
      const info = functionInfo(program, symbol);
      if (!info) return;
      functions.add(info);
      reached.add(info);
    };
    open(this.symbol);
    for (const uses of reached) {
      for (const callee of uses.callees) if (opens(callee)) open(callee);
      for (const variable of uses.variables) {
        const { storage, modifiers, initializer } = variable;
        const isComputed = storage === 'static' || modifiers.includes('const');
        if (initializer && isComputed && !variables.has(variable)) reached.add(Uses.of(initializer));
        variables.add(variable);
      }
    }
    const uniforms = new Set([...variables].filter(({ storage }) => storage === 'uniform'));
    const written = [...reached].flatMap(({ writes }) =>
      writes.flatMap((write) =>
        write.variable !== 'this' && uniforms.has(write.variable) && changes(program, write)
          ? write.variable
          : [],
      ),
    );
    return {
      functions: [...functions],
      uniforms,
      writtenUniforms: new Set(written),
      pixelOperations: new Set([...reached].flatMap(({ pixelOperations }) => [...pixelOperations.values()])),
    };
  }
}

const infos = new WeakMap<Program, Map<FunctionSymbol, EntryInfo>>();

/** Any function can be taken as an entry point, as a surface function is. */
export function entryInfo(program: Program, symbol: FunctionSymbol): EntryInfo {
  const ofProgram = getOrAdd(infos, program, () => new Map());
  return getOrAdd(ofProgram, symbol, () => new EntryInfo(program, symbol));
}

/** The overloads and prototypes of that name. A pragma may name a macro that stands for the function. */
export function functionsNamed(program: Program, name: string): FunctionSymbol[] {
  const macro = program.macros.get(name);
  const actual = macro ? (program.expand([macro.token])[0]?.text ?? name) : name;
  return program.lookup(actual).filter((symbol) => symbol.kind === 'function');
}

/** Of several overloads, the last that has a body. */
export function findEntry(program: Program, name: string): EntryInfo | undefined {
  const symbol = functionsNamed(program, name).findLast(({ bodyTokens }) => bodyTokens);
  return symbol && entryInfo(program, symbol);
}
