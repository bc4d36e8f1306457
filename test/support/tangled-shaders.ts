/** Random projects whose names come from one small pool, so that most renames meet a name that is in use. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { workspaceEditOf } from '../../server/src/features/code-actions';
import { RenameRefusal } from '../../server/src/features/rename';
import { editor, finish } from './features';
import { uriOf } from './workspace';

const LOCAL_NAMES = ['a', 'b', 'k', 'x', 'y', 't'];
const VALUE_NAMES = ['_A', '_B', '_C', '_D', '_E', '_F'];
const DERIVED_NAMES = VALUE_NAMES.flatMap((name) => [`${name}_ON`, `${name}_ST`]);
const CALLED_NAMES = ['f', 'g', 'M', 'N'];
const NEW_NAMES = [
  ...LOCAL_NAMES,
  ...LOCAL_NAMES,
  ...VALUE_NAMES,
  ...VALUE_NAMES,
  ...CALLED_NAMES,
  ...DERIVED_NAMES,
  'fresh',
  'sin',
  'X',
  '__LINE__',
];
const RENAMED = new RegExp(
  `\\b(${[...LOCAL_NAMES, ...VALUE_NAMES, ...CALLED_NAMES, 'X', 'S'].join('|')})\\b`,
  'g',
);

export const SHADERS = ['Assets/Lender.shader', 'Assets/Borrower.shader'].map(uriOf);

function projectFrom(choices: number[]) {
  let next = 0;
  const below = (limit: number) => choices[next++ % choices.length] % limit;
  const pick = (items) => items[below(items.length)];
  const some = (items, count: number) => {
    const rest = [...items];
    return Array.from({ length: count }, () => rest.splice(below(rest.length), 1)[0]);
  };
  const gap = () => pick([' ', ' ', '', '  ', ' /* c */ ']);
  const number = () => `0.${11 + below(88)}`;
  const sum = (terms) =>
    terms.map((term) => `${term}${gap()}*${gap()}${number()}`).join(pick([' + ', '+', ' - -', '+ +']));

  const [value, toggle, texture, vector, unset, leftOver] = some(VALUE_NAMES, 6);
  const [first, second] = some(LOCAL_NAMES, 2);
  const fields = some(LOCAL_NAMES, 2);
  const [parameter, argument, outer, inner, hidden] = Array.from({ length: 5 }, () => pick(LOCAL_NAMES));
  const [helper, macro] = some(CALLED_NAMES, 2);
  const globals = [first, second, value];
  const properties = `${value} ("", Float) = ${number()}\n[Toggle] ${toggle} ("", Float) = 0\n${texture} ("", 2D) = "gray" {}
${unset} ("", Float) = ${number()}`;
  const material = (guid: string) => `--- !u!21 &2100000
Material:
  m_Shader: {fileID: 4800000, guid: ${guid}, type: 3}
  m_ShaderKeywords: ${pick([toggle, leftOver])}_ON
  m_SavedProperties:
    m_TexEnvs:
    - ${texture}:
        m_Texture: {fileID: 0}
        m_Scale: {x: ${number()}, y: 1}
        m_Offset: {x: 0, y: 0}
    m_Floats:
${some([value, leftOver], 2)
  .map((name) => `    - ${name}: ${number()}\n`)
  .join('')}`;
  return {
    'Assets/Lender.shader': `Shader "Lender" { Properties {\n${properties}\n}
SubShader { Tags { "RenderType"="Opaque" } Pass { Name "MAIN"
CGPROGRAM
#pragma vertex vert_img
#pragma fragment frag
#pragma multi_compile _ X
#pragma multi_compile _ Y
#pragma shader_feature ${toggle}_ON
#include "UnityCG.cginc"
#include "shared.hlsl"
sampler2D ${texture}; float4 ${texture}_ST, ${vector}; float ${unset};
struct S { float ${fields[0]}; float ${fields[1]}; };
float ${helper}(float ${argument})${pick([' ', '\n'])}{ return ${sum([argument, pick(globals)])}; }
float4 frag(v2f_img i) : SV_Target {
float4 r = 0; S s = (S)0;
s.${fields[0]} = ${number()};
float ${outer} = i.uv.x;
#ifdef X
#define HAS_X
#endif
{
#ifdef HAS_X
  float ${hidden}${gap()}=${gap()}${number()};
  r.a += ${hidden};
#endif
#if defined(Y)
      r.r += ${sum([pick(globals), outer])};
#endif
}
{ float ${inner} = ${number()}; r.g = ${sum([inner, `${macro}(${pick([inner, outer])})`])}; }
r.b = ${sum([`${helper}(${pick(globals)})`, `s.${fields[0]}`, `s.${fields[1]}`, unset, `${vector}.x`])};
r.r += TRANSFORM_TEX(i.uv, ${texture}).x * tex2D(${texture}, i.uv).r + ${value};
#ifdef ${toggle}_ON
r.g += 0.25;
#endif
return float4(r.rgb + r.a, 4) / 4; }
ENDCG
} } }`,
    'Assets/shared.hlsl': `static float ${first} = ${number()}, ${second} = ${number()};
float ${value};
#define ${macro}(${parameter}) \\\n  (${sum([parameter, pick(globals)])})\n`,
    'Assets/Borrower.shader': `Shader "Borrower" { Properties {\n${properties}\n}
${pick(['SubShader { Tags { "RenderType"="Opaque" } UsePass "Lender/MAIN" }', 'Fallback "Lender"'])} }`,
    'Assets/Lender.shader.meta': 'guid: aa',
    'Assets/Borrower.shader.meta': 'guid: bb',
    'Assets/Lender.mat': material('aa'),
    'Assets/Borrower.mat': material('bb'),
  };
}

