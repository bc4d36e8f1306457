import assert from 'node:assert/strict';
import { tryFix } from '../../../server/src/features/diagnostics/trial';
import { replacement } from '../../../server/src/text/diagnostic';
import { cg, editor, finish, inFrag } from '../../support/features';
import { fixed } from '../../support/fixes';
import { material } from '../../support/sbox';
import { inPass, urp, URP_CORE } from '../../support/unity';

/** What the editor offers for the file's first error or warning. */
async function offered(contents) {
  const { service, uri, file } = await editor(contents);
  const found = finish(service.diagnostics(uri));
  const position = file.positionAt(found.find(({ severity }) => severity !== 'hint')!.span.start);
  const actions = finish(service.codeActions(uri, { start: position, end: position }));
  return actions
    .filter((action) => action.diagnostics)
    .map(({ title }) => title)
    .filter((title) => !title.startsWith('Silence'));
}

/** The first fix of the first fault must write all of `expected`. The helper has checked that it cures the fault. */
function fixes(name: string, contents, ...expected: string[]) {
  it(name, async () => {
    const [first] = (await editor(contents)).diagnostics().filter(({ severity }) => severity !== 'hint');
    assert.ok(first?.fixes?.length, first?.message);
    for (const text of expected) assert.ok(fixed(first).includes(text), fixed(first));
  });
}

const frag = (value: string, globals = '') =>
  `${globals}\nfloat4 frag(float4 p : TEXCOORD0, float2 uv : TEXCOORD1) : SV_Target { return ${value}; }`;

describe('the fix for an old sampling function on a texture', () => {
  const TEXTURES = ['2D', '3D', 'CUBE']
    .map((shape) => `TEXTURE${shape}(_${shape}); SAMPLER(sampler_${shape});`)
    .join('\n');
  for (const [call, expected] of [
    ['tex2D(_2D, uv)', 'SAMPLE_TEXTURE2D(_2D, sampler_2D, uv)'],
    ['tex2D(_2D, p * 2)', 'SAMPLE_TEXTURE2D(_2D, sampler_2D, (p * 2).xy)'],
    ['tex2D(_2D, uv, ddx(uv), ddy(uv))', 'SAMPLE_TEXTURE2D_GRAD(_2D, sampler_2D, uv, ddx(uv), ddy(uv))'],
    ['tex2Dgrad(_2D, uv, uv, uv)', 'SAMPLE_TEXTURE2D_GRAD(_2D, sampler_2D, uv, uv, uv)'],
    ['tex2Dlod(_2D, float4(uv, 0, 3))', 'SAMPLE_TEXTURE2D_LOD(_2D, sampler_2D, uv, 3)'],
    ['tex2Dlod(_2D, float4(uv, uv))', '_LOD(_2D, sampler_2D, float4(uv, uv).xy, float4(uv, uv).w)'],
    ['tex2Dbias(_2D, p)', 'SAMPLE_TEXTURE2D_BIAS(_2D, sampler_2D, p.xy, p.w)'],
    ['tex2Dproj(_2D, p)', 'SAMPLE_TEXTURE2D(_2D, sampler_2D, p.xy / p.w)'],
    ['tex3D(_3D, p.xyz)', 'SAMPLE_TEXTURE3D(_3D, sampler_3D, p.xyz)'],
    ['tex3Dbias(_3D, p)', '_3D.SampleBias(sampler_3D, p.xyz, p.w)'],
    ['texCUBElod(_CUBE, half4(p.xyz, 1))', 'SAMPLE_TEXTURECUBE_LOD(_CUBE, sampler_CUBE, p.xyz, 1)'],
  ])
    fixes(call, urp('', frag(call, TEXTURES)), expected);
  fixes(
    'declares the sampler',
    urp('', frag('tex2D(_Map, uv)', 'TEXTURE2D(_Map); // albedo')),
    'TEXTURE2D(_Map); // albedo\nSAMPLER(sampler_Map);',
  );
  fixes(
    'takes the sampler beside a parameter',
    urp('', frag('1', 'float4 f(Texture2D t, SamplerState s) { return tex2D(t, 0); }')),
    'SAMPLE_TEXTURE2D(t, s, 0)',
  );
  fixes(
    'in the built-in pipeline',
    inFrag('return tex2D(_Map, i.uv);', 'Texture2D _Map;'),
    'SamplerState sampler_Map;',
    '_Map.Sample(sampler_Map, i.uv)',
  );
  fixes(
    'in s&box',
    material('Texture2D g_tMap;', 'return tex2D( g_tMap, 0 );'),
    'g_tMap.Sample(g_sAniso, 0 )',
  );
  const MAP = '_Map ("", 2D) = "white" {}';
  fixes('is not needed after its variable is declared', urp(MAP, frag('tex2D(_Map, uv)')), 'sampler2D _Map;');
  fixes('nor the reverse', inFrag('return _Map.Load(0);', '', MAP), 'Texture2D _Map;');
  it('is offered inside another such call', async () =>
    assert.equal((await offered(urp('', frag('tex2D(_2D, tex2D(_2D, uv).xy)', TEXTURES)))).length, 1));
  it('is the only one', async () =>
    assert.deepEqual(await offered(urp('', frag('tex2D(_2D, uv)', TEXTURES))), [
      'Change to SAMPLE_TEXTURE2D',
    ]));
});

