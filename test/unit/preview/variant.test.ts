import assert from 'node:assert/strict';
import { planning, planPreview } from '../../../server/src/preview';
import { editor, finish, sbox } from '../../support/features';
import { program, shader, succeeded } from '../../support/plan';
import { main, vmat } from '../../support/sbox';
import { uriOf } from '../../support/workspace';

let nextNumber = 7001;

/** Each condition guards a line that adds a number of its own, by which the WGSL is searched. */
const branches = (...conditions: string[]) =>
  `float sum = 0;${conditions.map((each) => `\n#if ${each}\nsum += ${nextNumber++}; // ${each}\n#endif\n`).join('')}return sum;`;

const UNITY_PROJECT = { 'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 6000.0.1f1' };

const withMaterial = (text: string, keywords: string, glow: number) => ({
  'Assets/A.shader': text,
  'Assets/A.shader.meta': 'guid: aa\n',
  'Assets/A.mat': `--- !u!21 &2100000\nMaterial:\n  m_Shader: {fileID: 4800000, guid: aa, type: 3}\n  m_ShaderKeywords: ${keywords}\n  m_SavedProperties:\n    m_Floats:\n    - _Glow: ${glow}\n`,
});

const glowing = (body = branches('_GLOW_ON')) =>
  shader(`Pass { ${program(body, '#pragma shader_feature _GLOW_ON')} }`, '[Toggle] _Glow ("", Float) = 0');

/** An editor that follows the preview, as after `sconce/previewPlan` with `leadsEditor`. */
async function following(files, choices = {}, choice = {}) {
  const opened = await editor(files);
  const { workspace, service, uri, file } = opened;
  service.chooseVariant(uri, choice);
  const { result, previewed } = finish(planning(workspace, { uri, choices }));
  workspace.followPreview(uri, previewed);
  const guarded = (keeps: (line: number, text: string) => boolean) =>
    file.text
      .split('\n')
      .flatMap((text, line) => (text.startsWith('sum') && keeps(line, text) ? text.split('// ')[1] : []));
  return {
    ...opened,
    result,
    /** The conditions that hold in the editor. */
    read() {
      const dimmed = finish(service.inactiveRanges(uri));
      return guarded((line) => !dimmed.some(({ start, end }) => start.line <= line && line <= end.line));
    },
    /** The conditions that hold in the picture. */
    drawn() {
      const code = succeeded(result)
        .plan.passes.map(({ fragment }) => fragment?.code)
        .join();
      return guarded((_, text) => code.includes(/\d+/.exec(text)[0]));
    },
  };
}

