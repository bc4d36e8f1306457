import { hidingRule, rule, type Rule } from '../text/diagnostic';

export const RULES = {
  syntax: hidingRule('syntax-error', 'error', 'The HLSL cannot be read at this place.'),
  missingSemicolon: hidingRule('missing-semicolon', 'error', 'A statement or declaration lacks its `;`.'),
  unbalancedBrace: hidingRule('unbalanced-brace', 'error', 'A `{` or `}` is missing, or one too many.'),
  strayCharacter: hidingRule(
    'stray-character',
    'error',
    'A character that HLSL does not have, such as a curly quote or a dash pasted from a book.',
  ),
  directive: rule('bad-directive', 'error', 'A preprocessor line is malformed, or an `#if` is not closed.'),
  errorDirective: rule('error-directive', 'error', 'An `#error` line is in active code.'),
  warningDirective: rule('warning-directive', 'warning', 'A `#warning` line is in active code.'),
  missingInclude: hidingRule(
    'missing-include',
    'warning',
    'An include file was not found. Names that it may declare are not checked.',
  ),
  macroArguments: rule('macro-arguments', 'error', 'A macro is given the wrong number of arguments.'),
  undeclared: rule('undeclared-name', 'error', 'A variable, function, type or macro is not declared.'),
  unknownMember: rule('unknown-member', 'error', 'A value has no such member, method or swizzle.'),
  redefinition: rule('redefinition', 'error', 'A name is defined twice in one scope.'),
  typeMismatch: rule(
    'type-mismatch',
    'error',
    'A value cannot be converted to the type that its place needs.',
  ),
  componentCount: rule(
    'component-count',
    'error',
    'A constructor or list has too many or too few components.',
  ),
  callArguments: rule('call-arguments', 'error', 'No overload of a function takes these arguments.'),
  notAssignable: rule(
    'not-assignable',
    'error',
    'A constant, a temporary or a repeated swizzle is written to.',
  ),
  notConstant: rule('not-constant', 'error', 'An array size or `case` label is not a constant.'),
  indexRange: rule('index-out-of-range', 'error', 'A constant index is past the end of a vector or array.'),
  controlFlow: rule('control-flow', 'error', 'A `return`, `break` or `continue` is missing or misplaced.'),
  recursion: rule(
    'recursion',
    'warning',
    'A function calls itself, which the engine refuses once the function is used.',
  ),
  truncation: rule('implicit-truncation', 'warning', 'A vector or matrix silently loses components.'),
  limit: rule(
    'limit-exceeded',
    'error',
    "The code is past one of Sconce's limits, and the rest is not checked.",
  ),
} as const;

export const HLSL_RULES: readonly Rule[] = Object.values(RULES);
