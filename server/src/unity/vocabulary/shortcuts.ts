/** Pragmas that stand for sets of the engine's own keywords. */
import type { Term } from './values';

export interface Shortcut extends Term {
  /** In each set the first is the default, and `_` stands for none. */
  readonly sets: readonly string[];
}

const LIGHTS = 'POINT DIRECTIONAL SPOT POINT_COOKIE DIRECTIONAL_COOKIE';
const SHADOWS = ['_ SHADOWS_DEPTH SHADOWS_SCREEN SHADOWS_CUBE', '_ SHADOWS_SOFT', '_ SHADOWS_SHADOWMASK'];
const BAKED = [
  '_ LIGHTPROBE_SH',
  '_ LIGHTMAP_ON',
  '_ DIRLIGHTMAP_COMBINED',
  '_ DYNAMICLIGHTMAP_ON',
  '_ SHADOWS_SHADOWMASK',
];
const BASE = ['DIRECTIONAL', ...BAKED, '_ SHADOWS_SCREEN', '_ LIGHTMAP_SHADOW_MIXING', '_ VERTEXLIGHT_ON'];

const shortcut = (name: string, sets: readonly string[], doc: string): Shortcut => ({
  name: `multi_compile_${name}`,
  sets,
  doc,
});

export const SHORTCUTS: readonly Shortcut[] = [
  shortcut(
    'fog',
    ['_ FOG_LINEAR FOG_EXP FOG_EXP2'],
    'Compiles a variant for each fog mode, so that the fog macros work.',
  ),
  shortcut(
    'instancing',
    ['_ INSTANCING_ON'],
    'Compiles a variant for GPU instancing, and gives the material its checkbox.',
  ),
  shortcut(
    'fwdbase',
    BASE,
    "Compiles what a ForwardBase pass needs: lightmaps, probes and the main light's shadows.",
  ),
  shortcut(
    'fwdbasealpha',
    BASE.filter((set) => !set.includes('SHADOWS_SCREEN')),
    'Compiles what a transparent ForwardBase pass needs, which receives no shadows.',
  ),
  shortcut('fwdbase_fullshadows', BASE, 'An unofficial spelling of `multi_compile_fwdbase`.'),
  shortcut('fwdadd', [LIGHTS], 'Compiles a ForwardAdd variant for each kind of light, without shadows.'),
  shortcut(
    'fwdadd_fullshadows',
    [LIGHTS, ...SHADOWS, '_ LIGHTMAP_SHADOW_MIXING'],
    'Compiles a ForwardAdd variant for each kind of light, with its shadows.',
  ),
  shortcut(
    'shadowcaster',
    ['SHADOWS_DEPTH SHADOWS_CUBE'],
    'Compiles a ShadowCaster variant for flat shadow maps, and one for those of point lights.',
  ),
  shortcut(
    'shadowcollector',
    ['_ SHADOWS_SPLIT_SPHERES', '_ SHADOWS_SINGLE_CASCADE'],
    'Compiles the variants that gather cascaded shadows into a screen texture.',
  ),
  shortcut(
    'particles',
    ['_ SOFTPARTICLES_ON'],
    'Compiles a variant for soft particles, which fade near other surfaces.',
  ),
  shortcut(
    'prepassfinal',
    [...BAKED, '_ UNITY_HDR_ON'],
    'Compiles what a Deferred pass needs: lightmaps, probes and HDR.',
  ),
  shortcut(
    'lightpass',
    [LIGHTS, ...SHADOWS],
    'Compiles a deferred lighting variant for each kind of light and shadow.',
  ),
];

/** The engine never turns these keywords on without another. */
export const KEYWORD_COMPANIONS: ReadonlyMap<string, string> = new Map([
  ['SHADOWS_SCREEN', 'DIRECTIONAL'],
  ['SHADOWS_DEPTH', 'SPOT'],
  ['SHADOWS_CUBE', 'POINT'],
  ['DIRLIGHTMAP_COMBINED', 'LIGHTMAP_ON'],
]);

export const FOG_KEYWORDS = ['FOG_LINEAR', 'FOG_EXP', 'FOG_EXP2'];
