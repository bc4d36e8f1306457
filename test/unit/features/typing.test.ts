import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CompletionItemKind } from 'vscode-languageserver-types';
import hlslSnippets from '../../../syntaxes/hlsl.snippets.json';
import shaderLabSnippets from '../../../syntaxes/shaderlab.snippets.json';
import { cg, editor, inFrag, sbox } from '../../support/features';
import { Typist } from '../../support/typing';

const inPass = cg('', '_Cull ("", Float) = 0', '$0');
const inSubShader = 'Shader "Test" {\nSubShader {\n$0\n}\n}';
const inProperties = cg('', '$0');
const NAMES = `#pragma multi_compile _ _GLOW_ON
#define FADE_START 1
struct Varyings { float4 position; };
float4 vertShadow(float4 vertex) { return vertex; }`;
const inProgram = cg(`${NAMES}\n$0`, '[Toggle(_RIM_LIGHT)] _RimPower ("", Float) = 0');
const inFunction = inFrag('float amount, amounts;\n$0', NAMES);
const inPixel = sbox('StaticCombo( S_GLOW_ON, 0..1, Sys( ALL ) );\n$0');
const inUrp = 'Shader "Test" { SubShader { Pass {\nHLSLPROGRAM\n$0\nENDHLSL\n} } }';

