/** Everything that the user chose and that is stored by a file's address. */
import type * as vscode from 'vscode';
import * as z from 'zod/mini';
import type { VariantChoice } from '../../../server/src/lsp/protocol';
import { shaderState, type ShaderState, withAddresses } from '../../shared/shader-state';
import { keyOf, type Move, movedAddress, spelling } from '../addresses';
import { Stored } from './stored';

const names = z.array(z.string());
const panelState = z.object({ shader: z.string(), locked: z.boolean() });
const variantsByUri = z.record(
  z.string(),
  z.partial(z.object({ keywords: names, keywordsOff: names, pass: z.string(), includer: z.string() })),
);

export type PanelState = z.infer<typeof panelState>;
type Rewrite = (uri: string) => string;

/** Followed by the shader's key, which has a scheme and so a colon. */
const STATE_PREFIX = 'preview/';
/** The most recent ones. Each variant is sent again when the server starts. */
const VARIANTS_KEPT = 100;
const PICKS_KEPT = 500;

export interface ChoiceListener {
  /** A choice was stored that names these files. */
  stored?(addresses: readonly string[]): void;
  /** Choices have followed their files, or were dropped with them. */
  rewritten?(): void;
}

export class Choices {
  private readonly storedPanel: Stored<PanelState>;
  private readonly storedVariants: Stored<Record<string, VariantChoice>>;
  private readonly storedPicks: Stored<string[]>;
  private readonly listeners = new Set<ChoiceListener>();

  constructor(private readonly memento: vscode.Memento) {
    this.storedPanel = new Stored(memento, 'preview', panelState);
    this.storedVariants = new Stored(memento, 'variants', variantsByUri);
    this.storedPicks = new Stored(memento, 'preview/picked', names);
  }

  listen(listener: ChoiceListener): { dispose(): void } {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  get panel(): PanelState | undefined {
    return this.storedPanel.get();
  }

  setPanel(panel: PanelState): void {
    this.storedPanel.set(panel);
    this.announce([panel.shader]);
  }

  get variants(): Record<string, VariantChoice> {
    return this.storedVariants.get() ?? {};
  }

  setVariant(uri: string, choice: VariantChoice): void {
    const others = Object.entries(this.variants).filter(([other]) => other !== spelling(uri));
    this.storedVariants.set({
      ...Object.fromEntries(others.slice(1 - VARIANTS_KEPT)),
      [spelling(uri)]: choice,
    });
    this.announce(choice.includer ? [uri, choice.includer] : [uri]);
  }

  /** The files that the user picked in a dialog, which the panel may therefore read. */
  get picks(): string[] {
    return this.storedPicks.get() ?? [];
  }

  addPick(uri: string): void {
    this.storedPicks.set([uri, ...this.picks.filter((other) => other !== uri)].slice(0, PICKS_KEPT));
    this.announce([uri]);
  }

  stateOf(shader: string): ShaderState {
    return this.storedState(shader).get() ?? { scene: {} };
  }

  setState(shader: string, state: ShaderState): void {
    this.storedState(shader).set(state);
    this.announce([shader, ...addressesIn(state)]);
  }

  /** Every file that has a choice or is named by one, each once. */
  addresses(): string[] {
    const all = [
      // A key may have lost its letter case, so any other spelling of the file comes after it and wins.
      ...this.states().flatMap(([shader, state]) => [shader, ...addressesIn(state)]),
      ...Object.entries(this.variants).flatMap(([uri, { includer }]) => (includer ? [uri, includer] : [uri])),
      ...this.picks,
      ...(this.panel ? [this.panel.shader] : []),
    ];
    return [...new Map(all.map((uri) => [keyOf(uri), uri])).values()];
  }

  /** The moves happen at once, so two files may swap names. What moves onto a file replaces that file's choices. */
  move(moves: readonly Move[]): void {
    if (!this.addresses().some((uri) => movedAddress(uri, moves))) return;
    const moved: Rewrite = (uri) => movedAddress(uri, moves) ?? uri;
    const movedLast = <Value>(entries: [string, Value][]) =>
      entries.toSorted(([a], [b]) => Number(moved(a) !== a) - Number(moved(b) !== b));

    const states = movedLast(this.states());
    for (const [shader] of states) if (moved(shader) !== shader) this.storedState(shader).set(undefined);
    for (const [shader, state] of states) {
      const next = withAddresses(state, moved);
      if (moved(shader) !== shader || JSON.stringify(next) !== JSON.stringify(state))
        this.storedState(moved(shader)).set(next);
    }
    const variants = movedLast(Object.entries(this.variants)).map(
      ([uri, choice]): [string, VariantChoice] => [
        moved(uri),
        choice.includer ? { ...choice, includer: moved(choice.includer) } : choice,
      ],
    );
    this.storedVariants.set(Object.fromEntries(variants));
    this.storedPicks.set([...new Set(this.picks.map(moved))]);
    if (this.panel) this.storedPanel.set({ ...this.panel, shader: moved(this.panel.shader) });
    this.announceRewrite();
  }

  /**
   * Drops what was chosen for a file, because another has taken its name. A slot that names it keeps the name, as
   * a picture that is exported again should stay in its slot.
   */
  forget(uri: string): void {
    const key = keyOf(uri);
    const isIt = (other: string | undefined) => other !== undefined && keyOf(other) === key;
    const before = JSON.stringify([this.storedState(uri).get(), this.variants, this.panel]);

    this.storedState(uri).set(undefined);
    const variants = Object.entries(this.variants).filter(
      ([other, { includer }]) => !isIt(other) && !isIt(includer),
    );
    this.storedVariants.set(Object.fromEntries(variants));
    if (this.panel && isIt(this.panel.shader)) this.storedPanel.set({ ...this.panel, locked: false });
    if (before !== JSON.stringify([undefined, this.variants, this.panel])) this.announceRewrite();
  }

  private storedState(shader: string): Stored<ShaderState> {
    return new Stored(this.memento, STATE_PREFIX + keyOf(shader), shaderState);
  }

  private states(): [string, ShaderState][] {
    return Stored.namesIn(this.memento).flatMap((name): [string, ShaderState][] => {
      if (!name.startsWith(STATE_PREFIX) || !name.includes(':')) return [];
      const state = new Stored(this.memento, name, shaderState).get();
      return state ? [[name.slice(STATE_PREFIX.length), state]] : [];
    });
  }

  private announce(addresses: readonly string[]): void {
    for (const listener of this.listeners) listener.stored?.(addresses);
  }

  private announceRewrite(): void {
    for (const listener of this.listeners) listener.rewritten?.();
  }
}

function addressesIn(state: ShaderState): string[] {
  const addresses: string[] = [];
  withAddresses(state, (uri) => {
    addresses.push(uri);
    return uri;
  });
  return addresses;
}
