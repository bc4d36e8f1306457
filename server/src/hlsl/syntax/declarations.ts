import { RULES } from '../rules';
import type { Token } from '../token';
import type {
  DeclarationSyntax,
  DeclaratorSyntax,
  EnumSyntax,
  FunctionSyntax,
  StructSyntax,
  TypeSyntax,
  VariablesSyntax,
} from './ast';
import type { Cursor } from './cursor';
import { bareDeclarator, parseAttributes, parseDeclarator, parseSemantic } from './declarators';
import { parseAssignment, skipToClose } from './expressions';
import {
  atModifier,
  namedType,
  parseArraySizes,
  parseModifiers,
  parsePath,
  parseType,
  simplePath,
  typeLength,
} from './types';
import { DECLARATION_WORDS, looksLikeMacro } from './words';

const STRUCT_WORDS = new Set(['struct', 'class', 'interface']);
const EFFECT_BLOCKS = /^technique(10|11)?$/;

/** Whether a statement is a declaration. A type needs no lookup: two names in a row are enough. */
export function atDeclaration(cursor: Cursor): boolean {
  if (atModifier(cursor) || atUsing(cursor)) return true;
  const { text } = cursor.token;
  if (DECLARATION_WORDS.has(text))
    return cursor.atName(1) || cursor.peek().text === '{' || text === 'typedef';
  const length = typeLength(cursor, 0);
  if (length === 0 || cursor.peek(length).kind !== 'identifier') return false;
  return !cursor.onNewLine(length) || cursor.isType(text);
}

/** One declaration of a file, struct, buffer or namespace. Undefined for a stray `;`. */
export function parseMember(cursor: Cursor): DeclarationSyntax | undefined {
  // The body of a function whose head has been reported.
  if (cursor.failed && cursor.at('{')) return void cursor.skipBrackets();
  cursor.beginStatement();
  if (cursor.accept(';')) return undefined;
  const start = cursor.index;
  const declaration = cursor.nested(parseDeclaration);
  if (cursor.index === start) cursor.advance();
  return declaration;
}

export function parseDeclaration(cursor: Cursor): DeclarationSyntax {
  const first = cursor.token;
  const attributes = parseAttributes(cursor);
  if (cursor.at('cbuffer') || cursor.at('tbuffer') || cursor.at('namespace'))
    return parseGroup(cursor, first);
  if (cursor.at('template') && cursor.peek().text === '<') return parseTemplate(cursor);
  if (atUsing(cursor)) return parseUsing(cursor);
  if (EFFECT_BLOCKS.test(cursor.token.text)) return skipEffectBlock(cursor);
  const kind = cursor.accept('typedef') ? 'typedef' : 'variables';
  let modifiers = parseModifiers(cursor);
  const defines = STRUCT_WORDS.has(cursor.token.text) || cursor.at('enum');
  if (!defines && (!cursor.atName() || atUnknownMacro(cursor))) return parseUnreadable(cursor, first);
  const type = defines ? parseTypeDefinition(cursor) : parseType(cursor);
  if (cursor.at('const')) modifiers = [...modifiers, ...parseModifiers(cursor)];
  if (atFunctionName(cursor) && !(type.definition && cursor.onNewLine())) {
    return parseFunction(cursor, { first, attributes, modifiers, type });
  }
  const declarators: DeclaratorSyntax[] = [];
  const runsOn = cursor.onNewLine() && (cursor.atName(1) || cursor.isType(cursor.token.text));
  if (!defines || (cursor.atName() && !runsOn)) {
    do {
      if (!cursor.atName() || (runsOn && declarators.length === 0)) cursor.expected('a name');
      else declarators.push(parseDeclarator(cursor, /^(Sampler|.*State$)/.test(type.path.name.text)));
    } while (cursor.accept(','));
  }
  if (kind === 'typedef') for (const { name } of declarators) cursor.localTypes.add(name.text);
  cursor.endStatement();
  return { kind, first, last: cursor.previous, modifiers, type, declarators };
}

/** `NAME(…)`, or a name alone, where a declaration should start. */
function atUnknownMacro(cursor: Cursor): boolean {
  if (cursor.isType(cursor.token.text) || cursor.at('unsigned')) return false;
  const next = cursor.peek();
  if (next.text === '(' || next.text === ';' || next.text === '}') return true;
  if (next.kind !== 'identifier') return cursor.onNewLine(1);
  if (cursor.isType(next.text) || DECLARATION_WORDS.has(next.text) || !cursor.atName(1)) return true;
  return cursor.onNewLine(1) && (cursor.atName(2) || looksLikeMacro(cursor.token.text));
}

