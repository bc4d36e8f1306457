import type { DeclaredSymbol, StructSymbol } from '../symbols';

/** A scope inside the global one. A namespace's members are globals with qualified keys. */
export type LexicalScope = { readonly parent: LexicalScope | undefined } & (
  | {
      readonly kind: 'block';
      readonly names: Map<string, DeclaredSymbol>;
      /** Variables of finished `for` loops, which FXC, Slang and DXC before HLSL 2021 keep visible. */
      loopVariables?: Map<string, DeclaredSymbol>;
    }
  | { readonly kind: 'struct'; readonly struct: StructSymbol; readonly members: DeclaredSymbol[] }
  | { readonly kind: 'namespace'; readonly path: string }
);

export function blockScope(
  parent: LexicalScope | undefined,
  symbols: readonly DeclaredSymbol[] = [],
): LexicalScope {
  return { kind: 'block', parent, names: new Map(symbols.map((symbol) => [symbol.name, symbol])) };
}

/** A struct's own members first, then those it inherits. */
export function allMembers(struct: StructSymbol): readonly DeclaredSymbol[] {
  return struct.base ? [...struct.members, ...allMembers(struct.base)] : struct.members;
}

export function membersNamed(struct: StructSymbol, name: string): DeclaredSymbol[] {
  return allMembers(struct).filter((member) => member.name === name);
}

export function derivesFrom(struct: StructSymbol, base: StructSymbol): boolean {
  return struct.base !== undefined && (struct.base === base || derivesFrom(struct.base, base));
}
