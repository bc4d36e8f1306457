import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { type Editor, useEditor } from './support/launch';
import { isNear, isOrange, type Rgb } from './support/picture';
import { flatShader, GAMMA_PROJECT } from './support/shaders';

const [RED, GREEN, BLUE]: Rgb[] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const GREY: Rgb = [90, 90, 90];

const strip = (...colors: Rgb[]) =>
  encode({ width: colors.length, height: 1, channels: 3, data: Uint8Array.from(colors.flat()) });

/** One triangle that points down, with its vertices in a file beside it. */
const GLTF = JSON.stringify({
  asset: { version: '2.0' },
  buffers: [{ uri: 'Point%20Down.bin', byteLength: 36 }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  nodes: [{ mesh: 0 }],
});

const files = {
  ...GAMMA_PROJECT,
  'Assets/Tiles.shader': flatShader('Tiles', {
    properties: '_MainTex ("Art", 2D) = "white" {}',
    declarations: 'sampler2D _MainTex; float4 _MainTex_ST;',
    body: 'return tex2D(_MainTex, TRANSFORM_TEX(i.uv, _MainTex));',
  }),
  'Assets/Sky.shader': flatShader('Sky', {
    properties: '_Sky ("Sky", Cube) = "" {}',
    declarations: 'samplerCUBE _Sky;',
    body: 'return texCUBElod(_Sky, i.uv.x < 0.5 ? float4(-1, 0, 0, 0) : float4(0, 1, 0, 0));',
  }),
  'Assets/Halves.png': strip(RED, BLUE),
  'Assets/Faces.png': strip(GREY, GREEN, BLUE, GREY, GREY, GREY),
  'Assets/Slab.png': encode({ width: 16, height: 16, channels: 3, data: new Uint8Array(768).fill(90) }),
  'Assets/Cut.glb': 'glTF',
  'Assets/Cut.jpg': Uint8Array.of(0xff, 0xd8, 0xff, 0xe0),
  'Assets/Point Down.gltf': GLTF,
  'Assets/Point Down.bin': new Uint8Array(Float32Array.of(-1, 1, 0, 0, -1, 0, 1, 1, 0).buffer),
};

describe("the user's own pictures and meshes", function () {
  let code: Editor;
  useEditor(this, { files, size: { width: 1200, height: 760 } }, (editor) => (code = editor));
  const [LEFT, RIGHT]: [number, number][] = [
    [0.45, 0.5],
    [0.55, 0.5],
  ];

  it('chooses a picture with the keyboard alone', async () => {
    await code.open('Tiles.shader');
    await code.command('Sconce: Open Preview to the Side');
    await code.panel.drawn();
    await code.press('ControlOrMeta+2');
    await code.panel.tabTo('Art: None');
    await code.press('Enter');
    await code.pick('Halves.png');
    await code.panel.tabTo('Art filter');
    await code.press('ArrowUp');
    await code.panel.showsColor(RED, LEFT);
    await code.panel.showsColor(BLUE, RIGHT);
  });

  it('offsets and tiles it', async () => {
    await code.panel.field('Art offset X').fill('0.5');
    await code.panel.showsColor(BLUE, LEFT);
    await code.panel.field('Art tiling X').fill('0.25');
    await code.panel.showsColor(BLUE, RIGHT);
  });

  it('draws on a glTF mesh', async () => {
    await code.panel.choose('Mesh', 'File…');
    await code.pick('Point Down.gltf');
    await code.panel.shows((picture) => assert.ok(picture.find(isNear(BLUE)).y < 0.45));
  });

  it('names a damaged picture and a damaged mesh, with the fault', async () => {
    await code.panel.field('Art: Halves.png').click();
    await code.pick('Cut.jpg');
    await code.panel.frame
      .getByText(/texture Cut\.jpg\. The JPEG file is cut short/)
      .first()
      .waitFor();
    await code.panel.choose('Mesh', 'File…');
    await code.pick('Cut.glb');
    await code.panel.frame.getByText(/mesh Cut\.glb\. It is cut short/).waitFor();
  });

  it('makes a cubemap of a strip of faces', async () => {
    await code.open('Sky.shader');
    await code.panel.field('Sky: None').click();
    await code.pick('Faces.png');
    await code.panel.showsColor(GREEN, LEFT);
    await code.panel.showsColor(BLUE, RIGHT);
  });

  it("lights the user's sprite with the torch, without the column's lit art", async () => {
    await code.command('Sconce: Open Torchlight Sample');
    await code.panel.field('Base art: Column.png').click();
    await code.pick('Slab.png');
    await code.panel.field('Fully lit art: None').waitFor();
    await code.panel.shows((picture) => {
      assert.ok(isOrange(picture.at(0.3, 0.42)), `By the torch it is ${picture.at(0.3, 0.42)}`);
      assert.ok(isNear(GREY)(picture.at(0.75, 0.8)), `Far from it, it is ${picture.at(0.75, 0.8)}`);
    });
  });
});
