import { isDeclared } from '../symbols/resolve';
import type { SymbolGroup } from '../symbols/symbol-graph';

/** What an engine would take the symbol for if it had that name, such as `entry point`. */
export function engineRoleOf(group: SymbolGroup, name: string): string | undefined {
  const { occurrences, bindings, hosts } = group;
  const symbol = {
    declarations: occurrences.flatMap(({ meaning, affix }) => {
      if (!meaning || affix || !isDeclared(meaning.target)) return [];
      const { program, target } = meaning;
      return target.kind === 'macro' || target.kind === 'macroParameter' ? [] : { program, symbol: target };
    }),
    shaders: hosts.map(({ model }) => model),
    isProperty: bindings.some(({ host }) => host.model.properties.some((each) => each.name === group.name)),
    isAttribute: bindings.some(({ kind }) => kind === 'attribute'),
  };
  const engines = new Set(hosts.map(({ engine }) => engine));
  return [...engines].map((engine) => engine.roleOf(symbol, name)).find(Boolean);
}
