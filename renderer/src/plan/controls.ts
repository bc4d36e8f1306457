/** The inspector's controls. Each edits the material value called `name`. */
import type { ImportSettings } from './material';
import type { TextureDimension } from './program';

interface ControlBase {
  name: string;
  /** Another name by which scripts set it, such as an s&box attribute's. */
  alias?: string;
  label: string;
  /** `[HideInInspector]`. The value is still converted and bound. */
  hidden?: boolean;
  tooltip?: string;
  /** `[Header]` and `[Space]` above the control, in order. */
  decorators?: Decorator[];
  /** The collapsible section that it belongs to. Controls come in display order. */
  group?: string;
}

export type Decorator = { kind: 'header'; text: string } | { kind: 'space'; height: number };

export interface NumberControl extends ControlBase {
  kind: 'number';
  /** Makes it a slider. */
  range?: { min: number; max: number };
  /** `[IntRange]`, `Integer`. */
  integer?: boolean;
  step?: number;
  /** `[PowerSlider]`'s exponent. */
  power?: number;
  /** `[Gamma]`: converted from sRGB in linear colour space. */
  srgb?: boolean;
}

/** The value is 0 or 1. */
export interface ToggleControl extends ControlBase {
  kind: 'toggle';
  /** On while the value is 1, or with `inverted` (`[ToggleOff]`) while it is 0. A change needs a new plan. */
  keyword?: string;
  inverted?: boolean;
}

export interface EnumControl extends ControlBase {
  kind: 'enum';
  /** With `[KeywordEnum]` each option has a keyword, and a change needs a new plan. */
  options: { label: string; value: number; keyword?: string }[];
}

export interface ColorControl extends ControlBase {
  kind: 'color';
  /** rgb is converted from sRGB in linear colour space. */
  srgb: boolean;
  hdr?: boolean;
  /** Only three components. */
  noAlpha?: boolean;
}

export interface VectorControl extends ControlBase {
  kind: 'vector';
  components: number;
  range?: { min: number[]; max: number[] };
  integer?: boolean;
  /** `[Gamma]`: xyz is converted from sRGB in linear colour space. */
  srgb?: boolean;
}

export interface TextureControl extends ControlBase {
  kind: 'texture';
  dimension: TextureDimension;
  /** Whether to show tiling and offset, the value `NAME_ST`. */
  scaleOffset: boolean;
  /** `[Normal]`, or a default of "bump": pictures are read as normal maps unless their own settings differ. */
  normalMap?: boolean;
  /** For pictures that bring no import settings of their own. */
  settings?: Partial<ImportSettings>;
}

export type Control =
  NumberControl | ToggleControl | EnumControl | ColorControl | VectorControl | TextureControl;

/** The keywords that a control switches, each with the value that turns it on. */
export function keywordsOf(control: Control): { keyword: string; value: number }[] {
  if (control.kind === 'toggle')
    return control.keyword ? [{ keyword: control.keyword, value: control.inverted ? 0 : 1 }] : [];
  if (control.kind !== 'enum') return [];
  return control.options.flatMap(({ keyword, value }) => (keyword ? [{ keyword, value }] : []));
}

/** Keywords of which one is on, or the values of a combo. A change needs a new plan. */
export interface KeywordSet {
  label: string;
  /** The empty string stands for none. */
  options: string[];
  selected: string;
}
