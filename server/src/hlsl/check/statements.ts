import { RULES } from '../rules';
import type { DeclaredSymbol, FunctionSymbol } from '../symbols';
import type { ExpressionSyntax, StatementSyntax } from '../syntax/ast';
import type { Token } from '../token';
import type { Expression, Statement, StatementData, StatementOf } from '../tree';
import { BOOL, familyOf, INT, isNumeric, typeName, UINT } from '../types';
import { type Checker, invalid } from './context';
import { convert, isSingle } from './conversions';
import { declareMember } from './declarations';
import { checkExpression } from './expressions';
import { checkAttributes } from './functions';
import { blockScope } from './scope';
import { constantInteger } from './type-syntax';

type Syntax<Kind extends StatementSyntax['kind']> = StatementSyntax & { kind: Kind };

/** A local, and the last token at which it can be seen. */
export interface Local {
  readonly symbol: DeclaredSymbol;
  readonly until: Token;
}

export class BodyChecker {
  /** Inner scopes come before outer ones. */
  readonly locals: Local[] = [];
  private loops = 0;
  private switches = 0;
  private returns = false;

  constructor(
    private readonly checker: Checker,
    private readonly symbol: FunctionSymbol,
  ) {}

  check(syntax: StatementSyntax): StatementOf<'block'> {
    const { checker, symbol } = this;
    checker.function = symbol;
    const statements = syntax.kind === 'block' ? syntax.body : [];
    const parameters = blockScope(checker.scope, symbol.parameters);
    const body = checker.within(parameters, () => this.block(statements, syntax.last));
    const { returnType } = symbol;
    const hasFaults = checker.sawUnknownName || checker.output.findings.length > 0;
    if (!this.returns && !hasFaults && returnType.kind !== 'void' && returnType.kind !== 'unknown') {
      checker.error(
        RULES.controlFlow,
        symbol.token,
        `'${symbol.name}' must return a '${typeName(returnType)}', but has no 'return'.`,
        { doubtful: true },
      );
    }
    return { kind: 'block', first: syntax.first, last: syntax.last, body };
  }

  private block(statements: readonly StatementSyntax[], until: Token): Statement[] {
    return this.scoped(until, () => statements.map((each) => this.statement(each)));
  }

  private scoped<Result>(until: Token, check: () => Result, isLoop = false): Result {
    const outer = this.checker.scope;
    const scope = blockScope(outer);
    const result = this.checker.within(scope, check);
    if (scope.kind !== 'block') return result;
    for (const symbol of scope.names.values()) {
      this.locals.push({ symbol, until });
      if (isLoop && outer?.kind === 'block') (outer.loopVariables ??= new Map()).set(symbol.name, symbol);
    }
    return result;
  }

  private statement(syntax: StatementSyntax): Statement {
    const { first, last } = syntax;
    const attributes =
      syntax.attributes.length > 0 ? checkAttributes(this.checker, syntax.attributes) : undefined;
    return Object.assign(this.data(syntax), { first, last, attributes });
  }

  private branch(syntax: StatementSyntax): Statement {
    return syntax.kind === 'declaration'
      ? this.scoped(syntax.last, () => this.statement(syntax))
      : this.statement(syntax);
  }

  private loopBody(syntax: StatementSyntax): Statement {
    this.loops++;
    const body = this.branch(syntax);
    this.loops--;
    return body;
  }

