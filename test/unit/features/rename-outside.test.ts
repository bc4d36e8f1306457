import assert from 'node:assert/strict';
import { rewrite } from '../../../server/src/hlsl/written/rewriter';
import { readMaterialFile } from '../../../server/src/unity/preview/assets/material-file';
import { editor, finish } from '../../support/features';
import { material } from '../../support/sbox';

const unity = (properties: string) => ({
  'Assets/A.shader': `Shader "A" { Properties { ${properties} } SubShader { Pass {} } }`,
  'Assets/A.shader.meta': 'guid: aa',
});
const TINT = unity('$0_Tint ("", Color) = (1,1,1,1)');
const SBOX = {
  'game.sbproj': '{}',
  'Assets/a.shader': material('float4 $0g_vTint < Default4( 1, 1, 1, 1 ); >;'),
};

async function planOf(files, newName = '_New') {
  const { service, uri, position } = await editor(files);
  const { edits, notes } = finish(service.planRename(uri, position, newName))!;
  const editsIn = (name: string) => edits.filter(({ span }) => span.file.name === name);
  return {
    notes: notes.join(' '),
    editsIn,
    textOf: (name: string) => rewrite(editsIn(name)[0].span.file, editsIn(name)),
  };
}

async function verdictOn(files, script: string) {
  const { editsIn } = await planOf({ ...files, 'Assets/A.cs': script });
  return (
    editsIn('A.cs')
      .map(({ isDoubtful }) => (isDoubtful ? 'offered' : 'ticked'))
      .join() || 'left'
  );
}

