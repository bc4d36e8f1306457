import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { assertNear } from '../../support/draw';
import { runWithFileLimit } from '../../support/lsp';
import { program, shader } from '../../support/plan';
import { TOO_DEEP_FOR_THE_GPU } from '../../support/refused';
import { pngOf } from '../../support/render';

const CLI = resolve('dist/cli.js');
const ON_QUAD = '--mesh quad --size 8x8 --pixel 1,1';

const pass = (body, globals = '', states = '') => `Pass { ${states} ${program(body, globals)} }`;

const FILES = {
  'tint.shader': shader(
    pass(
      '\n#if WHITE\nreturn 1;\n#endif\nreturn _C * tex2D(_T, i.uv) * _F;',
      '#pragma shader_feature WHITE\nfloat4 _C; float _F; sampler2D _T;',
    ),
    '_C ("", Color) = (1, 1, 1, 1) _F ("", Float) = 1 _T ("", 2D) = "white" {}',
  ),
  'light.shader': shader(
    pass('return 0;') +
      pass(
        'return float4(_WorldSpaceLightPos0.xyz, _LightColor0.g);',
        'float4 _LightColor0;',
        'Tags { "LightMode" = "ForwardAdd" } Blend One One',
      ),
  ),
  'show.shader': shader(pass('float2 doubled = i.uv * 2; return _Time;')),
  'noise.shader': shader(
    pass('return frac(sin(dot(i.uv, float2(913, 7177)) + float4(1, 2, 3, 4)) * 43758);'),
  ),
  'broken.shader': shader(pass('return absent;')),
  'deep.shader': shader(pass('return deep(i.uv.x);', '#include "deep.cginc"')),
  'deep.cginc': `\n\n${TOO_DEEP_FOR_THE_GPU}`,
  'fill.compute':
    '#pragma kernel A\n#pragma kernel B\nRWStructuredBuffer<uint> Out;\n' +
    '[numthreads(4, 1, 1)] void A(uint id : SV_DispatchThreadID) { Out[id] = 1; }\n' +
    '[numthreads(4, 1, 1)] void B(uint id : SV_DispatchThreadID) { Out[id] = id * 3; }',
  'cut.glb': 'glTF',
  'cut.jpg': Buffer.from([0xff, 0xd8, 0xff, 0xe0]),
  'dim.mat': `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!21 &2100000
Material:
  m_SavedProperties:
    m_Floats:
    - _F: 2
    m_Colors:
    - _C: {r: 0.5, g: 1, b: 0, a: 0.5}
`,
  'green.png': pngOf([[[0, 1, 0]]]),
  'broken.png': 'not a picture',
  'triangle.obj': 'v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3',
};

