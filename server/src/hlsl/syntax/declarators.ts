import type { Annotation } from '../symbols';
import type { Token } from '../token';
import type { AttributeSyntax, DeclaratorSyntax } from './ast';
import type { Cursor } from './cursor';
import { parseArguments, parseInitializer } from './expressions';
import { parseArraySizes, parsePath } from './types';

const NONE: readonly never[] = [];

export function parseAttributes(cursor: Cursor): readonly AttributeSyntax[] {
  if (!cursor.at('[')) return NONE;
  const attributes: AttributeSyntax[] = [];
  while (cursor.at('[')) {
    // `[[vk::binding(0)]]` is for another back end.
    if (cursor.peek().text === '[') {
      cursor.skipBrackets();
      continue;
    }
    cursor.advance();
    while (cursor.atName()) {
      const { name } = parsePath(cursor);
      attributes.push({ name, arguments: cursor.at('(') ? parseArguments(cursor) : NONE });
      if (!cursor.accept(',')) break;
    }
    cursor.expect(']');
  }
  return attributes;
}

/** `: SEMANTIC`, passing over `: register(…)`, `: packoffset(…)` and bit widths. */
export function parseSemantic(cursor: Cursor): Token | undefined {
  let semantic: Token | undefined;
  while (cursor.accept(':')) {
    const startsNext = cursor.token.startsLine && cursor.isType(cursor.token.text);
    if (startsNext || (!cursor.atName() && cursor.token.kind !== 'number')) {
      cursor.expected('a semantic');
      break;
    }
    const name = cursor.advance();
    if (cursor.at('(') || (cursor.at('[') && !cursor.onNewLine())) cursor.skipBrackets();
    else if (name.kind === 'identifier') semantic ??= name;
  }
  return semantic;
}

/** The cursor is on the name. */
export function parseDeclarator(cursor: Cursor, mayHaveState: boolean): DeclaratorSyntax {
  const path = parsePath(cursor);
  const sizes = parseArraySizes(cursor);
  const isBitField = cursor.at(':') && cursor.peek().kind === 'number';
  let semantic = parseSemantic(cursor);
  const annotations = cursor.at('<') ? parseAnnotations(cursor) : NONE;
  semantic ??= parseSemantic(cursor);
  let initializer;
  if (cursor.accept('=')) {
    if (cursor.accept('sampler_state')) cursor.skipBrackets();
    else initializer = parseInitializer(cursor);
  } else if (mayHaveState && cursor.at('{')) {
    cursor.skipBrackets();
  }
  return { path, name: path.name, sizes, semantic, annotations, initializer, isBitField };
}

/** A name with nothing after it. */
export function bareDeclarator(name: Token): DeclaratorSyntax {
  return { name, sizes: NONE, semantic: undefined, annotations: NONE, initializer: undefined };
}

function parseAnnotations(cursor: Cursor): Annotation[] {
  const annotations: Annotation[] = [];
  cursor.advance();
  while (!cursor.at('>') && !cursor.at('}') && !cursor.atEnd) {
    if (cursor.accept(';')) continue;
    const start = cursor.index;
    const item = readAnnotationItem(cursor);
    const equals = item.findIndex((token) => token.text === '=');
    const name = item.slice(0, Math.max(equals, 0)).findLast((token) => token.kind === 'identifier');
    if (name) annotations.push({ name, value: item.slice(equals + 1) });
    else if (item[1]?.text === '(' || item.length === 1) cursor.host.reportUndeclared(item[0]!, 'annotation');
    else {
      // Without its `>`, the list runs into the next declaration.
      cursor.moveTo(start);
      break;
    }
  }
  cursor.expect('>');
  return annotations;
}

function readAnnotationItem(cursor: Cursor): readonly Token[] {
  const start = cursor.index;
  while (!cursor.at(';') && !cursor.at('>') && !cursor.at('}') && !cursor.atEnd) {
    if (cursor.at('(') || cursor.at('{')) cursor.skipBrackets();
    else cursor.advance();
  }
  return cursor.tokens.slice(start, cursor.index);
}
