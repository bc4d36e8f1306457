import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadGrammar } from '../../../server/src/shader/grammar';
import { SourceFile } from '../../../server/src/text/source';
import { loadShaderLab, parseShaderLab, rememberParse } from '../../../server/src/unity/syntax/parser';
import { BLOCKS } from '../../../server/src/unity/vocabulary/blocks';
import { COMMANDS } from '../../../server/src/unity/vocabulary/commands';
import { readAsset } from '../../../server/src/node/package-files';
import { inPass } from '../../support/unity';

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];

describe('the built grammars', () => {
  it('match their sources (run `npm run grammars` after changing one)', async () => {
    const { grammarFolder, grammarNames, hashOf, sourceHash } =
      await import('../../../scripts/grammar-hash.mjs');
    assert.deepEqual(grammarNames().sort(), ['sbox', 'shaderlab']);
    for (const name of grammarNames()) {
      const origin = JSON.parse(readFileSync(join(grammarFolder(name), 'origin.json'), 'utf8'));
      assert.equal(sourceHash(name), origin.sources, name);
      assert.equal(
        hashOf(readFileSync(join(grammarFolder(name), `tree-sitter-${name}.wasm`))),
        origin.wasm,
        name,
      );
    }
  });
});

describe('the ShaderLab grammar', () => {
  let grammar;
  before(async () => {
    await loadShaderLab(readAsset);
    grammar = await loadGrammar('shaderlab', readAsset);
  });
  const textsOf = (text: string, type: string) =>
    nodesOf(grammar.parse(text))
      .filter((node) => node.type === type)
      .map(({ start, end }) => text.slice(start, end));

  it('keeps a program as one text, past closing keywords in comments and names', () => {
    const code = ' } // ENDCG\n /* ENDCG */ float MY_ENDCG; "ENDCG" {{ ';
    assert.deepEqual(textsOf(inPass(`CGPROGRAM${code}ENDCG`), 'program_text'), [code]);
  });
  it('tells the Pass block from the stencil operation', () => {
    const text = 'Shader "A" { SubShader { Stencil { Pass Keep } pass { stencil { PASS Zero } } } }';
    assert.deepEqual(textsOf(text, 'command'), ['Pass Keep', 'PASS Zero']);
    assert.equal(textsOf(text, 'pass').length, 1);
  });
  it('takes a keyword as the name of a property', () => {
    const text = inPass('', 'Fallback ("", Float) = 1 Pass ("", Color) = (1,1,1)');
    assert.equal(textsOf(text, 'property').length, 2);
  });
  it('counts offsets in UTF-16 code units', () => {
    assert.deepEqual(textsOf('Shader "😀é" { SubShader { Cull Off } }', 'command'), ['Cull Off']);
  });
  it('gives no error node, whatever the order of tokens', () => {
    const words = [...COMMANDS, ...BLOCKS].map(({ name }) => name);
    const tokens = fc.oneof(
      fc.constantFrom(...words),
      fc.constantFrom(...'{}{}()[],="\n:*-#“é', '"a"', '1', '2D', 'x', 'ENDCG', '/*', '//'),
    );
    const hasNoError = (parts) =>
      nodesOf(grammar.parse(parts.join(' '))).every(({ type }) => type !== 'ERROR');
    fc.assert(fc.property(fc.array(tokens, { maxLength: 40, size: 'max' }), hasNoError), {
      seed: 1,
      numRuns: 2000,
    });
  });

  describe('after an edit', () => {
    const before = inPass(
      'CGPROGRAM\nfloat a;\n/* note\nENDCG\n*/\nfloat b;\nfloat c;\nENDCG\nCull Off\nZTest Less // x\nStencil {\nRef 1\nPass Keep\n}\nTags {\n"a" = "b"\n}\nName "n"',
      '_A ("a", Float) = 1\n[Toggle(X)]\n_B ("b\nc", 2D) = "" {\nTexGen A\n}\n_C ("c", Color) = (1,1,1)\n_D ("d", Int) = 0',
    );
    const parseAfter = (after: string) => {
      const tree = grammar.parse(before);
      rememberParse(new SourceFile('file:///edited.shader', before), tree);
      return { tree, next: parseShaderLab(new SourceFile('file:///edited.shader', after)) };
    };
    it('gives the tree of a fresh parse', () => {
      const edit = fc.tuple(
        fc.nat(before.length),
        fc.nat(8),
        fc.constantFrom(
          '',
          'x',
          '\n',
          '/',
          '*',
          '"',
          '}',
          '/*',
          '*/',
          'ENDCG',
          '//',
          '{',
          '[',
          '[A(',
          '(',
          ' Pass ',
          ' Cull ',
          ' CGPROGRAM ',
          ' 1',
        ),
      );
      const agrees = ([at, length, text]) => {
        const after = before.slice(0, at) + text + before.slice(at + length);
        assert.deepEqual(parseAfter(after).next, grammar.parse(after));
      };
      fc.assert(fc.property(edit, agrees), { seed: 1, numRuns: 3000 });
    });
    for (const [text, edited] of [
      ['float b', 'float longer'],
      ['ZTest Less', 'ZTest []'],
      ['_D ("d", Int) = 0', '_D ("d", )'],
    ]) {
      it(`keeps the nodes before ${edited}`, () => {
        const { tree, next } = parseAfter(before.replace(text, edited));
        const firstProperty = (root) => nodesOf(root).find(({ type }) => type === 'property');
        assert.equal(firstProperty(next), firstProperty(tree));
      });
    }
  });
});
