import { PLAIN_COMMENTS, withoutComments } from '../hlsl/written/comments';
import type { Engine, Project, UserSymbol } from '../shader/engine';
import { type Grammar, loadGrammar } from '../shader/grammar';
import type { SourceFile } from '../text/source';
import { SboxDocument } from './document';
import { modelOf } from './model';
import { sboxPreview } from './preview';
import { MATERIAL_FORMAT } from './preview/material-file';
import { foldersOf, LIBRARY, projectRoot } from './project/folders';
import { headerFor } from './project/public-headers';
import { RULES } from './rules';
import { readStructure } from './syntax/structure';
import { glossary } from './vocabulary';
import { isEngineAttribute } from './vocabulary/attributes';
import { BLOCKS } from './vocabulary/blocks';
import { SCRIPT_API } from './vocabulary/script-calls';

/** Enough to reach the first block, and no more of a huge file. */
const OPENING_LENGTH = 50_000;
const BLOCK_START = new RegExp(
  `(?:^|\\})[ \\t\\uFEFF]*(?:${BLOCKS.map(({ name }) => name).join('|')})\\s*\\{`,
  'm',
);
const SHADERLAB_START = /^\s*Shader\s*["“]/i;
const ENGINE_CODE =
  /\.fxc"|"common[\\/](?:shared|pixel|vertex|classes[\\/]\w+)\.hlsl"|\b(?:RenderState|CreateInputTexture2D|(?:Static|Dynamic)Combo)\s*\(|<\s*(?:Attribute|Default\d?|UiGroup|Filter|Channel)\s*\(|\bShadingModelStandard\b/;

const openingOf = (file: SourceFile) => withoutComments(file.span(0, OPENING_LENGTH), PLAIN_COMMENTS);
const isShaderFile = (file: SourceFile) => /\.(?:shader|vfx)$/i.test(file.uri);
const isUntitled = (file: SourceFile) => !file.name.includes('.');

function claims(file: SourceFile, project: Project): number {
  if (/\.(?:compute|raytrace|cginc)$/i.test(file.uri)) return 0;
  const opening = openingOf(file);
  if (SHADERLAB_START.test(opening)) return 0;
  if ((isShaderFile(file) || isUntitled(file)) && BLOCK_START.test(opening)) return 1;
  if (ENGINE_CODE.test(opening) || /\.fxc$/i.test(file.uri)) return 0.85;
  return projectRoot(file.uri, project) === undefined ? 0 : 0.8;
}

function roleOf(
  { declarations, shaders, isAttribute, isFedByMaterial }: UserSymbol,
  name: string,
): string | undefined {
  if (isAttribute) return isEngineAttribute(name) ? 'attribute' : undefined;
  if (isFedByMaterial && name.toLowerCase() === 'shader') return 'key of every material';
  const isFunction = declarations.some(({ symbol }) => symbol.kind === 'function');
  const stages = shaders.flatMap(({ programs }) => programs).flatMap((source) => source.stages);
  return isFunction && stages.some(({ entry }) => entry?.name === name) ? 'entry point' : undefined;
}

let grammar: Grammar | undefined;

export const sboxEngine: Engine = {
  id: 'sbox',
  rules: Object.values(RULES),
  preview: sboxPreview,
  materials: MATERIAL_FORMAT,
  scripts: SCRIPT_API,
  reservedNames: /^(VFX_PROGRAM_|sconce_)/,
  claims,
  projectRoot,
  shaderFolders: { readFrom: /^(?:\/libraries\/[^/]+)?\/assets(?:\/|$)/i, usualPath: ['Assets', 'shaders'] },
  headerFor,
  roleOf,
  glossary,

  async load(asset) {
    grammar = await loadGrammar('sbox', asset);
  },

  read(file, project) {
    if (!grammar) throw new Error('The s&box grammar is not loaded.');
    const isShader = isShaderFile(file) || (isUntitled(file) && BLOCK_START.test(openingOf(file)));
    return modelOf(new SboxDocument(file, project, isShader ? readStructure(file, grammar) : undefined));
  },

  includeRoots(file, project) {
    const { includes, assets } = foldersOf(file.uri, project);
    const folders = includes.filter((folder) => !assets.includes(folder));
    return [...folders, LIBRARY].map((folder) => ({ prefix: '', folder }));
  },
};
