import assert from 'node:assert/strict';
import fc from 'fast-check';
import { lex } from '../../../server/src/hlsl/lexer';
import {
  commentsIn,
  endsInComment,
  matchesInCode,
  PLAIN_COMMENTS,
  withoutComments,
} from '../../../server/src/hlsl/written/comments';
import {
  insertion,
  linesAtEndOf,
  linesBefore,
  removal,
  rewrite,
} from '../../../server/src/hlsl/written/rewriter';
import { writtenView } from '../../../server/src/hlsl/written/view';
import { textOf } from '../../../server/src/text/source';
import { source } from '../../support/hlsl';

const viewOf = (text) => writtenView(source(text).span());
const spanOf = (file, text) => file.span(file.text.indexOf(text), file.text.indexOf(text) + text.length);

describe('The written view', () => {
  const anyText = fc
    .array(
      fc.constantFrom(
        ...['a', '1', '(', ')', '{', '}', ';', '/', '#', ' ', '\n', '\r\n', '\\\n'],
        ...[
          '"s // {"',
          '// c {\n',
          '// c \\\n',
          '/* { \n # */',
          '\n#if A',
          '\n#else',
          '\n#endif',
          '\n#define B ',
        ],
      ),
      { maxLength: 16 },
    )
    .map((parts) => parts.join(''));
  const forAnyText = (check) => fc.assert(fc.property(anyText, check), { seed: 1, numRuns: 3000 });

  it('loses nothing but white space', () =>
    forAnyText((text) => {
      let end = 0;
      for (const element of [
        ...viewOf(text).elements(),
        { start: text.length, end: text.length, text: '' },
      ]) {
        assert.ok(element.start >= end);
        assert.match(text.slice(end, element.start), /^(?:\s|\\ *\r?\n)*$/);
        assert.equal(text.slice(element.start, element.end), element.text);
        end = element.end;
      }
    }));

  it('has the tokens that lexing gives, and finds the same braces without lexing', () =>
    forAnyText((text) => {
      const view = viewOf(text);
      const starts = (tokens) => tokens.map(({ start }) => start);
      assert.deepEqual(starts(view.tokens), starts(lex(view.span)));
      const braces = [...view.partners].filter(([open]) => open.text === '{');
      assert.deepEqual([...view.bracePairs].map(starts), braces.map(starts));
    }));

  it('is kept for a version of a file', () => {
    const file = source('a b');
    assert.equal(writtenView(file.span()).tokens, writtenView(file.span()).tokens);
    assert.notEqual(writtenView(file.span()), writtenView(source('a b').span()));
    assert.equal(writtenView(file.span(1)).tokens.length, 1);
  });

  it('links conditionals into a tree', () => {
    const lines = [
      '#endif',
      '#if A',
      '#ifdef B',
      '#endif',
      '#elifdef C',
      '#define D',
      '#elifndef E',
      '#else',
      '#endif',
      '#if F',
    ];
    const { directives } = viewOf(lines.join('\n'));
    const linksOf = (link) => directives.map((each) => directives.indexOf(each[link]));
    assert.deepEqual(linksOf('opener'), [-1, 1, 2, 2, 1, -1, 1, 1, 1, 9]);
    assert.deepEqual(linksOf('next'), [-1, 4, 3, -1, 6, -1, 7, 8, -1, -1]);
    assert.deepEqual(linksOf('enclosing'), [-1, -1, 1, 1, -1, 4, -1, -1, -1, -1]);
  });

  it('reads the paths of includes', () => {
    const { directives } = viewOf(
      '#include "a\\b.h" // "c"\n#include_with_pragmas <d/e.h>\n#include F\n#error "g"',
    );
    assert.deepEqual(
      directives.map(({ includedPath }) => includedPath && textOf(includedPath)),
      ['a\\b.h', 'd/e.h', undefined, undefined],
    );
  });

  for (const branch of ['#else', '#elif B', '#elifdef B', '#elifndef B']) {
    it(`ends two headers around ${branch} at the body that they share`, () => {
      const text = `#if A\nvoid f(int a) {\n${branch}\nvoid f() {\n#endif\n}`;
      assert.deepEqual(
        [...viewOf(text).partners].filter(([open]) => open.text === '{').map(([, close]) => close.end),
        [text.length, text.length],
      );
    });
  }

  it('tells annotations from templates', () => {
    const { declarations } = viewOf(
      'static Box<int> a;\nEXTERN Texture2D<vector<float, 4> > b;\nfloat c < Default( 1 ); >;\nfloat d < string e = "f"; >;\nfloat\ng <>;',
    );
    assert.deepEqual(
      declarations.map(({ name }) => name),
      ['a', 'b', 'c', 'd', 'g'],
    );
  });

  it('finds functions and types without reading the rest', () => {
    const view = viewOf(
      'float a;\n#define B { }\nstruct C { int d; };\n// void no() {}\nvoid e() { if (a) { } }',
    );
    assert.deepEqual(
      view.blockDeclarations.map(({ kind, name }) => `${kind} ${name}`),
      ['struct C', 'function e'],
    );
  });
});