function parseUnreadable(cursor: Cursor, first: Token): DeclarationSyntax {
  const name = cursor.atName() ? cursor.advance() : undefined;
  if (!name) {
    cursor.expected('a declaration');
    if (cursor.at('{')) cursor.skipBrackets();
    else if (!cursor.at('}')) cursor.advance();
    cursor.skipLine();
  } else {
    if (cursor.at('(')) cursor.skipBrackets();
    if (cursor.at('<')) cursor.skipBrackets();
    if (!cursor.atName() && !atModifier(cursor)) cursor.skipLine();
    if (cursor.at('{')) cursor.skipBrackets();
  }
  return { kind: 'unreadable', first, last: cursor.previous, name };
}

function skipEffectBlock(cursor: Cursor): DeclarationSyntax {
  const first = cursor.token;
  while (!cursor.at('{') && !cursor.atEnd) cursor.advance();
  cursor.skipBrackets();
  return { kind: 'unreadable', first, last: cursor.previous, name: undefined };
}

function parseMembers(cursor: Cursor): DeclarationSyntax[] {
  const members: DeclarationSyntax[] = [];
  if (!cursor.expect('{')) return members;
  while (!cursor.atEnd && !cursor.at('}')) {
    const member = parseMember(cursor);
    if (member) members.push(member);
  }
  cursor.beginStatement();
  cursor.expect('}');
  return members;
}

function parseGroup(cursor: Cursor, first: Token): DeclarationSyntax {
  const keyword = cursor.advance();
  const name = cursor.atName() ? cursor.advance() : keyword;
  parseSemantic(cursor);
  if (cursor.at('<')) cursor.skipBrackets();
  const members = parseMembers(cursor);
  return {
    kind: keyword.text === 'namespace' ? 'namespace' : 'buffer',
    first,
    last: cursor.previous,
    name,
    members,
  };
}

function atUsing(cursor: Cursor): boolean {
  if (!cursor.at('using')) return false;
  return cursor.peek().text === 'namespace'
    ? cursor.atName(2)
    : cursor.peek(2).text === '=' && cursor.atName(3);
}

/** `using namespace Name;`, or `using Name = Type;`, which is a typedef. */
function parseUsing(cursor: Cursor): DeclarationSyntax {
  const first = cursor.advance();
  const name = cursor.advance();
  if (!cursor.accept('=')) {
    const path = parsePath(cursor);
    cursor.endStatement();
    return { kind: 'using', first, last: cursor.previous, path };
  }
  const type = parseType(cursor);
  const declarators = [{ ...bareDeclarator(name), sizes: parseArraySizes(cursor) }];
  cursor.localTypes.add(name.text);
  cursor.endStatement();
  return { kind: 'typedef', first, last: cursor.previous, modifiers: [], type, declarators };
}

function parseTemplate(cursor: Cursor): DeclarationSyntax {
  const first = cursor.advance();
  const start = cursor.index;
  cursor.skipBrackets();
  const header = cursor.tokens.slice(start, cursor.index);
  const parameters = header.flatMap((token, index) => {
    const name = header[index + 2];
    if ((token.text !== '<' && token.text !== ',') || name?.kind !== 'identifier') return [];
    return [{ name, isType: /^(typename|class)$/.test(header[index + 1]!.text) }];
  });
  const declaration = cursor.nested(parseDeclaration);
  return { kind: 'template', first, last: cursor.previous, parameters, declaration };
}

function parseTypeDefinition(cursor: Cursor): TypeSyntax {
  const keyword = cursor.advance();
  const isScoped = keyword.text === 'enum' && (cursor.accept('class') || cursor.accept('struct'));
  parseAttributes(cursor);
  const name = cursor.atName() ? cursor.advance() : undefined;
  const type = namedType(simplePath(name ?? keyword));
  // `struct Light light;` only names a type.
  if (name && cursor.atName() && !cursor.onNewLine()) return type;
  if (name) cursor.localTypes.add(name.text);
  const bases: TypeSyntax[] = [];
  if (cursor.accept(':')) {
    do {
      cursor.accept('public');
      if (cursor.atName()) bases.push(parseType(cursor));
    } while (cursor.accept(','));
  }
  const members = keyword.text === 'enum' || cursor.at(';') ? [] : parseMembers(cursor);
  const definition: StructSyntax | EnumSyntax =
    keyword.text === 'enum'
      ? {
          kind: 'enum',
          name,
          isScoped,
          members: parseEnumMembers(cursor),
          first: keyword,
          last: cursor.previous,
        }
      : { kind: 'struct', keyword, name, bases, members, first: keyword, last: cursor.previous };
  return { ...type, last: cursor.previous, definition };
}