describe('typing', () => {
  for (const folder of ['samples', 'templates']) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const name of names.filter((each) => /\.(shader|compute|hlsl)$/.test(each))) {
      it(`gives ${folder}/${name} when it is typed key by key`, async () => {
        // Indentation opens no list, and only slows the test.
        const text = readFileSync(path.join(folder, name), 'utf8').replace(/^[ \t]+|\r/gm, '');
        const typist = await Typist.at({ [path.basename(name)]: '$0' });
        for (const [line] of text.matchAll(/.*\n|.+/g)) {
          // Only Enter and Tab take a suggestion, so to save time the lists are waited for at the ends of lines.
          const waited = line.search(/\w{0,3}\W?\n?$/);
          typist.rush(line.slice(0, waited)).type(line.slice(waited));
        }
        assert.equal(typist.text, text);
      });
    }
  }

  const LINES = [
    [
      inPass,
      ['Cull Off', 'cull off', 'ZWrite On', 'ZWrite False', 'ZTest Less', 'ZTest Off', 'Blend One One'],
    ],
    [
      inPass,
      ['ColorMask RGB', 'ColorMask A', 'ColorMask RG', 'Cull [_Cull]', 'Stencil', 'Tags', 'CGPROGRAM'],
    ],
    [inSubShader, ['Pass', 'pass', 'PASS', 'stencil', 'LOD 100', 'GrabPass']],
    [inProperties, ['_Tint', 'Tint', '[HDR]', '_Main ("Main", 2D) = "white"', '_Free ("", Float) = 1']],
    [inProgram, ['#pragma vertex vert', '#pragma geometry vertex', '#pragma surface surf Phong']],
    [
      inProgram,
      ['#pragma surface surf Standard vertex:vert', '#pragma target 3.0', '#pragma multi_compile_fog'],
    ],
    [inProgram, ['#pragma shader_feature _RIM', '#pragma multi_compile _ A', '#pragma once']],
    [
      inProgram,
      [
        '#define FADE',
        '#define END FADE',
        '#define F(pos',
        '#define S(name) SamplerState samp',
        '#undef FADE',
        '#ifndef FADE',
      ],
    ],
    [inProgram, ['#ifdef _GLOW', '#if FADE', '#if 1\n#else', '#if 1\n#endif', '#if 0\n#elif _GLOW']],
    [inProgram, ['struct Vary', 'cbuffer Fade', 'float4 vert', 'float Rim', 'Missing Vary', 'CBUFFER_END']],
    [
      inProgram,
      ['struct A {\nfloat4 pos', 'float4 f(float4 vert', 'enum Mode {\nVary', 'enum Mode { A, Fade'],
    ],
    [inProgram, ['float4 f() : SV_Target', 'float4 f() : SV_TARGET', 'float4 f() : COLOR', 'float4 f() :']],
    [
      inFunction,
      ['if (amount > 0) {}\nelse', 'do', 'float amo', 'float a, amo', 'return amount', 'amount = i.uv.x'],
    ],
    [
      inFunction,
      [
        '// the amo',
        '/* vert',
        'amount = max(',
        'switch (1) { case 1:',
        'amount = 1.',
        'amount = UNITY_MATRIX_V._11',
        'UNITY_BRANCH',
      ],
    ],
    [inPixel, ['float g_flGlow <', 'RenderState(', '#if S_GLOW', '#if S_GLOW_ON', 'float4 Main']],
    ['MODES { Forward(); }\n$0', ['VS', 'PS', 'COMMON', 'FEATURES', 'struct Pixel', 'struct PixelInput']],
  ];
  for (const [contents, lines] of LINES) {
    for (const line of lines) {
      it(`keeps ${JSON.stringify(line)} and starts a new line`, async () => {
        const typist = await Typist.at(contents, { closesBrackets: false });
        assert.equal(typist.type(`${line}\n`).text, contents.replace('$0', `${line}\n`));
      });
    }
  }

  for (const [contents, keys, text] of [
    [inPass, 'Cul\n Of\n', 'Cull Off'],
    [inSubShader, 'Pas\n', 'Pass\n{\n\t\n}'],
    [inProgram, '#pra\n multi_compile_ins\t', '#pragma multi_compile_instancing'],
    [inProgram, '#if defined(_GL\n)', '#if defined(_GLOW_ON)'],
    [inProgram, 'float _Ri\n', 'float _RimPower'],
    [inFunction, 'return satu\n(i.po\n)', 'return saturate(i.pos)'],
    ['Shader "Test" { SubShader { Pass {\n$0\n} } }', 'CGPROGRAM\nEND\n', 'CGPROGRAM\nENDCG'],
    ['Shader "Test" { SubShader { Pass {\n$0\n} } }', 'HLSLPROGRAM\nEND\n', 'HLSLPROGRAM\nENDHLSL'],
    [inPixel, 'RenderState( CullM\n, NO\n )', 'RenderState( CullMode, NONE )'],
  ]) {
    it(`completes ${JSON.stringify(keys)}`, async () => {
      assert.equal((await Typist.at(contents)).type(keys).text, contents.replace('$0', text));
    });
  }

  it('lists names at once for a user whose editor suggests only when asked', async () => {
    const { service, uri, position } = await editor(inProgram.replace('$0', '#ifdef _GLOW$0'));
    service.noteEdit(uri, [position.line], Date.now() - 1000);
    assert.equal(service.completion(uri, position).items[0].label, '_GLOW_ON');
  });
  it('keeps a word of the file that a missing include declares', async () => {
    const contents = inFrag('OBJECT_POS\n$0', '#include "missing.hlsl"\n#define MY_OBJECT_POS');
    assert.equal(
      (await Typist.at(contents)).type('OBJECT_POS\n').text,
      contents.replace('$0', 'OBJECT_POS\n'),
    );
  });
  it('keeps the name of a block that has its braces already', async () => {
    const contents = 'MODES { Forward(); }\n$0\n{\n}';
    assert.equal((await Typist.at(contents)).type('PS\n').text, contents.replace('$0', 'PS\n'));
  });
  it('opens the list again when a finished word goes on', async () => {
    const typist = await Typist.at(inFunction);
    assert.deepEqual(typist.type('tex2D').shown, []);
    assert.equal(typist.type('l').shown[0], 'tex2Dlod');
  });
  for (const [contents, keys, label] of [
    [inFunction, 'amount', 'amounts'],
    [inProgram, '#pragma vertex vert', 'vertShadow'],
    [inProgram, '#ifdef _GLOW', '_GLOW_ON'],
  ]) {
    it(`lists ${label} after ${keys} only when asked`, async () => {
      const typist = (await Typist.at(contents)).type(keys);
      assert.deepEqual(typist.shown, []);
      assert.ok(typist.ask().shown.includes(label));
    });
  }

  it('completes an include path folder after folder', async () => {
    const typist = await Typist.at({
      'Assets/A.shader': inUrp,
      'Packages/manifest.json': '{}',
      'Packages/com.unity.render-pipelines.universal-config/package.json':
        '{ "name": "com.unity.render-pipelines.universal-config" }',
    });
    typist.type('#include "Pa\nuniv');
    assert.deepEqual(typist.shown, [
      'com.unity.render-pipelines.universal/',
      'com.unity.render-pipelines.universal-config/',
    ]);
    assert.ok(typist.type('\n').shown.includes('ShaderLibrary/'));
    assert.equal(
      typist.type('ShaderL\nCor\n"').text,
      inUrp.replace('$0', '#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"'),
    );
  });
});

