/** Fits a command's arguments to its forms. */
import { fieldOf, type SyntaxNode } from '../../shader/grammar';
import type { Named } from '../../shader/model';
import { replacement } from '../../text/diagnostic';
import { closestChoice } from '../../text/spelling';
import { listed } from '../../text/wording';
import { RULES } from '../rules';
import type { ColorOperand, Operand, PropertyOperand, Rgba } from '../structure';
import { type Command, type Form, type Parameter, spellForm } from '../vocabulary/commands';
import { COLOR_MASKS, colorMaskOf, findTerm } from '../vocabulary/values';
import { isString, type Reading } from './reading';

export type Argument = Operand | ColorOperand | ({ readonly kind: 'text' } & Named);

export interface Fit {
  readonly form: Form;
  /** How many arguments, from the first, suit the form. */
  readonly count: number;
}

export function argumentsOf(command: SyntaxNode): readonly SyntaxNode[] {
  return command.children.slice(1);
}

export function valueOf(parameter: Parameter, word: string): number | undefined {
  const mask = parameter.values === COLOR_MASKS ? colorMaskOf(word) : undefined;
  return mask ?? findTerm(parameter.values?.values ?? [], word)?.number;
}

function suits(reading: Reading, part: Form[number], node: SyntaxNode): boolean {
  if (typeof part === 'string') return node.type === part;
  if (node.type === 'reference') return !part.literal;
  switch (part.kind) {
    case 'value':
      return node.type === 'number'
        ? !part.literal
        : node.type === 'word' && valueOf(part, reading.text(node)) !== undefined;
    case 'number':
      return node.type === 'number';
    case 'string':
      return isString(node);
    case 'color':
      return node.type === 'tuple';
    case 'property':
      return false;
  }
}

/** Best first: the forms that the most arguments suit, and of those the complete ones. */
export function fitForms(reading: Reading, command: Command, nodes: readonly SyntaxNode[]): Fit[] {
  const fits = command.forms.map((form) => {
    let count = 0;
    while (count < form.length && nodes[count] && suits(reading, form[count]!, nodes[count]!)) count++;
    return { form, count };
  });
  // A leading number is a render target rather than an enum's number, where the command has both.
  const leadsWithNumber = ({ form }: Fit) =>
    nodes[0]?.type === 'number' && typeof form[0] === 'object' && form[0].kind === 'number';
  const candidates = fits.some(leadsWithNumber) ? fits.filter(leadsWithNumber) : fits;
  const score = ({ form, count }: Fit) => count * 2 + (count === form.length ? 1 : 0);
  return candidates.sort((a, b) => score(b) - score(a));
}

export interface ReadArguments {
  /** By parameter key. Undefined after an error. */
  readonly values: ReadonlyMap<string, Argument> | undefined;
  /** Tokens after the command's end, such as a misspelt next command. */
  readonly rest: readonly SyntaxNode[];
}

export function readArguments(reading: Reading, command: Command, node: SyntaxNode): ReadArguments {
  const nodes = argumentsOf(node);
  const fits = fitForms(reading, command, nodes);
  const { form, count } = fits[0]!;
  if (count < form.length) {
    const previous = node.children[count]!;
    const onThisLine = (each: SyntaxNode) => reading.onOneLine(previous.end, each.start);
    const expected = fits.filter((fit) => fit.count === count).map((fit) => fit.form[count]!);
    const found = nodes[count];
    if (found && onThisLine(found)) reportUnsuited(reading, command, expected, found);
    else
      reading.report(
        RULES.badState,
        reading.span(node.children[0]!, previous),
        `${command.name} is not complete. Write: ${spellForm(command, form)}`,
      );
    return { values: undefined, rest: nodes.slice(count).filter((each) => !onThisLine(each)) };
  }
  const values = new Map<string, Argument>();
  form.forEach((part, index) => {
    const value = typeof part === 'string' ? undefined : readArgument(reading, command, part, nodes[index]!);
    if (value && typeof part !== 'string') values.set(part.key, value);
  });
  return { values, rest: nodes.slice(count) };
}

function reportUnsuited(reading: Reading, command: Command, expected: Form, found: SyntaxNode): void {
  const parameters = expected.filter((part) => typeof part !== 'string');
  const sets = parameters.flatMap((parameter) => parameter.values ?? []);
  if (sets[0] && found.type === 'word') {
    const word = reading.named(found);
    const values = sets.flatMap((set) => set.values).filter((value) => !value.rare);
    const names = [...new Set(values.map((value) => value.name))];
    const message = `${command.name} does not take '${word.name}'.`;
    const fromCSharp = values.find((value) => value.member?.toLowerCase() === word.name.toLowerCase());
    if (fromCSharp) {
      const fixes = [replacement(word.span, fromCSharp.name)];
      reading.report(RULES.badState, word.span, `${message} ShaderLab spells it '${fromCSharp.name}'.`, {
        fixes,
      });
    } else {
      reading.reportMisspelt(
        RULES.badState,
        word,
        message,
        closestChoice(word.name, names),
        `Use ${listed(names.length > 12 ? [...names.slice(0, 5), 'another ' + sets[0].noun] : names)}.`,
      );
    }
    return;
  }
  const kinds = {
    number: 'a number',
    string: 'a string in quotes',
    color: 'a colour',
    property: 'a property in brackets',
  };
  const describe = (part: Form[number]) =>
    typeof part === 'string'
      ? `'${part}'`
      : part.kind === 'value'
        ? part.values!.noun === 'switch'
          ? 'On or Off'
          : `a ${part.values!.noun}`
        : kinds[part.kind];
  const span = reading.span(found);
  const meansProperty =
    found.type === 'word' && reading.text(found).startsWith('_') && parameters.some((each) => !each.literal);
  reading.report(
    RULES.badState,
    span,
    `${command.name} needs ${describe(expected[0]!)} here, not ${reading.quote(found)}.`,
    meansProperty ? { fixes: [replacement(span, `[${reading.text(found)}]`)] } : undefined,
  );
}