describe('the fix for a misspelt state value', () => {
  for (const [written, expected] of [
    ['Cull Of', 'Cull Off'],
    ['Cull None', 'Cull Off'],
    ['Cull Frnt', 'Cull Front'],
    ['ZWrite Of', 'ZWrite Off'],
    ['ZWrite No', 'ZWrite Off'],
    ['ZWrite Onn', 'ZWrite On\n'],
    ['ZTest Les', 'ZTest Less\n'],
    ['Blend On Zero', 'Blend One Zero'],
    ['BlendOp Ad', 'BlendOp Add'],
    ['Stencil { Pass Kep }', 'Pass Keep'],
  ])
    fixes(written, inPass(written), expected);
  fixes('in s&box', material('RenderState( CullMode, NON );'), 'CullMode, NONE');
});

describe('the fix for a misspelt include', () => {
  for (const [right, wrong] of [
    ['Core.hlsl', 'Cor.hlsl'],
    ['Core.hlsl', 'Core.hsll'],
    ['Core.hlsl', 'Core'],
    ['ShaderLibrary', 'ShaderLibary'],
    ['universal', 'univeral'],
    ['Packages', 'Package'],
    ['ShaderLibrary/Core', 'ShaderLib4ary/Coer'],
  ])
    fixes(wrong, urp('', frag('1')).replace(right, wrong), `"${URP_CORE}"`);
  fixes(
    'of the built-in pipeline',
    inFrag('return 1;').replace('UnityCG.cginc', 'UnityCG.hlsl'),
    '"UnityCG.cginc"',
  );
  fixes('of s&box', material().replace('common/pixel.', 'comon/pixle.'), '"common/pixel.hlsl"');
  const own = (path: string) => ({
    'a/A.shader': inFrag('return 1;', `#include "${path}"`),
    'lib/Noise.hlsl': '',
  });
  fixes("of the user's", own('../lbi/Nose.hlsl'), '"../lib/Noise.hlsl"');
  it('is not guessed from the ending alone', async () =>
    assert.deepEqual(await offered(own('../lib/Fog.hlsl')), []));
});

describe('the fix for a wrong number of components', () => {
  for (const [value, expected] of [
    ['float4(1)', 'float4(1, 1, 1, 1)'],
    ['fixed4(-0.5)', 'fixed4(-0.5, -0.5, -0.5, -0.5)'],
    ['float4(p.x * 2)', '(float4)(p.x * 2)'],
    ['float4(sin(1)).wzyx', '((float4)(sin(1))).wzyx'],
    ['mul(float4x4(1), p)', '(float4x4)(1)'],
    ['float4(p.xyz)', 'float4(p.xyz, 1)'],
    ['float4( uv )', 'float4( uv, 0, 0 )'],
    ['float4(1, 2, 3, (4), 5)', 'float4(1, 2, 3, (4))'],
    ['float4(uv, p * 2, 1)', 'float4(uv, (p * 2).xy)'],
    ['float4(float3(p), 1)', 'float3(p.xyz)'],
  ])
    fixes(value, cg(frag(value)), expected);
});