describe('the editor and the preview', () => {
  const cases = [
    ['a toggle that the material has on without its keyword', '', 1, {}, {}, []],
    ['a keyword that the material has although its toggle is off', '_GLOW_ON', 0, {}, {}, ['_GLOW_ON']],
    ['a toggle that the user turned on', '', 0, { values: { _Glow: 1 } }, {}, ['_GLOW_ON']],
    ['a toggle that the user turned off', '_GLOW_ON', 1, { values: { _Glow: 0 } }, {}, []],
    ['a keyword that the user keeps off', '_GLOW_ON', 1, {}, { keywordsOff: ['_GLOW_ON'] }, []],
    [
      'a keyword that the user named',
      '',
      0,
      { values: { _Glow: 0 } },
      { keywords: ['_GLOW_ON'] },
      ['_GLOW_ON'],
    ],
    ['no material', '_GLOW_ON', 1, { material: null }, {}, []],
  ];
  for (const [name, keywords, glow, choices, choice, on] of cases) {
    it(`agree on ${name}`, async () => {
      const { read, drawn, service, uri } = await following(
        withMaterial(glowing(), keywords, glow),
        choices,
        choice,
      );
      assert.deepEqual({ read: read(), drawn: drawn() }, { read: on, drawn: on });
      assert.equal(finish(service.variantOptions(uri)).keywordSets[0].active, on[0]);
    });
  }

  it("agree on the lights' keywords of each pass", async () => {
    const pass = (mode, pragma, body) =>
      `Pass { Tags { "LightMode" = "${mode}" } ${program(body, `#pragma ${pragma}`)} }`;
    const base = pass('ForwardBase', 'multi_compile_fwdbase', branches('SHADOWS_SCREEN', 'LIGHTMAP_ON'));
    const add = pass(
      'ForwardAdd',
      'multi_compile_fwdadd_fullshadows',
      branches('POINT', 'DIRECTIONAL', 'defined(SHADOWS_SCREEN)'),
    );
    const { read, drawn } = await following(shader(base + add), { kind: 'surface' });
    const on = ['SHADOWS_SCREEN', 'POINT'];
    assert.deepEqual({ read: read(), drawn: drawn() }, { read: on, drawn: on });
  });

  it("agree on the project's colour space, and on the one that the user chose", async () => {
    const files = {
      'Assets/A.shader': shader(`Pass { ${program(branches('UNITY_COLORSPACE_GAMMA'))} }`),
      'ProjectSettings/ProjectSettings.asset': 'PlayerSettings:\n  m_ActiveColorSpace: 0\n',
      ...UNITY_PROJECT,
    };
    const gamma = await following(files);
    gamma.workspace.forgetPreview();
    assert.deepEqual([gamma.read(), gamma.drawn()], [['UNITY_COLORSPACE_GAMMA'], ['UNITY_COLORSPACE_GAMMA']]);
    const linear = await following(files, { colorSpace: 'linear' });
    assert.deepEqual([linear.read(), linear.drawn()], [[], []]);
  });

  it("agree on an s&box combo that the material's feature sets, unless the user chose the combo", async () => {
    const files = {
      'Assets/shaders/Test.shader': sbox(
        `StaticCombo( S_MODE, F_MODE, Sys( ALL ) );\n${main(branches('S_MODE == 1', 'S_MODE == 2'))}`,
        '',
        'Feature( F_MODE, 0..2, "" );',
      ),
      'Assets/Test.vmat': vmat('F_MODE 1'),
    };
    for (const [keywords, value] of [
      [[], 1],
      [['S_MODE=2'], 2],
    ]) {
      const { read, drawn, service, uri } = await following(files, {}, { keywords });
      assert.deepEqual([read(), drawn()], [[`S_MODE == ${value}`], [`S_MODE == ${value}`]]);
      assert.equal(finish(service.variantOptions(uri)).keywordSets[0].active, `S_MODE=${value}`);
    }
  });

  it('both show an error that only the material reaches', async () => {
    const text = glowing('\n#if _GLOW_ON\nreturn typo;\n#endif\nreturn 1;');
    const { result, diagnostics, workspace } = await following(withMaterial(text, '_GLOW_ON', 1));
    assert.deepEqual(
      diagnostics().map(({ message }) => message),
      result.problems.map(({ message }) => message),
    );
    assert.match(result.problems[0].message, /typo/);
    workspace.forgetPreview();
    assert.deepEqual(diagnostics(), []);
  });

  it('take a new choice at once, before the preview has drawn it', async () => {
    const { read, service, uri } = await following(withMaterial(glowing(), '_GLOW_ON', 1));
    service.chooseVariant(uri, { keywordsOff: ['_GLOW_ON'] });
    assert.deepEqual(read(), []);
    service.chooseVariant(uri, {});
    assert.deepEqual(read(), ['_GLOW_ON']);
  });

  it('show a chosen keyword on its control', async () => {
    const switched = async (choice) =>
      succeeded((await following(glowing(), {}, choice)).result).switchedValues;
    assert.deepEqual(await switched({}), {});
    assert.deepEqual(await switched({ keywords: ['_GLOW_ON'] }), { _Glow: 1 });
    assert.deepEqual(await switched({ keywordsOff: ['_GLOW_ON'] }), { _Glow: 0 });
  });
});

describe("the preview's programs", () => {
  /** The editor, with a count of the programs compiled since the last call. */
  async function counting(files, settings?) {
    const opened = await editor(files, settings);
    const { compile } = opened.project;
    let count = 0;
    opened.project.compile = (input) => (count++, compile(input));
    const compiled = () => [count, (count = 0)][0];
    return {
      ...opened,
      compiled,
      plan: () => succeeded(planPreview(opened.workspace, { uri: opened.uri })).plan,
    };
  }

  for (const [engine, text] of Object.entries({ Unity: glowing(), 's&box': sbox(main()) })) {
    it(`are the editor's, whichever asks first, for ${engine}`, async () => {
      const { plan, diagnostics, compiled, workspace, uri } = await counting(text);
      diagnostics();
      assert.equal(compiled(), 2);
      plan();
      assert.equal(compiled(), 0);
      workspace.setText(uri, `${text}\n`);
      plan();
      assert.equal(compiled(), 2);
      diagnostics();
      plan();
      assert.equal(compiled(), 0);
    });
  }

  it("are its own where the editor reads the engine's real headers", async () => {
    const files = {
      'A.shader': shader(`Pass { ${program()} }`),
      'Unity/CGIncludes/UnityCG.cginc':
        'struct v2f_img { float4 pos : SV_POSITION; }; v2f_img vert_img() { return (v2f_img)7001; }',
    };
    const { plan, diagnostics } = await counting(files, { unityIncludes: uriOf('Unity/CGIncludes') });
    assert.deepEqual(diagnostics(), []);
    assert.doesNotMatch(plan().passes[0].vertex.code, /7001/);
  });

  it('are compiled one at a time, so that a request that is dropped does no more', async () => {
    const { workspace, uri, compiled } = await counting(shader(`Pass { ${program()} }`.repeat(4)));
    const counts = Array.from(planning(workspace, { uri }), compiled);
    assert.deepEqual(counts.filter(Boolean), Array(8).fill(1));
  });

  it('do not list a file that other work read while the plan was paused', async () => {
    const { workspace, uri } = await editor({ 'A.shader': glowing(), 'other.hlsl': '' });
    const task = planning(workspace, { uri });
    task.next();
    workspace.source(uriOf('other.hlsl'));
    const { dependencies } = finish(task).result;
    assert.deepEqual(
      [uri, uriOf('other.hlsl')].map((each) => dependencies.includes(each)),
      [true, false],
    );
  });
});