function parseEnumMembers(cursor: Cursor): EnumSyntax['members'] {
  const members = [];
  const start = cursor.index;
  if (!cursor.expect('{')) return [];
  while (cursor.atName()) {
    members.push({ name: cursor.advance(), value: cursor.accept('=') ? parseAssignment(cursor) : undefined });
    if (!cursor.accept(',')) break;
  }
  if (!cursor.at('}')) cursor.expected("',' or '}'");
  cursor.moveTo(start);
  cursor.skipBrackets();
  return members;
}

function atFunctionName(cursor: Cursor): boolean {
  if (cursor.at('operator') && cursor.peek().kind === 'punctuator' && !/^[;,=:]$/.test(cursor.peek().text))
    return true;
  let at = 0;
  while (cursor.atName(at) && cursor.peek(at + 1).text === '::') at += 2;
  return cursor.atName(at) && cursor.peek(at + 1).text === '(';
}

type FunctionHead = Pick<FunctionSyntax, 'first' | 'attributes' | 'modifiers' | 'type'>;

function parseFunction(cursor: Cursor, head: FunctionHead): FunctionSyntax {
  const path = parsePath(cursor);
  if (cursor.at('(') && path.name.text === 'operator' && cursor.peek(2).text === '(') cursor.skipBrackets();
  while (!cursor.at('(') && !cursor.atEnd) cursor.advance();
  const parameters = parseParameters(cursor);
  const incomplete = cursor.failed;
  cursor.accept('const');
  const semantic = parseSemantic(cursor);
  if (!cursor.at('{') && !cursor.at(';')) {
    cursor.expected("'{' or ';'");
    cursor.skipLine();
  }
  let body: readonly Token[] | undefined;
  if (cursor.at('{')) {
    const start = cursor.index;
    cursor.skipBrackets();
    body = cursor.tokens.slice(start, cursor.index);
  } else cursor.accept(';');
  return { kind: 'function', ...head, last: cursor.previous, path, parameters, incomplete, semantic, body };
}

function parseParameters(cursor: Cursor): VariablesSyntax[] {
  const parameters: VariablesSyntax[] = [];
  const start = cursor.index;
  cursor.advance();
  if (cursor.at('void') && cursor.peek().text === ')') cursor.advance();
  if (cursor.accept(')')) return parameters;
  do {
    const parameter = parseParameter(cursor);
    if (parameter) parameters.push(parameter);
  } while (cursor.accept(',') || (cursor.failed && skipToComma(cursor)));
  if (cursor.accept(')')) return parameters;
  cursor.expected("',' or ')'");
  // A missing comma must not lose the parameters after it.
  while (atDeclaration(cursor) || cursor.accept(',')) {
    const parameter = parseParameter(cursor);
    if (!parameter) break;
    parameters.push(parameter);
  }
  skipToClose(cursor, start);
  return parameters;
}

function skipToComma(cursor: Cursor): boolean {
  while (!cursor.atEnd && !/^[){};,]$/.test(cursor.token.text)) {
    if (cursor.at('(')) cursor.skipBrackets();
    else cursor.advance();
  }
  return cursor.accept(',');
}

function parseParameter(cursor: Cursor): VariablesSyntax | undefined {
  const first = cursor.token;
  parseAttributes(cursor);
  let modifiers = parseModifiers(cursor);
  cursor.accept('struct');
  if (!cursor.atName()) return void cursor.expected("a parameter's type");
  if (cursor.peek().text === '(' && !cursor.isType(cursor.token.text)) {
    const { token } = cursor;
    return void cursor.fail(RULES.undeclared, token, `'${token.text}' is not declared.`, {
      doubtful: true,
      subject: token.text,
    });
  }
  const type = parseType(cursor);
  if (cursor.at('const')) modifiers = [...modifiers, ...parseModifiers(cursor)];
  const declarator = cursor.atName() ? parseDeclarator(cursor, false) : bareDeclarator(type.last);
  return { kind: 'variables', first, last: cursor.previous, modifiers, type, declarators: [declarator] };
}