describe('snippets', () => {
  const snippets = { ...hlslSnippets, ...shaderLabSnippets };
  const SHARED = ['struct', 'ifdefined'];
  const STENCILS = ['stencil-write', 'stencil-test'];
  const PLACES = {
    'a function': [inFunction, ['for', 'ifdefined']],
    'an expression': [inFrag('return 1 + $0'), []],
    'a comment': [inFrag('/*\n$0\n*/'), []],
    'a struct': [cg('struct A {\n$0\n};'), ['ifdefined']],
    'a CGPROGRAM': [inProgram, [...SHARED, 'urp-cbuffer']],
    'an HLSLPROGRAM': [inUrp, [...SHARED, 'urp-cbuffer', 'urp-texture']],
    'an include file': [{ 'A.cginc': '$0' }, [...SHARED, 'for', 'guard', 'urp-cbuffer', 'urp-texture']],
    'a compute shader': [
      { 'A.compute': '#pragma kernel Main\n$0' },
      [...SHARED, 'kernel', 'urp-cbuffer', 'urp-texture'],
    ],
    'an s&box stage': [inPixel, [...SHARED, 'sbox-slider', 'sbox-color', 'sbox-texture', 'sbox-attribute']],
    "s&box's MODES": ['MODES\n{\n$0\n}\nPS\n{\n}', []],
    Properties: [inProperties, ['property-color', 'property-range', 'property-texture', 'property-toggle']],
    'a SubShader': [inSubShader, ['pass', 'pass-urp', 'transparent', ...STENCILS]],
    'a Pass': [inPass, STENCILS],
    'a Stencil block': [cg('', '', 'Stencil {\n$0\n}'), []],
  };

  for (const [place, [contents, prefixes]] of Object.entries(PLACES)) {
    it(`offers only those that fit ${place}, and expands each from its prefix`, async () => {
      const fitting = [];
      for (const [prefix, { body }] of Object.entries(snippets)) {
        const typist = (await Typist.at(contents)).type(prefix);
        // A whole `pass` is also ShaderLab's own word, which leads the list.
        const item = typist.items.find(({ kind }) => kind === CompletionItemKind.Snippet);
        if (item?.label !== prefix) continue;
        assert.equal(item.textEdit.newText, body.join('\n'));
        assert.equal(typist.items.indexOf(item), prefix === 'pass' ? 1 : 0);
        fitting.push(prefix);
      }
      assert.deepEqual(fitting.sort(), prefixes.sort());
    });
  }
  it('replaces the whole of a prefix that has a hyphen', async () => {
    const { text } = (await Typist.at(inPass)).type('stencil-wr\t');
    assert.equal(text, inPass.replace('$0', 'Stencil\n{\n\tRef 1\n\tComp Always\n\tPass Replace\n}'));
  });
});
