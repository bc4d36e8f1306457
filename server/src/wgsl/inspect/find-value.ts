/** Finds what the value view should draw for a cursor, a selection or a line. */
import { type EntryInfo, findEntry } from '../../hlsl/analysis/entry-info';
import { outputsOf } from '../../hlsl/analysis/writes';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf, siteOfRange } from '../../hlsl/token';
import type { Expression, Statement } from '../../hlsl/tree';
import { familyOf, isNumeric, typeName, type Type } from '../../hlsl/types';
import { expressionsOf, walkExpression, walkStatement } from '../../hlsl/walk';
import { encloses, textOf, type SourceFile, type Span } from '../../text/source';
import type { Entry, InspectedValue, ValueQuery } from '../module';
import { labelOf } from './label';

interface Reached {
  readonly parameters: VariableSymbol[];
  readonly statements: Statement[];
}

/** Undefined when the entry point does not reach the code, or it holds no value of one to four numbers. */
export function findValue(entry: Entry, query: ValueQuery): InspectedValue | undefined {
  const info = findEntry(entry.program, entry.name);
  if (!info) return undefined;
  const reached = reachedIn(query.file, info);
  if (!('line' in query)) return within(reached, trimmed(query));
  const line = query.file.lineSpan(query.line);
  return query.name === undefined ? resultOf(reached, line) : named(entry.program, reached, line, query.name);
}

/** What lies in the file, of all that the function runs. */
function reachedIn(file: SourceFile, entry: EntryInfo): Reached {
  const reached: Reached = { parameters: [], statements: [] };
  for (const { body } of entry.reach.functions) {
    reached.parameters.push(...body.function.parameters.filter(({ token }) => siteOf(token).file === file));
    walkStatement(body.block, {
      statement: (node) => siteOf(node.first).file === file && reached.statements.push(node),
    });
  }
  return reached;
}

function describe(node: Expression | VariableSymbol): InspectedValue[] {
  const type: Type = node.type;
  if (!isNumeric(type) || type.rows * type.columns > 4) return [];
  const isSymbol = 'storage' in node;
  const { file, start, end } = isSymbol ? siteOf(node.token) : siteOfRange(node.first, node.last);
  const label = isSymbol ? node.name : labelOf(node);
  return [
    {
      span: { file, start, end },
      label,
      typeName: typeName(type),
      components: type.rows * type.columns,
      family: familyOf(type.scalar),
      rows: type.rows,
      node,
    },
  ];
}

/** In order of the text, each expression before its operands. */
function valuesOf(statement: Statement): InspectedValue[] {
  const values = statement.kind === 'declaration' ? statement.variables.flatMap(describe) : [];
  for (const root of expressionsOf(statement)) {
    walkExpression(root, (node) => {
      if (node.kind !== 'convert' || node.explicit) values.push(...describe(node));
    });
  }
  return values;
}

function allValues({ parameters, statements }: Reached): InspectedValue[] {
  return [...parameters.flatMap(describe), ...statements.flatMap(valuesOf)];
}

/** Without what a selection often takes in around an expression. */
function trimmed(span: Span): Span {
  const text = textOf(span);
  const start = span.start + text.search(/[^\s(]|$/);
  let end = span.end;
  while (end > start && /[\s);,]/.test(span.file.text[end - 1]!)) end--;
  return { file: span.file, start, end };
}

const sizeOf = ({ span }: InspectedValue) => span.end - span.start;

function within(reached: Reached, span: Span): InspectedValue | undefined {
  const around = allValues(reached).filter((value) => encloses(value.span, span));
  // All that a macro gives has the same span, and the first of those is the whole.
  const smallest = around.toSorted((a, b) => sizeOf(a) - sizeOf(b))[0];
  if (smallest) return smallest;
  // On a type or a keyword, or with a whole statement selected.
  const statement = reached.statements.findLast(
    (each) => each.kind !== 'block' && encloses(siteOfRange(each.first, each.last), span),
  );
  const isHeader =
    statement && span.file.lineAt(siteOf(statement.first).start) === span.file.lineAt(span.start);
  return statement && isHeader ? outcomeOf(statement) : undefined;
}

/** What a statement sets, returns or tests. */
function outcomeOf(statement: Statement): InspectedValue | undefined {
  if (statement.kind === 'declaration') return statement.variables.flatMap(describe).at(-1);
  const [root] = expressionsOf(statement);
  if (!root) return undefined;
  if (root.kind === 'assign' || root.kind === 'update') return describe(root.target)[0];
  if (root.type.kind !== 'void' || (root.kind !== 'call' && root.kind !== 'builtin'))
    return describe(root)[0];
  return [...outputsOf(root), ...root.arguments].flatMap(describe)[0];
}

/** The statements that start on the line, or else the simple one that runs across it. */
function statementsOn({ statements }: Reached, line: Span): Statement[] {
  const starting = statements.filter((each) => each.kind !== 'block' && encloses(line, startOf(each)));
  if (starting.length > 0) return starting;
  return statements.filter(
    (each) =>
      ['declaration', 'expression', 'return'].includes(each.kind) &&
      encloses(siteOfRange(each.first, each.last), { ...line, end: line.start }),
  );
}

function startOf(statement: Statement): Span {
  const { file, start } = siteOf(statement.first);
  return { file, start, end: start };
}

function resultOf(reached: Reached, line: Span): InspectedValue | undefined {
  return statementsOn(reached, line)
    .map(outcomeOf)
    .findLast((value) => value !== undefined);
}

/** The named value as the line leaves it: what the line assigns comes before what it reads. */
function named(program: Program, reached: Reached, line: Span, name: string): InspectedValue | undefined {
  const squeeze = (text: string) => text.replace(/\s/g, '');
  const matches = (value: InspectedValue | undefined) =>
    value !== undefined && squeeze(value.label) === squeeze(name);
  const statements = statementsOn(reached, line);
  const onLine = allValues(reached).filter((value) => encloses(line, value.span));
  const found = statements.map(outcomeOf).findLast(matches) ?? onLine.find(matches);
  if (found) return found;
  const after = statements.at(-1);
  if (!after) return undefined;
  const variable = [...program.scopeAt(line.file, startOf(after).start).locals, ...program.lookup(name)].find(
    (symbol) => symbol.name === name,
  );
  const [value] = variable?.kind === 'variable' && variable.storage !== 'field' ? describe(variable) : [];
  return value && { ...value, span: line, after };
}
