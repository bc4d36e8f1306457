/** Collects controls with their defaults, and lays them out by `UiGroup` as the material editor does. */
import type { Control, MaterialValue, MaterialValues } from '../../../../renderer/src/plan';
import { groupBy } from '../../text/collections';

interface Row {
  readonly control: Control;
  /** The heading's order, the subheading's, and the row's own. */
  readonly order: readonly [number, number, number];
}

export class Inspector {
  readonly defaults: MaterialValues = {};
  private readonly rows = new Map<string, Row>();

  /** `uiGroup` is `Heading,order/order` or `Heading,order/Subheading,order/order`; any part may be missing. */
  add(control: Control, value: MaterialValue | undefined, uiGroup = ''): void {
    if (this.rows.has(control.name)) return;
    const parts = uiGroup.split('/');
    const own = parts.length > 1 && /^\s*-?\d*\s*$/.test(parts.at(-1) ?? '') ? Number(parts.pop()) : 0;
    const levels = parts.map((part) => part.split(','));
    const group = levels.flatMap(([name]) => name?.trim() || []).join(' / ');
    const [heading = 0, subheading = 0] = levels.map(([, order]) => Number(order) || 0);
    this.rows.set(control.name, {
      control: group ? { ...control, group } : control,
      order: [heading, subheading, own],
    });
    if (value !== undefined) this.defaults[control.name] = value;
  }

  /** Each group stays together, at the first order that one of its rows gives it. */
  get controls(): Control[] {
    const groups = groupBy(this.rows.values(), ({ control }) => control.group);
    const orderOf = (rows: Row[], level: 0 | 1) =>
      rows.find(({ order }) => order[level] !== 0)?.order[level] ?? 0;
    return [...groups.values()]
      .sort((a, b) => orderOf(a, 0) - orderOf(b, 0) || orderOf(a, 1) - orderOf(b, 1))
      .flatMap((rows) => rows.sort((a, b) => a.order[2] - b.order[2]).map(({ control }) => control));
  }
}

/** `g_flRimPower` is shown as "Rim Power", and `F_ALPHA_TEST` as "Alpha Test". */
export function labelOf(name: string): string {
  const bare = name.replace(/^(?:g_(?:fl|mat|[fvbnt])?|fl|[FSD]_|Texture)(?=[A-Z])|^g_/, '');
  const words = bare
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .split(/[_\s]+/)
    .filter(Boolean);
  const isShouted = bare === bare.toUpperCase() && bare.length > 3;
  return words
    .map((word) => word.charAt(0).toUpperCase() + (isShouted ? word.slice(1).toLowerCase() : word.slice(1)))
    .join(' ');
}
