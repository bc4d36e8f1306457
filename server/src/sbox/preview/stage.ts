/** A stage compiled for the preview, with what its annotations and statements come to for the chosen combos. */
import { type EntryInfo, findEntry } from '../../hlsl/analysis/entry-info';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import type { Argument, Invocation } from '../../hlsl/written/calls';
import type { Variant } from '../../shader/model';
import type { EntryProgram } from '../../shader/preview';
import { switchValues } from '../declarations';
import type { SboxProgram } from '../programs';
import { stringOf, usesOf, wordOf } from '../syntax/calls';
import { evaluateTokens } from '../syntax/expression';
import { annotationsOf } from '../variables';

export class PreviewStage implements EntryProgram {
  readonly entry: string;
  readonly span: EntryProgram['span'];
  readonly main: EntryInfo | undefined;
  /** The uniforms and resources that the entry point reaches. */
  readonly used: ReadonlySet<VariableSymbol>;
  readonly dropsPixels: boolean;
  readonly switches: ReadonlyMap<string, number>;

  constructor(
    readonly source: SboxProgram,
    readonly program: Program,
    variant: Variant,
  ) {
    const stage = source.stages[0]!;
    this.entry = stage.entry?.name ?? '';
    this.span = stage.entry?.span ?? source.spans[0]!;
    this.main = findEntry(this.program, this.entry);
    this.used = this.main?.reach.uniforms ?? new Set();
    this.dropsPixels = this.main?.reach.pixelOperations.has('discard') ?? false;
    this.switches = switchValues(source.declarations(variant.headers), variant);
  }

  /** The user's own uniforms, and those of the library that are in use. The renderer binds the shadow map itself. */
  get variables(): Variable[] {
    return this.program.globals
      .filter(
        (symbol): symbol is VariableSymbol => symbol.kind === 'variable' && symbol.storage === 'uniform',
      )
      .filter(
        (symbol) =>
          this.used.has(symbol) || (symbol.token.file.origin !== 'library' && symbol.annotations.length > 0),
      )
      .filter(({ name }) => !name.startsWith('sconce_Shadow'))
      .map((symbol) => new Variable(symbol, this));
  }

  /** A number, or a word such as `BACK`. */
  evaluate(argument: Argument | undefined): number | string | undefined {
    return (
      argument &&
      evaluateTokens(this.program.expand(argument), (name) => this.switches.get(name) ?? this.constant(name))
    );
  }

  number(argument: Argument | undefined): number | undefined {
    const value = this.evaluate(argument);
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
  }

  text(argument: Argument | undefined): string | undefined {
    return argument && stringOf(this.program.expand(argument));
  }

  /** Whether a `BoolAttribute` of that name is on. */
  hasFlag(name: string): boolean {
    const flags = usesOf(this.program.macroUses, 'BoolAttribute');
    const last = flags.findLast((use) => wordOf(use.arguments[0])?.toLowerCase() === name.toLowerCase());
    return Boolean(this.number(last?.arguments[1]));
  }

  /** A combo that no one declares is 0, as in `#if`. */
  private constant(name: string): number | undefined {
    return /^[FSD]_/.test(name) ? 0 : undefined;
  }
}

export class Variable {
  readonly name: string;
  readonly annotations: readonly Invocation[];

  constructor(
    readonly symbol: VariableSymbol,
    readonly stage: PreviewStage,
  ) {
    this.name = symbol.name;
    this.annotations = annotationsOf(symbol);
  }

  get isUsed(): boolean {
    return this.stage.used.has(this.symbol);
  }

  get attribute(): string | undefined {
    return this.stage.text(this.argument('Attribute'));
  }

  find(name: string | RegExp): Invocation | undefined {
    return this.annotations.findLast(({ name: { text } }) =>
      typeof name === 'string' ? text === name : name.test(text),
    );
  }

  argument(annotation: string): Argument | undefined {
    return this.find(annotation)?.arguments[0];
  }

  /** The annotation's value as a word in lower case. */
  word(annotation: string): string | undefined {
    return this.stage.evaluate(this.argument(annotation))?.toString().toLowerCase();
  }

  numbers(annotation: RegExp): number[] | undefined {
    return this.find(annotation)?.arguments.map((argument) => this.stage.number(argument) ?? 0);
  }
}
