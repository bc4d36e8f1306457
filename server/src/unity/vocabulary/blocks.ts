import { type BlockType, SETUP_BLOCKS } from './commands';
import type { Term } from './values';

export interface Block extends Term {
  readonly places: readonly BlockType[];
  /** In snippet syntax. */
  readonly insert: string;
  readonly legacy?: boolean;
}

const braces = (header: string, body = '$0') => `${header}\n{\n\t${body}\n}`;

const block = (name: string, places: readonly BlockType[], doc: string, insert = braces(name)): Block => ({
  name,
  places,
  doc,
  insert,
});

const legacy = (each: Block): Block => ({ ...each, legacy: true });

/** The keyword that closes each kind of code block. */
export const PROGRAM_ENDS: Readonly<Record<string, string>> = {
  CGPROGRAM: 'ENDCG',
  CGINCLUDE: 'ENDCG',
  HLSLPROGRAM: 'ENDHLSL',
  HLSLINCLUDE: 'ENDHLSL',
  GLSLPROGRAM: 'ENDGLSL',
  GLSLINCLUDE: 'ENDGLSL',
};

const code = (name: string, places: readonly BlockType[], doc: string) =>
  block(name, places, doc, `${name}\n$0\n${PROGRAM_ENDS[name]}`);

const SHARED_CODE_BLOCKS: readonly BlockType[] = ['shader', ...SETUP_BLOCKS];

export const BLOCKS: readonly Block[] = [
  block(
    'Shader',
    ['source_file'],
    "The whole shader. Its name is its path in the material's shader menu, and what `Shader.Find` takes.",
    braces('Shader "${1:Custom/Name}"'),
  ),
  block(
    'Properties',
    ['shader'],
    'The values that a material stores and its inspector shows. HLSL reads each through a variable of the same name.',
  ),
  block(
    'SubShader',
    ['shader', 'category'],
    'One way to draw the object. Unity takes the first SubShader that suits the GPU and the render pipeline.',
  ),
  block('Pass', ['sub_shader'], 'One drawing of the object: render states and a program.'),
  block(
    'Tags',
    [...SETUP_BLOCKS, 'grab_pass'],
    'Pairs of strings that tell the render pipeline when and how to use a SubShader or a Pass.',
    'Tags { $0 }',
  ),
  block(
    'Stencil',
    SETUP_BLOCKS,
    'Tests and changes the stencil buffer, a byte for each pixel with which one pass can mask another.',
  ),
  code(
    'HLSLPROGRAM',
    ['pass', 'sub_shader'],
    'Starts an HLSL program, up to `ENDHLSL`. Nothing is included by itself.',
  ),
  code(
    'CGPROGRAM',
    ['pass', 'sub_shader'],
    'Starts an HLSL program for the built-in pipeline, up to `ENDCG`. `HLSLSupport.cginc` and `UnityShaderVariables.cginc` are included by themselves.',
  ),
  code(
    'HLSLINCLUDE',
    SHARED_CODE_BLOCKS,
    'Code, up to `ENDHLSL`, that is put before each `HLSLPROGRAM` of the block around it.',
  ),
  code(
    'CGINCLUDE',
    SHARED_CODE_BLOCKS,
    'Code, up to `ENDCG`, that is put before each `CGPROGRAM` of the block around it.',
  ),
  block(
    'GrabPass',
    ['sub_shader'],
    'Copies what has been drawn so far into `_GrabTexture`, or into the texture named inside. Built-in pipeline only.',
    'GrabPass { $0 }',
  ),
  block(
    'PackageRequirements',
    ['sub_shader', 'pass'],
    'Packages, with optional versions, without which Unity leaves this SubShader or Pass out.',
    'PackageRequirements { "$0" }',
  ),
  legacy(
    block(
      'Category',
      ['shader', 'category'],
      'Groups SubShaders, which all take the states and tags set here.',
    ),
  ),
  legacy(
    block(
      'Fog',
      SETUP_BLOCKS,
      'Fog for a fixed-function pass. A program uses `multi_compile_fog` and the fog macros instead.',
      'Fog { $0 }',
    ),
  ),
  legacy(
    block(
      'Material',
      SETUP_BLOCKS,
      'The colours that fixed-function lighting works with, when `Lighting` is `On`.',
    ),
  ),
  legacy(
    block(
      'SetTexture',
      SETUP_BLOCKS,
      'One texture stage of a fixed-function pass. Stages run in order, each combining its texture with the result so far.',
      'SetTexture [${1:_MainTex}] { $0 }',
    ),
  ),
  legacy(
    block('BindChannels', SETUP_BLOCKS, "Says which of the mesh's attributes a fixed-function pass reads."),
  ),
  legacy(
    code(
      'GLSLPROGRAM',
      ['pass'],
      'Starts a GLSL program, up to `ENDGLSL`. It runs on OpenGL alone, and Sconce does not check it.',
    ),
  ),
  legacy(
    code(
      'GLSLINCLUDE',
      SHARED_CODE_BLOCKS,
      'Code, up to `ENDGLSL`, that is put before each `GLSLPROGRAM` of the block around it.',
    ),
  ),
];

export const BLOCK_ENDS: readonly Term[] = [
  { name: 'ENDCG', doc: 'Ends a `CGPROGRAM` or `CGINCLUDE` block.' },
  { name: 'ENDHLSL', doc: 'Ends an `HLSLPROGRAM` or `HLSLINCLUDE` block.' },
  { name: 'ENDGLSL', doc: 'Ends a `GLSLPROGRAM` or `GLSLINCLUDE` block.' },
];

/** For messages. */
export const BLOCK_TITLES: Readonly<Record<BlockType, string>> = {
  source_file: 'the file',
  shader: 'Shader',
  category: 'Category',
  sub_shader: 'SubShader',
  pass: 'Pass',
  grab_pass: 'GrabPass',
  stencil: 'Stencil',
  fog: 'Fog',
  material: 'Material',
  set_texture: 'SetTexture',
  bind_channels: 'BindChannels',
};

export function isBlockType(type: string): type is BlockType {
  return Object.hasOwn(BLOCK_TITLES, type);
}