  private data(syntax: StatementSyntax): StatementData {
    const { checker } = this;
    switch (syntax.kind) {
      case 'block':
        return { kind: 'block', body: this.block(syntax.body, syntax.last) };
      case 'declaration':
        if (syntax.declaration.kind === 'function' && syntax.declaration.body) {
          checker.error(
            RULES.syntax,
            syntax.declaration.path.name,
            'A function cannot be defined inside another.',
          );
        }
        return { kind: 'declaration', variables: declareMember(checker, syntax.declaration) };
      case 'expression':
        return { kind: 'expression', expression: checkExpression(checker, syntax.expression) };
      case 'if':
        return {
          kind: 'if',
          condition: this.condition(syntax.condition, syntax.first),
          then: this.branch(syntax.then),
          otherwise: syntax.otherwise && this.branch(syntax.otherwise),
        };
      case 'for':
        return this.scoped(syntax.last, () => this.forLoop(syntax), true);
      case 'while':
        return {
          kind: 'while',
          condition: this.condition(syntax.condition, syntax.first),
          body: this.loopBody(syntax.body),
        };
      case 'do':
        return {
          kind: 'do',
          body: this.loopBody(syntax.body),
          condition: this.condition(syntax.condition, syntax.first),
        };
      case 'switch':
        return this.scoped(syntax.last, () => this.switch(syntax));
      case 'return':
        return { kind: 'return', value: this.returned(syntax) };
      case 'break':
      case 'continue':
        if (this.loops + (syntax.kind === 'break' ? this.switches : 0) === 0) {
          checker.error(RULES.controlFlow, syntax.first, `'${syntax.kind}' must be inside a loop.`, {
            doubtful: true,
          });
        }
        return { kind: syntax.kind };
      default:
        return { kind: syntax.kind };
    }
  }

  private forLoop(syntax: Syntax<'for'>): StatementData {
    return {
      kind: 'for',
      initializer: syntax.initializer.kind === 'empty' ? undefined : this.statement(syntax.initializer),
      condition: syntax.condition && this.condition(syntax.condition, syntax.first),
      step: syntax.step && checkExpression(this.checker, syntax.step),
      body: this.loopBody(syntax.body),
    };
  }

  private condition(syntax: ExpressionSyntax, keyword: Token): Expression {
    const condition = checkExpression(this.checker, syntax);
    const { type } = condition;
    if (!isNumeric(type) || isSingle(type)) return convert(this.checker, condition, BOOL, keyword);
    const message = `A condition must be a single value, but this is a '${typeName(type)}'. Wrap it in any() or all().`;
    this.checker.error(RULES.typeMismatch, condition, message);
    return invalid(condition, [condition]);
  }

  private switch(syntax: Syntax<'switch'>): StatementData {
    const { checker } = this;
    const written = checkExpression(checker, syntax.selector);
    const isUnsigned = isNumeric(written.type) && familyOf(written.type.scalar) === 'uint';
    const selector = convert(checker, written, isUnsigned ? UINT : INT, syntax.first);
    this.switches++;
    const taken = new Set<number>();
    const valueOf = (label: ExpressionSyntax) => {
      const value = constantInteger(checker, label, "A 'case' label");
      if (value === undefined) return [];
      if (taken.has(value))
        checker.error(RULES.redefinition, label, `This 'switch' already has a case for ${value}.`);
      taken.add(value);
      return value;
    };
    const cases = syntax.cases.map(({ labels, body }) => ({
      labels: labels.flatMap((label) => (label ? valueOf(label) : ('default' as const))),
      body: body.map((each) => this.statement(each)),
    }));
    this.switches--;
    return { kind: 'switch', selector, cases };
  }

  private returned(syntax: Syntax<'return'>): Expression | undefined {
    const { checker } = this;
    const { name, returnType } = this.symbol;
    this.returns = true;
    const value = syntax.value && checkExpression(checker, syntax.value);
    if (returnType.kind === 'unknown' || value?.type.kind === 'unknown') return value;
    if (!value && returnType.kind !== 'void') {
      checker.error(RULES.controlFlow, syntax.first, `'${name}' must return a '${typeName(returnType)}'.`);
    } else if (value && returnType.kind === 'void' && value.type.kind !== 'void') {
      checker.error(RULES.controlFlow, value, `'${name}' is void, so it cannot return a value.`);
    } else if (value) return convert(checker, value, returnType, syntax.first);
    return value;
  }
}
