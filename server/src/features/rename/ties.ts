/**
 * An engine ties things together by their spelling alone: a property feeds the variables of its name in every pass,
 * a texture `_T` fills `_T_ST`, and `[Toggle] _A` sets `_A_ON`. A rename must neither make nor break such a tie.
 */
import type { Program } from '../../hlsl/program';
import { isTexture, type ShaderModel } from '../../shader/model';
import { keywordsSetBy } from '../../shader/property-keywords';
import { derivationOf, TEXTURE_AFFIXES } from '../../shader/texture-affixes';
import type { Span } from '../../text/source';
import { isTextureType } from '../symbols/derived-names';
import { isUniform } from '../symbols/resolve';
import type { Binding } from '../symbols/symbol-graph';
import { alreadyTaken, lineOf, RenameRefusal } from './refusal';
import type { RenamedText } from './renamed-text';

/** One thing's hold on a name. */
interface Claim {
  readonly name: string;
  /** The same for two claims that the engine ties together. */
  readonly tie: string;
  readonly span: Span;
  readonly isDerived: boolean;
}

/** The claims of all the shaders that share a symbol, on one side of a rename. */
export class Claims {
  /** By a key that a claim has on both sides. */
  readonly all = new Map<string, Claim>();

  constructor(
    private readonly text: RenamedText,
    private readonly side: 'before' | 'after',
    private readonly ignoresCase: boolean,
  ) {}

  addModel(model: ShaderModel): void {
    for (const property of model.properties) {
      const { name, span, type } = property;
      this.addValue(name, span, isTexture(type));
      for (const use of property.uses) this.add('material', name, use);
      keywordsSetBy(property).forEach((keyword, index) => this.add('keyword', keyword, span, index));
    }
    for (const { name, span } of model.variableMentions ?? []) this.addValue(name, span, true);
    for (const { kind, name, span } of model.names())
      this.add(kind === 'slot' ? 'material' : kind, name, span);
  }

  addProgram({ globals }: Program): void {
    for (const symbol of globals) {
      if (isUniform(symbol)) this.addValue(symbol.name, symbol.token, isTextureType(symbol.type));
      // A surface shader's `uv_T` gets the tiling of the texture `_T`.
      if (symbol.kind === 'struct' && symbol.name === 'Input')
        for (const { name, token } of symbol.fields)
          if (derivationOf(name).length > 0) this.add('material', name, token);
    }
  }

  private addValue(name: string, span: Span, hasDerivedNames: boolean): void {
    this.add('material', name, span);
    for (const [index, { prefix, suffix }] of hasDerivedNames ? TEXTURE_AFFIXES.entries() : [])
      this.add('material', prefix + name + suffix, span, index);
  }

  /** `derivation` numbers the names that are derived from the one at the span. */
  private add(kind: Binding, name: string, span: Span, derivation?: number): void {
    if (span.file.origin === 'generated') return;
    const tie = `${kind} ${this.ignoresCase && kind !== 'keyword' ? name.toLowerCase() : name}`;
    const key = `${kind} ${derivation} ${this.text.keyOf(span, this.side)}`;
    if (!this.all.has(key)) this.all.set(key, { name, tie, span, isDerived: derivation !== undefined });
  }
}

/** Throws a `RenameRefusal` when a claim that the rename changes would gain or lose a partner. */
export function compareTies(before: Claims, after: Claims): void {
  const pairs = [...before.all].flatMap(([key, old]) => {
    const now = after.all.get(key);
    return now ? { old, now } : [];
  });
  const changed = pairs.filter(({ old, now }) => old.tie !== now.tie);
  // Of the claims that move together, a derived one is the one to remember.
  changed.sort((a, b) => Number(a.old.isDerived) - Number(b.old.isDerived));
  const byNewTie = new Map(changed.map((pair) => [pair.now.tie, pair]));
  const byOldTie = new Map(changed.map((pair) => [pair.old.tie, pair]));
  for (const { old, now } of pairs) {
    const joining = byNewTie.get(now.tie);
    if (joining && joining.old.tie !== old.tie) {
      const isByDerivation = joining.now.isDerived || now.isDerived;
      throw alreadyTaken(now.name, old.span, isByDerivation ? 'the engine would tie the two together' : '');
    }
    const leaving = byOldTie.get(old.tie);
    if (leaving && leaving.now.tie !== now.tie && (leaving.old.isDerived || old.isDerived))
      throw new RenameRefusal(
        `The engine ties this name to '${old.name}' at ${lineOf(old.span)}, which cannot be renamed with it.`,
      );
  }
}
