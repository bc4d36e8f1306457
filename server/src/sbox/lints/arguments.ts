/** Checks the arguments of a form against the vocabulary and against what the shader declares. */
import type { Program } from '../../hlsl/program';
import { spell, type Token } from '../../hlsl/token';
import type { Argument, Invocation } from '../../hlsl/written/calls';
import { diagnose, type Diagnostic, type Rule } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import { closestChoice, closestName, misnamed } from '../../text/spelling';
import { type Declarations, findSlot, rangeOf } from '../declarations';
import type { SboxDocument } from '../document';
import { RULES } from '../rules';
import { loneToken, nestedCall, spanOf, wordOf } from '../syntax/calls';
import {
  evaluate,
  type Expression,
  isConstant,
  literalValue,
  outcomesOf,
  parseExpression,
} from '../syntax/expression';
import { acceptedBy, findForm, formsAt } from '../vocabulary';
import { BYTE, STATES } from '../vocabulary/states';
import {
  type Accepts,
  findTerm,
  type Form,
  isValueSet,
  type FormContext,
  type ValueSet,
} from '../vocabulary/terms';
import { argumentCountFault } from './argument-count';
import { addFeature } from './fixes';

const MAX_LISTED_VALUES = 8;

export class ArgumentChecker {
  readonly diagnostics: Diagnostic[] = [];

  /** Without a program there are no macros, as in `MODES` and `FEATURES`. */
  constructor(
    private readonly document: SboxDocument,
    private readonly declarations: Declarations,
    private readonly program?: Program,
  ) {}

  check(call: Invocation, form: Form): void {
    const fault = argumentCountFault(call, form);
    if (fault) {
      this.diagnostics.push(fault);
      return;
    }
    call.arguments.forEach((argument, index) => {
      const accepts = acceptedBy(form, index, wordOf(call.arguments[0]));
      const [first] = argument;
      if (first) this.checkArgument(argument, spanOf(first, argument.at(-1)), accepts ?? 'free');
      else if (index < (form.required ?? Infinity))
        this.report(RULES.argumentCount, call.name, `Argument ${index + 1} of ${form.name} is empty.`);
    });
  }

  private checkArgument(argument: Argument, span: Span, accepts: Accepts): void {
    if (isValueSet(accepts)) return this.checkValue(argument, span, accepts);
    if (typeof accepts === 'object') return this.checkNested(argument, span, accepts.nested);
    const token = loneToken(argument);
    switch (accepts) {
      case 'state-name':
        return this.checkStateName(spell(argument), span);
      case 'slot':
        return token && this.checkSlot(token);
      case 'string':
        return this.expect(
          this.isOpaque(argument) || this.expand(argument)[0]?.kind === 'string',
          span,
          'text in quotes',
        );
      case 'number':
        return this.checkValue(argument, span, { noun: 'a number', terms: [], numeric: true });
      case 'range':
        return this.checkRange(argument, span);
      case 'feature-or-range':
        return argument[0]?.kind === 'number'
          ? this.checkRange(argument, span)
          : this.checkSwitches(argument, 'feature');
      case 'feature':
      case 'combo':
        return this.checkSwitches(argument, accepts);
      default:
    }
  }

  private checkValue(argument: Argument, span: Span, set: ValueSet): void {
    const expression = parseExpression(argument);
    if (!expression) {
      // A constructor or a macro call is beyond these expressions, and not necessarily wrong.
      const hasCall = argument.some(
        (token, at) => token.kind === 'identifier' && argument[at + 1]?.text === '(',
      );
      return this.expect(hasCall || Boolean(set.open), span, set.noun);
    }
    const outcomes = outcomesOf(expression);
    for (const outcome of outcomes) this.checkOutcome(outcome, span, set);
    const values = new Set(outcomes.flatMap((outcome) => (outcome.kind === 'leaf' ? outcome.token : [])));
    this.checkSwitches(argument.filter((token) => !values.has(token) && /^[FSD]_/.test(token.text)));
  }