function readArgument(
  reading: Reading,
  command: Command,
  parameter: Parameter,
  node: SyntaxNode,
): Argument | undefined {
  const span = reading.span(node);
  if (node.type === 'reference') return readReference(reading, node, parameter.kind !== 'property');
  if (isString(node)) return { kind: 'text', ...reading.named(node) };
  if (node.type === 'tuple') return { kind: 'color', value: readColor(reading, node), span };
  if (node.type === 'word') {
    const word = reading.text(node);
    if (!parameter.literal) return { kind: 'number', value: valueOf(parameter, word)!, span };
    return { kind: 'text', name: findTerm(parameter.values!.values, word)!.name, span };
  }
  const value = reading.number(node);
  if (parameter.values) checkEnumNumber(reading, command, parameter, node);
  const [low, high] = parameter.range ?? [];
  if (low !== undefined && high !== undefined && (value < low || value > high || !Number.isInteger(value))) {
    const subject = parameter.key === 'target' ? 'A render target is' : `${command.name} takes`;
    reading.report(
      RULES.stateRange,
      span,
      `${subject} a whole number from ${low} to ${high}, which ${value} is not.`,
    );
  }
  return { kind: 'number', value, span };
}

function checkEnumNumber(reading: Reading, command: Command, parameter: Parameter, node: SyntaxNode): void {
  const value = reading.number(node);
  const span = reading.span(node);
  if (parameter.values === COLOR_MASKS) {
    if (value < 0 || value > 15)
      reading.report(RULES.stateRange, span, `A colour mask is from 0 to 15, which ${value} is not.`);
    return;
  }
  const meant = parameter.values!.values.find((each) => each.number === value);
  if (!meant) return reportUnsuited(reading, command, [parameter], node);
  const message = `${command.name} takes a name here; only a property holds a number. ${value} is '${meant.name}'.`;
  reading.report(RULES.numericState, span, message, { fixes: [replacement(span, meant.name)] });
}

/** A matrix is always a global, since no property can hold one. */
export function readReference(
  reading: Reading,
  node: SyntaxNode,
  mayBeProperty = true,
): PropertyOperand | undefined {
  const name = fieldOf(node, 'name');
  if (!name) {
    reading.report(RULES.syntax, reading.span(node), "Expected a property's name between the brackets.");
    return undefined;
  }
  if (!fieldOf(node, 'close'))
    reading.reportMissing(RULES.syntax, name, ']', `Expected ']' after ${reading.quote(name)}.`);
  const named = reading.named(name);
  if (mayBeProperty) reading.references.push(named);
  return { kind: 'property', ...named };
}

/** `(1, 0.5, 0)`. A property among the numbers counts as 0. */
export function readNumbers(reading: Reading, tuple: SyntaxNode): number[] {
  const parts = tuple.children.slice(1).filter((part) => part.field !== 'close');
  const numbers: number[] = [];
  parts.forEach((part, index) => {
    const previous = tuple.children[index]!;
    const needsNumber = previous.type === '(' || previous.type === ',';
    if (needsNumber && part.type === 'number') numbers.push(reading.number(part));
    else if (needsNumber && part.type === 'reference') {
      readReference(reading, part);
      numbers.push(0);
    } else if (needsNumber)
      reading.report(RULES.syntax, reading.span(part), `Expected a number, not ${reading.quote(part)}.`);
    else if (part.type === 'number')
      reading.reportMissing(RULES.syntax, previous, ',', "Expected ',' between the numbers.");
    else if (part.type !== ',')
      reading.reportMissing(RULES.syntax, previous, ')', "Expected ')' after the numbers.");
  });
  if (!fieldOf(tuple, 'close') && parts.every((part) => part.type === 'number' || part.type === ',')) {
    reading.reportMissing(RULES.syntax, tuple, ')', "Expected ')' after the numbers.");
  }
  return numbers;
}

/** Unity fills a missing fourth component with 1. */
export function readColor(reading: Reading, tuple: SyntaxNode, isColor = true): Rgba {
  const numbers = readNumbers(reading, tuple);
  const span = reading.span(tuple);
  const [r = 0, g = 0, b = 0, a = 1] = numbers;
  if (numbers.length > 4 || numbers.length < (isColor ? 3 : 2)) {
    reading.report(RULES.syntax, span, `Expected three or four numbers, not ${numbers.length}.`);
  } else if (isColor && !tuple.children.some((part) => part.type === 'reference')) {
    reading.colors.push({ span, rgba: [r, g, b, a] });
  }
  return [r, g, b, a];
}
