import { uniqueBy } from '../../text/collections';
import type { Compilation } from '../../workspace/compilation';
import { isDeclared } from '../symbols/resolve';
import type { SymbolGroup } from '../symbols/symbol-graph';

/** What an engine would take the symbol for if it had that name, such as `entry point`, in those versions of its shaders. */
export function engineRoleOf(
  group: SymbolGroup,
  name: string,
  hosts: readonly Compilation[],
): string | undefined {
  const { occurrences, bindings } = group;
  const symbol = {
    declarations: occurrences.flatMap(({ meaning, affix }) => {
      if (!meaning || affix || !isDeclared(meaning.target)) return [];
      const { program, target } = meaning;
      return target.kind === 'macro' || target.kind === 'macroParameter' ? [] : { program, symbol: target };
    }),
    shaders: hosts.map(({ model }) => model),
    isFedByMaterial: bindings.some(({ kind }) => kind === 'material' || kind === 'slot'),
    isProperty: bindings.some(({ host }) => host.model.properties.some((each) => each.name === name)),
    isAttribute: bindings.some(({ kind }) => kind === 'attribute'),
  };
  return uniqueBy(hosts, ({ engine }) => engine)
    .map(({ engine, project }) => engine.roleOf(symbol, name, project))
    .find(Boolean);
}