  private checkOutcome(outcome: Expression, whole: Span, set: ValueSet): void {
    const constant = set === BYTE && isConstant(outcome) ? Number(evaluate(outcome, () => undefined)) : NaN;
    if (constant < 0 || constant > 255 || constant % 1 > 0) {
      return this.report(RULES.doubtfulValue, whole, `${constant} is not a whole number from 0 to 255.`);
    }
    if (outcome.kind !== 'leaf') return this.expect(Boolean(set.numeric ?? set.open), whole, set.noun);
    const { token } = outcome;
    const word = token.text.replaceAll('"', '');
    if (word === '' || findTerm(set.terms, word) || this.isOpaque([token])) return;
    if (set.numeric && literalValue(token) !== undefined) return;
    if (/^[FSD]_/.test(word) && token.kind === 'identifier') return this.checkSwitches([token]);
    if (set.numeric && this.program?.lookup(word).length) return;

    const names = set.terms.map(({ name }) => name);
    const nearest = set.open || set.numeric ? closestName(word, names) : closestChoice(word, names);
    const inPlace = token.kind === 'string' && nearest !== undefined ? `"${nearest}"` : nearest;
    if (set.open) {
      if (nearest)
        this.diagnostics.push(
          misnamed(RULES.doubtfulValue, token, `'${word}' is not known as ${set.noun}.`, inPlace),
        );
      return;
    }
    const isListed = nearest === undefined && !set.numeric && names.length <= MAX_LISTED_VALUES;
    const message = `'${word}' is not ${set.noun}.${isListed ? ` Use one of ${names.join(', ')}.` : ''}`;
    this.diagnostics.push(misnamed(RULES.badValue, token, message, inPlace));
  }

  private checkNested(argument: Argument, span: Span, place: FormContext): void {
    const call = nestedCall(argument);
    const form = call && findForm(place, call.name.text);
    if (call && form) return this.check(call, form);
    // Annotations arrive expanded when another macro passed them on.
    if (argument.some(({ expansion }) => expansion) || this.isOpaque(argument)) return;
    const names = formsAt(place).map(({ name }) => name);
    if (!call)
      return this.expect(
        place === 'mip-method' && argument.length === 1,
        span,
        `a call such as ${names[0]}( … )`,
      );
    const nearest = closestName(call.name.text, names);
    const isClosedList = place === 'slot-default' || place === 'systems';
    if (!isClosedList && nearest === undefined) return;
    const rule = isClosedList ? RULES.badValue : RULES.doubtfulValue;
    this.diagnostics.push(misnamed(rule, call.name, `'${call.name.text}' is not known here.`, nearest));
  }

  private checkStateName(name: string, span: Span): void {
    if (findTerm(STATES, name)) return;
    const nearest = closestName(name, STATES);
    const rule = nearest === undefined ? RULES.doubtfulValue : RULES.badValue;
    this.diagnostics.push(misnamed(rule, span, `'${name}' is not a known render state.`, nearest));
  }

  private checkSlot(token: Token): void {
    const { slots, isComplete } = this.document.declarations;
    const name = token.text.toLowerCase();
    if (!isComplete || !this.document.structure || slots.has(name) || this.isOpaque([token])) return;
    // A macro of the user's may declare it.
    if (this.program && findSlot(this.program, name)) return;
    const names = [...slots.values()].flatMap((call) => wordOf(call.arguments[0]) ?? []);
    const message = `No CreateInputTexture2D declares the slot '${token.text}'.`;
    this.diagnostics.push(misnamed(RULES.unknownSlot, token, message, closestName(token.text, names)));
  }

  private checkRange(argument: Argument, span: Span): void {
    const range = rangeOf(this.expand(argument));
    const hasMacro = argument.some((token) => this.isOpaque([token]));
    this.expect(range ? range.min <= range.max : hasMacro, span, 'a rising range such as 0..1');
  }

  private checkSwitches(tokens: Argument, expected?: 'feature' | 'combo'): void {
    const { switches, isComplete } = this.declarations;
    if (!isComplete || !this.document.structure) return;
    for (const token of tokens) {
      const { text, kind } = token;
      if (
        kind !== 'identifier' ||
        switches.has(text) ||
        this.isOpaque([token]) ||
        literalValue(token) !== undefined
      )
        continue;
      const isFeature = expected === 'feature' || text.startsWith('F_');
      const alike = [...switches.values()].filter((each) => (each.kind === 'feature') === isFeature);
      const nearest = closestName(text, alike);
      this.diagnostics.push(
        isFeature
          ? misnamed(RULES.unknownFeature, token, `FEATURES does not declare '${text}'.`, nearest, [
              addFeature(this.document, text),
            ])
          : misnamed(
              RULES.unknownCombo,
              token,
              `No StaticCombo or DynamicCombo here declares '${text}'.`,
              nearest,
            ),
      );
    }
  }

  /** A macro, or a name that a missing include may define. */
  private isOpaque([first]: Argument): boolean {
    if (first?.kind !== 'identifier' || !this.program) return false;
    return (
      this.program.macros.has(first.text) ||
      (this.program.incomplete && /^[A-Z0-9]+_[A-Z0-9_]+$/.test(first.text))
    );
  }

  private expand(argument: Argument): Argument {
    return this.program?.expand(argument) ?? argument;
  }

  private expect(holds: boolean, span: Span, what: string): void {
    if (!holds) this.report(RULES.badValue, span, `This must be ${what}.`);
  }

  private report(rule: Rule, span: Span, message: string): void {
    this.diagnostics.push(diagnose(rule, span, message));
  }
}
