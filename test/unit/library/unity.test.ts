import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { commentAbove } from '../../../server/src/hlsl/written/doc-comments';
import { isPrivateName } from '../../../server/src/features/symbols/library-index';
import type { Program } from '../../../server/src/hlsl/program';
import { siteOf } from '../../../server/src/hlsl/token';
import type { Project } from '../../../server/src/shader/engine';
import { DXC } from '../../../server/src/hlsl/dialect';
import { SourceFile } from '../../../server/src/text/source';
import { includeResolver, LIBRARY } from '../../../server/src/unity/includes/resolver';
import { headerThatLacks } from '../../../server/src/unity/library-gaps';
import { GRAPH_INCLUDES, graphCode } from '../../support/shader-graph';
import { fixture } from '../../support/workspace';

const URP = 'Packages/com.unity.render-pipelines.universal';
const SOURCES = ['.hlsl', '.cginc'];

const including = (...paths: string[]) => paths.map((path) => `#include "${path}"\n`).join('');

/** What a shader has before a file, as in Unity, where few headers stand alone. */
function contextOf(path: string): string {
  if (path.startsWith('StandIns/'))
    return path.includes('/API/') ? '' : including(`${posix.dirname(path)}/StdLib.hlsl`);
  if (!path.startsWith('Packages/')) return including('HLSLSupport.cginc', 'UnityCG.cginc');
  if (path.startsWith(GRAPH_INCLUDES)) {
    const varyings = `${GRAPH_INCLUDES}/Varyings.hlsl`;
    const pass = /ShadowCaster|DepthOnly|Unlit|Forward/.exec(path)?.[0].toUpperCase() ?? 'SHADOWCASTER';
    return graphCode(pass) + (path === varyings ? '' : including(varyings));
  }
  const material = /Particles(\.|Unlit)/.test(path)
    ? 'Particles/ParticlesUnlit'
    : (/\/(SimpleLit|Unlit)\w+Pass/.exec(path)?.[1] ?? (/Pass\.|Universal2D/.test(path) && 'Lit'));
  return including(
    `${URP}/ShaderLibrary/Core.hlsl`,
    ...(material ? [`${URP}/Shaders/${material}Input.hlsl`] : []),
  );
}

/** Keyword sets that between them reach the library's conditional code. */
const VARIANTS = [
  '',
  `DIRECTIONAL SHADOWS_SCREEN LIGHTPROBE_SH VERTEXLIGHT_ON FOG_LINEAR UNITY_PASS_FORWARDBASE INSTANCING_ON _NORMALMAP
   _PARALLAXMAP _DETAIL_MULX2 _ALPHATEST_ON _EMISSION _METALLICGLOSSMAP _METALLICSPECGLOSSMAP _OCCLUSIONMAP _CLEARCOATMAP
   _MAIN_LIGHT_SHADOWS _ADDITIONAL_LIGHTS _ADDITIONAL_LIGHT_SHADOWS _SHADOWS_SOFT LOD_FADE_CROSSFADE PIXELSNAP_ON
   ETC1_EXTERNAL_ALPHA UNITY_INDIRECT_DRAW_ARGS=IndirectDrawIndexedArgs REQUIRE_DEPTH_TEXTURE REQUIRE_OPAQUE_TEXTURE
   _FLIPBOOKBLENDING_ON _SOFTPARTICLES_ON _FADING_ON _DISTORTION_ON _COLOROVERLAY_ON _SURFACE_TYPE_TRANSPARENT`,
  `SPOT SHADOWS_DEPTH SHADOWS_SOFT FOG_EXP UNITY_PASS_FORWARDADD UNITY_COLORSPACE_GAMMA _ALPHAPREMULTIPLY_ON _SPECGLOSSMAP
   _SPECULAR_SETUP _DETAIL_SCALED _DETAIL_ADD _CLEARCOAT _FORWARD_PLUS _MAIN_LIGHT_SHADOWS_CASCADE _SCREEN_SPACE_OCCLUSION
   PROBE_VOLUMES_L1 DOTS_INSTANCING_ON EDITOR_VISUALIZATION DEBUG_DISPLAY REQUIRE_NORMAL_TEXTURE BLIT_DECODE_HDR
   _COLORCOLOR_ON`,
  `POINT SHADOWS_CUBE FOG_EXP2 LIGHTMAP_ON SHADOWS_SHADOWMASK _ALPHABLEND_ON _ALPHAMODULATE_ON _SPECULARHIGHLIGHTS_OFF
   _GLOSSYREFLECTIONS_OFF _ENVIRONMENTREFLECTIONS_OFF _SMOOTHNESS_TEXTURE_ALBEDO_CHANNEL_A _ADDITIONAL_LIGHTS_VERTEX
   _SPECULAR_COLOR _DETAIL_MUL EVALUATE_SH_VERTEX UNITY_LIGHTMAP_RGBM_ENCODING _CASTING_PUNCTUAL_LIGHT_SHADOW _DBUFFER_MRT1
   _COLORADDSUBDIFF_ON UNITY_VERSION=202130 _USE_DRAW_PROCEDURAL`,
  `POINT_COOKIE LIGHTMAP_ON DYNAMICLIGHTMAP_ON LIGHTMAP_SHADOW_MIXING PROCEDURAL_INSTANCING_ON SHADOW_COLLECTOR_PASS
   _REFLECTION_PROBE_BOX_PROJECTION _GLOSSINESS_FROM_BASE_ALPHA UNITY_LIGHTMAP_DLDR_ENCODING SHADER_STAGE_COMPUTE`,
  'DIRECTIONAL_COOKIE SHADOWS_SCREEN SHADOWS_SHADOWMASK DYNAMICLIGHTMAP_ON UNITY_PASS_SHADOWCASTER UNITY_SPECCUBE_BOX_PROJECTION',
];

