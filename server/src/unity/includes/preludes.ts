/** What Unity puts before a file's own code. */
import { withoutComments } from '../../hlsl/written/comments';
import { includedPathsIn, writtenView } from '../../hlsl/written/view';
import { generatedFile } from '../../text/generated';
import { SourceFile, type Span, textOf } from '../../text/source';
import { IN_BUILT_IN, IN_URP } from '../vocabulary/equivalents';
import { CORE_PACKAGE, HDRP_PACKAGE, type Installation, type Pipeline, URP_PACKAGE } from './installation';

function including(name: string, paths: readonly string[]): Span {
  const text = paths.map((path) => `#include "${path}"\n`).join('');
  return generatedFile(`unity/${name}`, text).span();
}

const CG_HEADERS = ['HLSLSupport.cginc', 'UnityShaderVariables.cginc', 'UnityShaderUtilities.cginc'];

export const CG_PRELUDE = including('CGPROGRAM', CG_HEADERS);

const inCore = (name: string) => `Packages/${CORE_PACKAGE}/ShaderLibrary/${name}.hlsl`;
const inUrp = (name: string) => `Packages/${URP_PACKAGE}/ShaderLibrary/${name}.hlsl`;

const URP_HEADERS = [inUrp('Core'), inCore('Color'), inUrp('Lighting'), inUrp('ShaderGraphFunctions')];

/** A graph brings these in when it has a node that needs them. */
const NODE_HEADERS = ['DeclareDepthTexture', 'DeclareOpaqueTexture', 'DeclareNormalsTexture'].map(inUrp);
const NODE_NAMES = /\b(?:(?:Sample|Load)Scene(?:Depth|Color|Normals)|Hash_[A-Za-z]+_\d_\d_\w+)\s*\(/;
const GRAPH_PRELUDE = including('Shader Graph', [...URP_HEADERS, ...NODE_HEADERS, inCore('Hashes')]);

/** For an include file that nothing includes, such as a Shader Graph custom function. */
const PIPELINE_PRELUDES: Readonly<Record<Pipeline, Span>> = {
  'built-in': including('Built-in', [...CG_HEADERS, 'UnityCG.cginc', 'Lighting.cginc', 'AutoLight.cginc']),
  urp: including('URP', URP_HEADERS),
  hdrp: including('HDRP', [
    inCore('Common'),
    inCore('Color'),
    `Packages/${HDRP_PACKAGE}/Runtime/ShaderLibrary/ShaderVariables.hlsl`,
  ]),
};

const SHADER_GRAPH_CODE = /\bSHADERGRAPH_PREVIEW\b|\bUnityTexture2D\b|\bvoid\s+\w+_(?:float|half)\s*\(/;

export interface Surroundings {
  readonly prelude: Span;
  /** No prelude of ours has all the names that the file may use. */
  readonly incomplete: boolean;
}

/** The file's own includes and ending say more than its project does, since projects mix pipelines. */
export function surroundingsOf(file: SourceFile, { pipeline, root }: Installation): Surroundings {
  const code = withoutComments(file.span());
  const of = (chosen: Pipeline, incomplete = false) => ({
    prelude: chosen === 'urp' && NODE_NAMES.test(code) ? GRAPH_PRELUDE : PIPELINE_PRELUDES[chosen],
    incomplete,
  });
  const included = includedPathsIn(file.span()).map(textOf).join('\n');
  if (included.includes(URP_PACKAGE)) return of('urp');
  if (included.includes(HDRP_PACKAGE)) return of('hdrp');
  if (included.includes(CORE_PACKAGE)) return of(pipeline === 'hdrp' ? 'hdrp' : 'urp');
  if (/\.cginc$/im.test(included) || /\.(?:cginc|cg)$/i.test(file.uri)) return of('built-in');
  const isForGraph = SHADER_GRAPH_CODE.test(code);
  if (pipeline !== 'built-in' || (root && !isForGraph)) return of(pipeline);

  // Shader Graph's built-in target has names of both pipelines, and a file outside a project may be of either.
  const words = [...writtenView(file.span()).identifiers];
  const usesBuiltIn = words.some((word) => IN_URP.has(word));
  const usesUrp = words.some((word) => IN_BUILT_IN.has(word) || word === 'UnityTexture2D');
  return usesBuiltIn ? of('built-in', usesUrp) : of(usesUrp || isForGraph ? 'urp' : 'built-in');
}
