import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { libraryComment } from '../../../server/src/sbox/project/library-comment';
import { glossary } from '../../../server/src/sbox/vocabulary';
import { ENGINE_ONLY_NAMES } from '../../../server/src/sbox/vocabulary/engine-only';
import { editor } from '../../support/features';
import { compute, material } from '../../support/sbox';
import { fixture } from '../../support/workspace';

const include = (...paths: string[]) => paths.map((path) => `#include "${path}"`).join('\n');
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.\w+$/.test(path));

const EXTRAS = include(
  'procedural.hlsl',
  'postprocess/functions.hlsl',
  'common/utils/triplanar.hlsl',
  'common/classes/Motion.hlsl',
  'common/trunk_bending.hlsl',
  'common/utils/MSAAUtils.hlsl',
  'Hud/sdf.hlsl',
);
const SHADERS = [
  material(EXTRAS, undefined, include('common/utils/Material.CommonInputs.hlsl')),
  material('', undefined, '#define S_ALPHA_TEST 1\n#define S_UV2 1\n#define S_RENDER_BACKFACES 1'),
  material('', undefined, '#define S_TRANSLUCENT 1\n#define CUSTOM_MATERIAL_INPUTS'),
  compute(include('postprocess/shared.hlsl', 'vr_lighting.fxc')),
  `FEATURES\n{\n${include('ui/features.hlsl')}\n}\nCOMMON\n{\n${include('ui/common.hlsl')}\n}\nVS\n{\n${include('ui/vertex.hlsl')}\n}\nPS\n{\n${include('ui/pixel.hlsl')}\n}`,
];

describe('the s&box library', () => {
  const programs = [];
  const symbolsOf = (program) => program.globals.flatMap((symbol) => [symbol, ...(symbol.members ?? [])]);

  before(async () => {
    for (const text of SHADERS) {
      const { model, project } = await fixture(text);
      programs.push(
        ...model.programs.map(({ stages }) =>
          project.compile(stages[0].input({ keywords: [], headers: 'library' })),
        ),
      );
    }
  });

  it('has no file that these shaders leave out', () => {
    const reached = new Set(programs.flatMap(({ includes }) => includes.map(({ target }) => target?.uri)));
    const missed = filesIn('server/library/sbox').filter(
      (path) => !reached.has(`sconce-library:/sbox/${path}`),
    );
    assert.deepEqual(
      missed.filter((path) => !path.includes('features.')),
      [],
    );
  });

  it('checks clean, every function body too', () => {
    const faults = programs.flatMap((program) => [
      ...program.diagnostics,
      ...symbolsOf(program).flatMap((symbol) =>
        symbol.kind === 'function' && program.bodyOf(symbol)
          ? program.diagnosticsOf(program.bodyOf(symbol)!)
          : [],
      ),
    ]);
    assert.deepEqual(
      [
        ...new Set(
          faults.map(
            ({ span, message }) => `${span.file.name}:${span.file.lineAt(span.start) + 1} ${message}`,
          ),
        ),
      ],
      [],
    );
  });

  it('explains every public name', () => {
    const bare = programs
      .flatMap((program) => [...symbolsOf(program), ...program.macros.values()])
      .filter(
        ({ name, kind, token }) =>
          token.file.origin === 'library' && kind !== 'buffer' && !/^sconce_|_HLSL$/.test(name),
      )
      .filter(({ name, token }) => libraryComment(token) === '' && glossary(name) === undefined);
    assert.deepEqual([...new Set(bare.map(({ name }) => name))], []);
  });

  it('has none of the names that are listed as missing from it', () => {
    assert.deepEqual(
      [...ENGINE_ONLY_NAMES].filter((name) =>
        programs.some((each) => each.macros.has(name) || each.lookup(name).length > 0),
      ),
      [],
    );
  });
});

for (const folder of ['samples/sbox', 'templates/sbox']) {
  describe(folder, () => {
    const sources = filesIn(folder).filter((path) => /\.(?:shader|hlsl|sbproj)$/.test(path));
    for (const path of sources.filter((each) => !each.endsWith('.sbproj'))) {
      it(`${path} checks clean with every combo`, async () => {
        const { diagnostics, uri } = await editor(
          Object.fromEntries(
            [path, ...sources].map((each) => [each, readFileSync(`${folder}/${each}`, 'utf8')]),
          ),
        );
        assert.deepEqual(
          diagnostics(uri, { allKeywords: true }).map(({ message }) => message),
          [],
        );
      });
    }
  });
}