describe('Comments', () => {
  it('hide matches, as strings do, and are not started inside a string', () => {
    const text = 'a1 "a2 //" a3 /* a4 */ // a5 \\\n a6\n a7 /* a8';
    const found = (syntax?) =>
      Array.from(matchesInCode(source(text).span(), /a\d/, syntax), ([word]) => word);
    assert.deepEqual(found(), ['a1', 'a3', 'a7']);
    assert.deepEqual(found(PLAIN_COMMENTS), ['a1', 'a3', 'a6', 'a7']);
  });

  it('are listed and left out within a span', () => {
    const file = source('/*a*/b/*c*/d//e');
    assert.deepEqual(
      commentsIn(file.span(5, 14)).map(({ text }) => text),
      ['/*c*/', '//'],
    );
    assert.equal(withoutComments(file.span(5, 1000)), 'b d ');
  });

  it('hold a cursor until they end', () => {
    const holdsEnd = (text) => endsInComment(source(text).span());
    for (const text of ['//', '// a */', '/*', '/*/', '/* a\n', '// a \\\n']) assert.ok(holdsEnd(text), text);
    for (const text of ['', '/', '/**/', '// a\n', '/* // */', '"//"']) assert.ok(!holdsEnd(text), text);
  });
});

describe('The rewriter', () => {
  it("adds and removes lines with the file's own line ends and indentation", () => {
    const file = source('{\r\n\ta;\r\n\tb; c;\r\n}');
    const edits = [
      linesBefore(spanOf(file, 'c;'), ['y;', '', '  z;']),
      removal(spanOf(file, 'a;')),
      linesBefore(spanOf(file, 'b;'), ['x;', '']),
    ];
    assert.equal(rewrite(file, edits), '{\r\n\tx;\r\n\r\n\tb; y; z; c;\r\n}');
  });

  it('gives a closing brace its own line', () => {
    const file = source('  S { a;}');
    assert.equal(rewrite(file, [linesAtEndOf(spanOf(file, ' a;'), ['b;'], '    ')]), '  S { a;\n    b;\n  }');
  });

  it('keeps the order of insertions at one place, and passes over other files', () => {
    const file = source('ab');
    const edits = [{ span: file.span(1, 2), text: 'B' }, insertion(file, 1, '1'), insertion(file, 1, '2')];
    assert.equal(rewrite(file, [...edits, insertion(source('ab'), 0, '!')]), 'a12B');
  });

  it('refuses edits that overlap', () => {
    const file = source('abc');
    assert.throws(
      () => rewrite(file, [removal(file.span(0, 2)), insertion(file, 1, 'x')]),
      /overlap at offset 1/,
    );
  });
});