describe('a rename in scripts', () => {
  for (const [verdict, script, files = TINT] of [
    ['ticked', 'vfxMaterial.SetColor("_Tint", c);'],
    ['ticked', 'Material animator; void F() { animator.SetVector("_Tint", c); }'],
    ['ticked', 'var anim = new MaterialPropertyBlock(); anim.SetVector("_Tint", c);'],
    ['ticked', 'GetComponent<Renderer>().sharedMaterials[0]?.SetVector("_Tint", c);'],
    ['ticked', 'List<Material> all; void F() { foreach (var each in all) each.SetVector("_Tint", c); }'],
    ['ticked', 'int id = Shader.PropertyToID("_Tint");'],
    ['offered', 'thing.SetFloat("_Tint", 1);'],
    ['offered', 'void F(Material m) {} void G(Animator m) { m.SetFloat("_Tint", 1); }'],
    ['offered', 'mat.DOColor(Color.red, "_Tint", 1f);'],
    ['offered', 'string[] names = { "_Other",\n// the tint\n"_Tint" };'],
    ['offered', 'clip.SetCurve("", typeof(Renderer), "material._Tint.r", curve);'],
    [
      'offered',
      'Material m; m.SetColor("_Tint", c);',
      { ...TINT, 'Assets/B.shader': 'Shader "B" { Properties { _Tint ("", Float) = 0 } }' },
    ],
    ['offered', 'Material m; m.SetFloat("_Glossiness", 1);', unity('$0_Glossiness ("", Float) = 0')],
    ['left', 'Animator material; material.SetFloat("_Tint", 1);'],
    ['left', 'GetComponent<VisualEffect>().SetFloat("_Tint", 1); PlayerPrefs.SetFloat("_Tint", 1);'],
    ['left', '// m.SetColor("_Tint", c);\nLog("no _Tint here"); m.SetColor("_TintMore", c);'],
    ['ticked', 'Material m; m.SetVector("_T_ST", v);', unity('$0_T ("", 2D) = "" {}')],
    ['ticked', 'var copy = Source.CreateCopy(); copy.Set( "g_vTint", c );', SBOX],
    ['ticked', 'var copy = Material.Load( "a.vmat" ).CreateCopy( "b" ); copy.Set( "g_vTint", c );', SBOX],
    ['offered', 'copy.Set( "g_vTint", c );', SBOX],
    ['left', 'RenderAttributes material; material.Set( "g_vTint", c );', SBOX],
  ] as [string, string, object?][]) {
    it(`has ${verdict}: ${script}`, async () => assert.equal(await verdictOn(files, script), verdict));
  }

  it('keeps Material.color and mainTexture working, and says so', async () => {
    const color = await planOf({
      ...unity('[HDR] $0_Color ("", Color) = (1,1,1,1)'),
      'Assets/A.cs': 'mat.color = c;',
    });
    assert.match(color.textOf('A.shader'), /\[HDR\] \[MainColor\] _New \(/);
    assert.match(color.notes, /'color' in A\.cs/);
    const main = await planOf({
      ...unity('$0_MainTex ("", 2D) = "" {}'),
      'Assets/A.cs': 'r.material.mainTextureOffset = v;',
    });
    assert.match(main.textOf('A.shader'), /\[MainTexture\] _New \(/);
  });
  it('marks nothing where color is another member, or another property is marked', async () => {
    for (const [properties, script] of [
      ['', 'Light sun; sun.color = Gizmos.color;'],
      ['[MainColor] _Base ("", Color) = (1,1,1,1)', 'mat.color = c;'],
    ]) {
      const { textOf, notes } = await planOf({
        ...unity(`$0_Color ("", Color) = (1,1,1,1) ${properties}`),
        'Assets/A.cs': script,
      });
      assert.match(textOf('A.shader'), /\{ _New \(/);
      assert.equal(notes, '');
    }
  });
  it('names the scripts that would start to set the property', async () => {
    const script = { 'Assets/A.cs': 'm.SetColor("_New", c); m.color = c;' };
    assert.match((await planOf({ ...TINT, ...script })).notes, /'_New' was already in A\.cs/);
    assert.match((await planOf({ ...TINT, ...script }, '_Color')).notes, /'color' in A\.cs now means/);
  });
  it('offers animation curves', async () => {
    const clip = (name) =>
      `    attribute: material.${name}.r\n    path: _Tint\n    attribute: material._TintMore\n`;
    const { editsIn, textOf } = await planOf({ ...TINT, 'Assets/A.anim': clip('_Tint') });
    assert.equal(textOf('A.anim'), clip('_New'));
    assert.equal(editsIn('A.anim')[0].isDoubtful, true);
  });
});

describe('a rename in materials', () => {
  const mat = (body: string) =>
    `--- !u!21 &2100000\nMaterial:\n  m_Shader: {fileID: 4800000, guid: aa, type: 3}\n${body}`;
  const saved = (lists: string) => mat(`  m_SavedProperties:\n${lists.replace(/^(?=.)/gm, '    ')}`);
  const old = (name: string, value: number) => `- first:\n    name: ${name}\n  second: ${value}\n`;
  const oldest = (name: string, value: number) =>
    `  data:\n    first:\n      name: ${name}\n    second: ${value}\n`;

  for (const [what, before, after] of [
    [
      'beside the value',
      saved('m_Floats:\n- _A: 1\n- _B: 2\n- _C: 3\n'),
      saved('m_Floats:\n- _B: 1\n- _C: 3\n'),
    ],
    [
      'where the default holds',
      saved('m_Floats:\n- _B: 2\nm_Colors: []\n'),
      saved('m_Floats: []\nm_Colors: []\n'),
    ],
    [
      'of several lines',
      saved('m_TexEnvs:\n- _B:\n    m_Scale: {x: 1, y: 1}\n- _T:\n    m_Scale: {x: 2, y: 2}\n'),
      saved('m_TexEnvs:\n- _T:\n    m_Scale: {x: 2, y: 2}\n'),
    ],
    [
      'in the format of Unity 5.5',
      saved(`m_Floats:\n${old('_A', 1)}${old('_B', 2)}`),
      saved(`m_Floats:\n${old('_B', 1)}`),
    ],
    [
      'in the format of Unity 5.3',
      saved(`m_Floats:\n${oldest('_B', 2)}${oldest('_A', 1)}`),
      saved(`m_Floats:\n${oldest('_B', 1)}`),
    ],
    [
      'among listed keywords',
      mat('  m_ValidKeywords:\n  - _A_ON\n  m_InvalidKeywords:\n  - _B_ON\n'),
      mat('  m_ValidKeywords:\n  - _B_ON\n  m_InvalidKeywords: []\n'),
    ],
    [
      'in a string of keywords',
      mat('  m_ShaderKeywords: X _B_ON\n    Y _A_ON\n'),
      mat('  m_ShaderKeywords: X\n    Y _B_ON\n'),
    ],
  ]) {
    for (const lineEnd of ['\n', '\r\n']) {
      it(`takes out a left-over entry ${what}, with ${JSON.stringify(lineEnd)}`, async () => {
        const files = {
          ...unity('[Toggle] $0_A ("", Float) = 0'),
          'Assets/A.mat': before.replaceAll('\n', lineEnd),
        };
        const { textOf, editsIn, notes } = await planOf(files, '_B');
        assert.equal(textOf('A.mat'), after.replaceAll('\n', lineEnd));
        assert.ok(readMaterialFile(textOf('A.mat')));
        assert.ok(editsIn('A.mat').every(({ isDoubtful }) => !isDoubtful));
        assert.match(notes, /taken out of A\.mat/);
      });
    }
  }

  it("takes neither a disabled pass nor the file's own words for an entry", async () => {
    const text = (name) =>
      `${saved(`m_Floats:\n${old(name, 1)}`)}  disabledShaderPasses:\n  - Meta\n  - Outline\n`;
    for (const name of ['first', 'Outline']) {
      const { textOf } = await planOf({ ...TINT, 'Assets/A.mat': text('_Tint') }, name);
      assert.equal(textOf('A.mat'), text(name));
    }
  });
  it('reads the keys of a .vmat in any case', async () => {
    const vmat = (entries: string) => `Layer0\n{\n\tshader "a.shader"\n${entries}}\n`;
    const files = { ...SBOX, 'Assets/a.vmat': vmat('\tG_VNEW "[0 0 0 0]"\n\t"g_vtint" "[1 0 0 1]"\n') };
    assert.equal((await planOf(files, 'g_vNew')).textOf('a.vmat'), vmat('\t"g_vNew" "[1 0 0 1]"\n'));
    assert.match((await planOf(files, 'g_vTINT')).textOf('a.vmat'), /"g_vTINT" "\[1 0 0 1\]"/);
  });
  it("changes a borrower's materials", async () => {
    const { textOf } = await planOf({
      ...TINT,
      'Assets/B.shader': 'Shader "B" { Properties { _Tint ("", Float) = 0 } Fallback "A" }',
      'Assets/B.shader.meta': 'guid: bb',
      'Assets/B.mat': saved('m_Floats:\n- _Tint: 1\n').replace('aa', 'bb'),
    });
    assert.match(textOf('B.mat'), /- _New: 1/);
  });
});