function compileWith(project: Project, path: string, variant: string): Program {
  const file = new SourceFile('file:///project/A.hlsl', contextOf(path) + including(path));
  const keywords = variant.split(/\s+/).filter(Boolean);
  const resolve = includeResolver(file, project, 'library');
  return project.compile({
    dialect: DXC,
    segments: [file.span()],
    defines: {
      UNITY_VERSION: '60000000',
      ...Object.fromEntries(keywords.map((keyword) => [...keyword.split('='), '1'])),
    },
    resolveInclude: (path, from) => project.source(`${LIBRARY}/${path}`) ?? resolve(path, from),
  });
}

function symbolsOf(program: Program) {
  return program.globals
    .flatMap((symbol) => (symbol.kind === 'struct' ? [symbol, ...symbol.members] : [symbol]))
    .filter(({ token }) => token.file.origin === 'library');
}

describe('The Unity library', function () {
  this.timeout(120_000);
  const faults = new Set<string>();
  const documented = new Map<string, boolean>();
  const reached = new Set<string>();
  let everyFile: readonly string[];

  function inspect(program: Program, isNew: (file: SourceFile) => boolean) {
    const symbols = symbolsOf(program).filter(({ first }) => isNew(siteOf(first).file));
    const bodies = symbols.flatMap((symbol) => (symbol.kind === 'function' && program.bodyOf(symbol)) || []);
    for (const { span, message } of [
      ...program.diagnostics,
      ...bodies.flatMap((body) => program.diagnosticsOf(body)),
    ])
      faults.add(`${span.file.name}:${span.file.lineAt(span.start) + 1}: ${message}`);

    const macros = [...program.macros.values()].filter(
      ({ span }) => span.file.origin === 'library' && isNew(span.file),
    );
    const places = [
      ...symbols
        .filter(({ kind }) => kind !== 'buffer')
        .map(({ name, first }) => ({ name, span: siteOf(first) })),
      ...macros,
    ];
    for (const { name, span } of places) {
      // A member that a macro declares is described by that macro, and include guards by nothing.
      const isFromMemberMacro = /^UNITY_(VERTEX_INPUT|LIGHTING)/.test(
        span.file.text.slice(span.start, span.end),
      );
      if (isPrivateName(name) || isFromMemberMacro || name.endsWith('_HLSL')) continue;
      documented.set(name, documented.get(name) || commentAbove(span) !== undefined);
    }
  }

  before(async () => {
    const { project, workspace } = await fixture('');
    everyFile = workspace.tree.filesUnder(LIBRARY, SOURCES);
    const paths = everyFile
      .map((uri) => uri.slice(LIBRARY.length + 1))
      .filter((path) => !path.startsWith('Shared/'));
    for (const variant of VARIANTS) {
      const seen = new Set<string>();
      for (const path of paths) {
        // Each file is read by itself once; under keywords it is enough that another one has included it.
        if (variant && seen.has(`${LIBRARY}/${path}`)) continue;
        const program = compileWith(project, path, variant);
        inspect(program, (file) => !seen.has(file.uri));
        for (const { target } of program.includes) if (target) seen.add(target.uri);
      }
      for (const uri of seen) reached.add(uri);
    }
  });

  it('checks clean, bodies included, in every file and variant', () => {
    assert.deepEqual([...faults], []);
  });

  it('documents every public name', () => {
    assert.ok(documented.get('UnityObjectToClipPos') && documented.get('SAMPLE_TEXTURE2D'));
    assert.deepEqual(
      [...documented].filter(([, hasDoc]) => !hasDoc).map(([name]) => name),
      [],
    );
  });

  it('lists a name as unimplemented only for a file that lacks it', async () => {
    const { project } = await fixture('');
    const gaps = JSON.parse(project.source(`${LIBRARY}/unimplemented.json`).text);
    for (const [path, names] of Object.entries<string>(gaps)) {
      const program = compileWith(project, path, '');
      const declared = names
        .split(' ')
        .filter((name) => program.macros.has(name) || program.lookup(name).length > 0);
      assert.deepEqual(declared, [], path);
      assert.ok(headerThatLacks(names.split(' ')[0], program, project), path);
    }
    const core = compileWith(project, `${URP}/ShaderLibrary/Core.hlsl`, '');
    assert.equal(headerThatLacks('PackNormalTetraEncode', core, project)?.name, 'Packing.hlsl');
    assert.equal(headerThatLacks('IntegrateLD', core, project), undefined, 'Core.hlsl does not bring it in');
  });

  it('has no shared file that nothing includes', () => {
    assert.deepEqual(
      everyFile.filter((uri) => !reached.has(uri)),
      [],
    );
  });
});
