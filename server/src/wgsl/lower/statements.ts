import { constantValue } from '../../hlsl/constant';
import type { Expression, Statement, StatementOf } from '../../hlsl/tree';
import { BOOL, UINT } from '../../hlsl/types';
import { walkStatement } from '../../hlsl/walk';
import { discard } from '../builtins/stage';
import { temporaryPlace } from '../places/place';
import { cast } from '../values/convert';
import { literal } from '../values/parts';
import { bare, type Value } from '../values/value';
import type { Frame } from './context';
import { declareLocal } from './declarations';

import { evaluate, hoist, perform, placeOfVariable } from './expressions';
import { isLongChain, jumpsAway } from './flow';

export function lowerStatements(out: Frame, nodes: readonly Statement[]): void {
  for (const node of nodes) {
    lowerStatement(out, node);
    if (jumpsAway(node)) return;
  }
}

function lowerStatement(out: Frame, node: Statement): void {
  const outer = out.statement;
  const { viewer, probe } = out.linker;
  out.node = out.statement = node;
  // A loop is counted by its rounds.
  if (!['block', 'empty', 'for', 'while', 'do'].includes(node.kind)) probe?.count(out, node);
  const shown = viewer?.variableAfter(node);
  const isCompound = 'body' in node || node.kind === 'if' || node.kind === 'switch';
  const showsFirst = isCompound || jumpsAway(node);
  if (shown && showsFirst) viewer!.record(out, placeOfVariable(out, shown).load());
  out.unit.report.within(node, () => lower(out, node));
  if (shown && !showsFirst) viewer!.record(out, placeOfVariable(out, shown).load());
  out.node = out.statement = outer;
}

/** The inside of a WGSL block that is already open. */
function lowerBody(out: Frame, node: Statement): void {
  // Without braces, what it declares may be used after it.
  hoistDeclarations(out, node);
  lowerStatements(out, node.kind === 'block' ? node.body : [node]);
}

function evaluateAs(out: Frame, label: string, node: Expression): Value {
  const { probe } = out.linker;
  if (!probe) return evaluate(out, node);
  const value = out.pin(evaluate(out, node));
  probe.record(out, out.statement, label, value);
  return value;
}

function lower(out: Frame, node: Statement): void {
  switch (node.kind) {
    case 'block':
      return out.block('', () => lowerBody(out, node));
    case 'declaration':
      return node.variables.forEach((variable) => declareLocal(out, variable));
    case 'expression':
      return perform(out, node.expression);
    case 'if':
      return lowerIf(out, node);
    case 'for':
    case 'while':
    case 'do':
      return lowerLoop(out, node);
    case 'switch':
      return lowerSwitch(out, node);
    case 'return':
      return lowerReturn(out, node.value);
    case 'break':
    case 'continue':
      return out.line(`${node.kind};`);
    case 'discard':
      return discard(out);
    case 'empty':
      return;
  }
}

function lowerIf(out: Frame, node: StatementOf<'if'>): void {
  if (isLongChain(node)) return lowerChain(out, node);
  const { condition, then, otherwise } = node;

  const test = evaluateAs(out, 'if', condition);
  out.branch(test, () => lowerBody(out, then), otherwise && (() => lowerBody(out, otherwise)));
}

/** Writes a long run of `else if` side by side, with a flag that says that no branch was taken yet. */
function lowerChain(out: Frame, first: StatementOf<'if'>): void {
  const open = temporaryPlace(out, BOOL, literal(out.unit, BOOL, [1]));
  let rest: Statement | undefined = first;
  for (; rest?.kind === 'if'; rest = rest.otherwise) {
    const link = rest;
    out.node = out.statement = link;
    out.branch(open.load(), () => {
      if (link !== first) out.linker.probe?.count(out, link);
      out.branch(evaluateAs(out, 'if', link.condition), () => {
        open.store(literal(out.unit, BOOL, [0]));
        lowerBody(out, link.then);
      });
    });
  }
  if (rest) out.branch(open.load(), () => lowerBody(out, rest));
}

function lowerReturn(out: Frame, node: Expression | undefined): void {
  if (node && node.type.kind !== 'void') {
    const value = evaluateAs(out, 'return', node);
    out.returned.push(value);
    return out.line(`return ${bare(value.code)};`);
  }
  if (node) perform(out, node);
  out.line('return;');
}

function lowerLoop(out: Frame, node: Extract<Statement, { kind: 'for' | 'while' | 'do' }>): void {
  const { loops, probe } = out.linker;
  const { condition, body } = node;
  const step = node.kind === 'for' ? node.step : undefined;
  if (node.kind === 'for' && node.initializer) lower(out, node.initializer);
  const barriers = out.barriers;
  const unrolled = out.unit.stage.target === 'fragment' ? unrollCountOf(node) : undefined;
  const unrollGuard =
    unrolled === undefined
      ? undefined
      : loops.unrollGuard(out.variable(UINT, literal(out.unit, UINT, [0])), unrolled);
  out.loopDepth++;
  out.block('loop', () => {
    if (unrollGuard) out.line(unrollGuard.beforeCondition);
    if (condition && node.kind !== 'do') out.line(`if (!${evaluate(out, condition).code}) { break; }`);
    const round = out.capture(() => {
      probe?.count(out, node);
      lowerBody(out, body);
      if (step) out.block('continuing', () => perform(out, step));
      if (node.kind === 'do')
        out.block('continuing', () => out.line(`break if !${evaluate(out, node.condition).code};`));
    });
    if (out.barriers > barriers) out.preamble.add('var barrierRounds = 0u;');
    out.line(out.barriers > barriers ? loops.barrierGuard('barrierRounds') : loops.guard());
    if (unrollGuard) out.line(unrollGuard.afterCondition);
    for (const line of round) out.lines.push(line);
  });
  out.loopDepth--;
}

/** The `n` of `[unroll(n)]`: the most rounds that FXC gives the loop. */
function unrollCountOf({ attributes }: Statement): number | undefined {
  const [given] = attributes?.find(({ name }) => name.text.toLowerCase() === 'unroll')?.arguments ?? [];
  const [count = 0] = (given && constantValue(given)) ?? [];
  return Number.isInteger(count) && count > 0 && count < 2 ** 31 ? count : undefined;
}

function hoistDeclarations(out: Frame, node: Statement): void {
  const declaration = node.kind === 'for' ? node.initializer : node;
  if (declaration?.kind !== 'declaration') return;
  for (const each of declaration.variables)
    if (each.storage === 'local' && !out.locals.has(each)) hoist(out, each);
}

/** WGSL's cases have scopes of their own and cannot fall through, so a case repeats those that it runs into. */
function lowerSwitch(out: Frame, node: StatementOf<'switch'>): void {
  walkStatement(node, { statement: (each) => hoistDeclarations(out, each) });
  const selector = cast(out, evaluateAs(out, 'switch', node.selector), 'int');
  out.block(`switch (${bare(selector.code)})`, () => {
    node.cases.forEach(({ labels }, index) => {
      const header = labels.map((label) => (label === 'default' ? label : label | 0)).join(', ');
      out.block(`case ${header}`, () =>
        lowerStatements(
          out,
          node.cases.slice(index).flatMap((each) => each.body),
        ),
      );
    });
    if (!node.cases.some(({ labels }) => labels.includes('default'))) out.line('default {}');
  });
}