describe('the fix for the wrong kind of program', () => {
  const asCg = (text: string) => text.replaceAll('HLSLPROGRAM', 'CGPROGRAM').replaceAll('ENDHLSL', 'ENDCG');
  const sound = urp('', frag('1'));
  fixes('CGPROGRAM around URP headers', asCg(sound), sound);
  fixes(
    'with names of the built-in pipeline',
    asCg(urp('', frag('fixed4(UnityObjectToClipPos(p))', '#include "UnityCG.cginc"'))),
    urp('', frag('half4(TransformObjectToHClip(p.xyz))', '')).replace('}\n\n', '}\n'),
  );
  const shared = `HLSLINCLUDE\n#include "${URP_CORE}"\nENDHLSL\nSubShader`;
  const twoPasses = urp('', frag('1'), frag('0'))
    .replaceAll(`#include "${URP_CORE}"\n`, '')
    .replace('SubShader', shared);
  fixes('in a shared block', asCg(twoPasses).replace('HLSLINCLUDE', 'CGINCLUDE'), twoPasses);
  fixes(
    'UnityCG.cginc beside URP headers',
    sound.replace('#include', '#include "UnityCG.cginc"\n#include'),
    sound,
  );
  fixes(
    'where a file of the user includes them',
    { 'A.shader': asCg(sound).replace(URP_CORE, 'a.hlsl'), 'a.hlsl': `#include "${URP_CORE}"` },
    'HLSLPROGRAM',
  );
  it('is withheld where the code has no twin in URP', async () =>
    assert.deepEqual(await offered(asCg(urp('', frag('ShadeSH9(p).x', '#include "UnityCG.cginc"')))), []));
  const lit = cg(frag('_LightColor0')).replace('#include', '#include "UnityLightingCommon.cginc"\n#include');
  fixes(
    'HLSLPROGRAM around a header that relies on CGPROGRAM',
    lit.replace('CGPROGRAM', 'HLSLPROGRAM').replace('ENDCG', 'ENDHLSL'),
    lit,
  );
  const bare = cg(
    'float4 vert(float4 p : POSITION) : SV_POSITION { return UnityObjectToClipPos(p); }' + frag('1'),
  )
    .replace('vert_img', 'vert')
    .replace('#include "UnityCG.cginc"\n', '');
  it('HLSLPROGRAM around code that relies on CGPROGRAM', async () => {
    const { diagnostics } = await editor(
      bare.replace('CGPROGRAM', 'HLSLPROGRAM').replace('ENDCG', 'ENDHLSL'),
    );
    assert.equal(fixed(diagnostics()[0], 'Change to CGPROGRAM'), bare);
  });
});

describe('the fix for a fault that is repeated on its line', () => {
  fixes('mends each name', inFrag('float glow = 1; return glwo * glwo;'), 'glow * glow');
  fixes(
    'mends each truncation',
    cg(frag('f(p) + f(p * 2)', 'float f(float3 v) { return v.x; }')),
    'f(p.xyz) + f((p * 2).xyz)',
  );
});

describe('the editor', () => {
  it('withholds a fix that would bring another error', async () => {
    assert.deepEqual(await offered(inFrag('return lrep(0, 1, 0.5);')), ["Change to 'lerp'"]);
    assert.deepEqual(await offered(inFrag('return lrep(0, 1);')), []);
  });
  it('offers one that only uncovers an error elsewhere', async () => {
    const hidden = inFrag('return unheard;').replace('UnityCG', 'UnitCG');
    assert.deepEqual(await offered(hidden), ["Change to 'UnityCG.cginc'"]);
  });
  it('offers a spelling on a line that still lacks its semicolon', async () =>
    assert.deepEqual(await offered(inFrag('float glow = 1;\nreturn glwo')), ["Change to 'glow'"]));
  it('offers one for each of two like faults', async () =>
    assert.deepEqual(await offered(inFrag('float a = 1\nfloat b = 2\nreturn a + b;')), ["Insert ';'"]));
  it('offers one for a fault that hides its like', async () =>
    assert.deepEqual(await offered(inPass('Cull Of ZWrite Of')), ["Change to 'Off'"]));
  it('withholds one that leaves its diagnostic', async () => {
    const { workspace, file, diagnostics } = await editor(inPass('Cull Of'));
    const useless = replacement(file.span(0, 0), '// nothing\n');
    assert.equal(finish(tryFix(workspace, file, diagnostics()[0], useless)).isCure, false);
  });
  it('leaves the workspace as it was', async () => {
    const { workspace, uri, file, diagnostics } = await editor(cg(frag('float4(1)')));
    const compilation = workspace.compilation(uri);
    assert.equal(diagnostics().length, 1);
    assert.ok(workspace.source(uri) === file && workspace.compilation(uri) === compilation);
  });
});