describe('sconce render', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'sconce render '));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  });
  after(() => rmSync(folder, { recursive: true }));

  const run = (words, env = {}) =>
    spawnSync(process.execPath, [CLI, 'render', ...words.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, ...env },
    });

  function printed(words) {
    const { status, stdout, stderr } = run(words);
    assert.equal(status, 0, stderr);
    return JSON.parse(stdout);
  }

  function assertFails(words, status, message, env = {}) {
    const result = run(words, env);
    assert.deepEqual([result.status, result.stdout], [status, '']);
    assert.match(result.stderr, message);
  }

  it('sets numbers, colours, pictures, keywords and the colour space', () => {
    const values = '--set _C=1,0.5,1 --set _F=-4 --set _T=green.png';
    assertNear(printed(`tint.shader ${ON_QUAD} ${values}`), [0, -0.856, 0, -4]);
    assertNear(printed(`tint.shader ${ON_QUAD} ${values} --color-space gamma`), [0, -2, 0, -4]);
    assertNear(printed(`tint.shader ${ON_QUAD} ${values} --keyword WHITE`), [1, 1, 1, 1]);
  });

  it('keeps the old picture when the new one cannot be written, and writes through a link to none', () => {
    symlinkSync('kept.png', join(folder, 'link.png'));
    assert.equal(run('tint.shader --size 8x8 -o link.png').status, 0);
    const [names, before] = [readdirSync(folder), readFileSync(join(folder, 'kept.png'))];
    // The software driver needs files of some size itself, so the limit is high and the picture is noise.
    const { status, stderr } = runWithFileLimit(
      1024,
      'render noise.shader --mesh quad --size 1024x1024 -o link.png'.split(' '),
      folder,
    );
    assert.equal(status, 2);
    assert.match(stderr, /Cannot write 'link\.png': .*file too large.* Nothing was changed/);
    assert.deepEqual([readdirSync(folder), readFileSync(join(folder, 'link.png'))], [names, before]);
  });

  it('places and colours the light, at negative coordinates too', () => {
    assertNear(printed(`light.shader ${ON_QUAD} --light -1,2,-3.5 --light-color 0,1,0`), [-1, 2, -3.5, 1]);
  });

  it("takes the light's colour as sRGB", () => {
    assertNear(printed(`light.shader ${ON_QUAD} --light 1,2,3 --light-color 0,0.5,0`), [1, 2, 3, 0.214]);
  });

  it("loads a material's values, under those that are set", () => {
    assertNear(printed(`tint.shader ${ON_QUAD} --material dim.mat`), [0.428, 2, 0, 1]);
    assertNear(printed(`tint.shader ${ON_QUAD} --material dim.mat --set _F=4`), [0.856, 4, 0, 2]);
    assertFails(`tint.shader ${ON_QUAD} --material triangle.obj`, 1, /triangle\.obj.*material/);
  });

  it('names a damaged mesh or picture, and its fault', () => {
    assertFails('tint.shader --mesh cut.glb', 1, /Cannot use the mesh cut\.glb\. It is cut short/);
    assertFails(
      'tint.shader --set _T=cut.jpg',
      1,
      /Cannot use the texture cut\.jpg\. The JPEG file is cut short/,
    );
  });

  it('shows what a line computes', () => {
    const line = FILES['show.shader'].split('\n').findIndex((text) => text.includes('doubled')) + 1;
    assertNear(printed(`show.shader ${ON_QUAD} --show ${line}:doubled`), [0.375, 1.625]);
    assert.match(
      run(`show.shader ${ON_QUAD} --show ${line}:doubled`).stderr,
      /Pixel \d+, \d+: 0\.375, 1\.625$/m,
    );
  });

  it('writes a 512 by 512 picture of a mesh file over the background', () => {
    assert.equal(
      run('tint.shader -o new/out.png --mesh triangle.obj --background 0.5,0,0,0.5 --set _T=green.png')
        .status,
      0,
    );
    const { width, height, data } = PNG.sync.read(readFileSync(join(folder, 'new/out.png')));
    const middle = (256 * 512 + 256) * 4;
    assert.deepEqual(
      [width, height, ...data.subarray(0, 3), ...data.subarray(middle, middle + 4)],
      [512, 512, 188, 0, 0, 0, 255, 0, 255],
    );
    assertNear([data[3]], [127.5], 0.5);
  });

  it("prints a kernel's buffer", () => {
    assert.deepEqual(printed('fill.compute --size 8x8 --pass B --buffer Out').rows.slice(0, 3), [
      [[0]],
      [[3]],
      [[6]],
    ]);
  });

  it('exits with 1 and the reason for input that cannot be rendered', () => {
    assertFails(`broken.shader ${ON_QUAD}`, 1, /broken\.shader:\d+:\d+: error: .*absent/);
    assertFails(`tint.shader ${ON_QUAD} --set _T=broken.png`, 1, /broken\.png.*not a PNG/);
  });

  it("gives the HLSL line of an error from the GPU's compiler", () => {
    assertFails(`deep.shader ${ON_QUAD}`, 1, / deep\.cginc:3:\d+: error: The GPU refused the fragment stage/);
  });

  it('exits with 2 for a wrong call', () => {
    assertFails('tint.shader --size 8x8 --pixel 8,0', 2, /outside the 8x8 frame/);
    assertFails('tint.shader --size 0x8', 2, /WxH/);
    assertFails('tint.shader --mesh teapot', 2, /neither a file nor one of sphere/);
    assertFails('tint.shader --light 1,2', 2, /X,Y,Z/);
    assertFails('tint.shader --set _F=green.png', 2, /_F takes numbers/);
    assertFails('tint.shader --set _F=1,2', 2, /_F takes one number, not 2/);
    assertFails('tint.shader --set _C=1,2', 2, /_C takes R,G,B/);
    assertFails(`tint.shader${' --light 0,0,0'.repeat(9)}`, 2, /limit is 8 point lights/);
    assertFails('fill.compute --size 8x8 --pixel 1,1 --buffer In', 2, /no buffer 'In'. It writes Out/);
    assertFails('fill.compute --pass C', 2, /0 \(A\), 1 \(B\)/);
  });

  it('does not write the picture over a file of another kind', () => {
    assertFails('tint.shader -o light.shader', 2, /not a PNG/);
    assert.equal(readFileSync(join(folder, 'light.shader'), 'utf8'), FILES['light.shader']);
  });

  // Only Vulkan lets a process be left without a driver.
  if (process.platform === 'linux') {
    it('exits with 2 and advice when there is no adapter', () => {
      assertFails('tint.shader', 2, /no GPU adapter.*Vulkan driver/, {
        VK_ICD_FILENAMES: join(folder, 'none.json'),
      });
    });
  }
});