const choice = fc.noBias(fc.nat(9999));
const projects = fc.array(choice, { minLength: 120, maxLength: 120 }).map(projectFrom);
const CODE = [...SHADERS, uriOf('Assets/shared.hlsl')];

type Opened = Awaited<ReturnType<typeof editor>>;

/** Each edits the project, and tells whether it changed anything. */
const CHANGES = {
  rename: fc.tuple(choice, fc.noBias(fc.constantFrom(...NEW_NAMES))).map(([place, newName]) => ({
    toString: () => `Rename name number ${place} to ${newName}`,
    make({ service, workspace, apply }: Opened) {
      const names = CODE.map((uri) => workspace.source(uri)!).flatMap((file) =>
        [...file.text.matchAll(RENAMED)].map(({ index }) => ({ file, index })),
      );
      const { file, index } = names[place % names.length];
      try {
        // What a plain Apply makes.
        const edits = finish(service.rename(file.uri, file.positionAt(index), newName));
        apply(workspaceEditOf(edits.filter(({ isDoubtful }) => !isDoubtful)));
        return edits.length > 0;
      } catch (error) {
        if (error instanceof RenameRefusal) return false;
        throw error;
      }
    },
  })),
  format: fc
    .record({ tabSize: fc.integer({ min: 1, max: 8 }), insertSpaces: fc.boolean() })
    .map((options) => ({
      toString: () => `Format with ${JSON.stringify(options)}`,
      make({ service, apply }: Opened) {
        const changes = Object.fromEntries(CODE.map((uri) => [uri, finish(service.format(uri, options))]));
        apply({ changes });
        return changes[SHADERS[0]].length > 0;
      },
    })),
};

/** A row of changes costs one look, and one wrong change in it spoils the rest. */
const IN_A_ROW = { rename: 25, format: 1 };

/** Checks that the changes leave what `observe` sees as it was. For a longer search, set FUZZ_RUNS and FUZZ_SEED. */
export async function assertUnchangedBy(
  kind: keyof typeof CHANGES,
  runs: number,
  observe: (opened: Opened) => unknown,
) {
  const search = { numRuns: Number(process.env.FUZZ_RUNS ?? runs), seed: Number(process.env.FUZZ_SEED ?? 1) };
  const count = IN_A_ROW[kind];
  let made = 0;
  await fc.assert(
    fc.asyncProperty(
      projects,
      fc.array(CHANGES[kind], { minLength: count, maxLength: count }),
      async (files, changes) => {
        const changed = await editor(files);
        for (const change of changes) if (change.make(changed)) made++;
        assert.deepEqual(await observe(changed), await observe(await editor(files)));
      },
    ),
    { ...search, endOnFailure: true },
  );
  assert.ok(made > (search.numRuns * count) / 5, `Only ${made} changes were made, so too few were tried.`);
}

/** Each choice of the lender's own keywords, under the names that they now have. */
export function keywordChoices({ workspace }: Opened): string[][] {
  const [first, second] = workspace
    .model(SHADERS[0])!
    .programs[0].keywordSets.map(({ choices }) => choices[1]!);
  return [[], [first], [second], [first, second]];
}
