/** Follows `UsePass` and `Fallback` to other shaders of the workspace. */
import type { PreviewContext } from '../../../shader/preview';
import { installationOf } from '../../includes/installation';
import {
  type DrawPass,
  type GrabPass,
  isUnityModel,
  type SubShader,
  tagOf,
  type UnityModel,
  type UsePass,
} from '../../structure';

/** A pass with the shader that it is written in, which differs after `UsePass` or `Fallback`. */
export interface OwnedPass<Pass = DrawPass | GrabPass> {
  readonly pass: Pass;
  readonly owner: UnityModel;
  /** For one pass of a surface shader: its name, in upper case. */
  readonly only?: string;
}

export const MAX_LINK_DEPTH = 8;
/** For one `UsePass`, with those that it leads to. */
export const MAX_LINKS_FOLLOWED = 256;
const SURFACE_PASS_NAMES = ['FORWARD', 'SHADOWCASTER', 'DEFERRED', 'PREPASS', 'META'];

/** The shader, then each fallback that is in the workspace. They are looked up only when reached. */
export function* withFallbacks(
  model: UnityModel,
  context: Pick<PreviewContext, 'project'>,
): Generator<UnityModel> {
  let current: UnityModel | undefined = model;
  for (let depth = 0; current && depth < MAX_LINK_DEPTH; depth++) {
    yield current;
    current = current.fallback && findShader(current.fallback.name, current, context);
  }
}

function findShader(
  name: string,
  near: UnityModel,
  { project }: Pick<PreviewContext, 'project'>,
): UnityModel | undefined {
  const found = project.findShader(name, near.file.uri);
  if (!found || !isUnityModel(found)) return undefined;
  project.source(found.file.uri);
  return found;
}

export function inOrderOfPreference(
  { subShaders, file }: UnityModel,
  context: Pick<PreviewContext, 'project'>,
): readonly SubShader[] {
  if (subShaders.length < 2) return subShaders;
  const { root, pipeline } = installationOf(file.uri, context.project);
  const penalty = ({ tags }: SubShader) => {
    const tag = tagOf(tags, 'renderpipeline');
    if (!tag) return 0;
    if (!/universal|lightweight/.test(tag)) return 2;
    return root !== undefined && pipeline !== 'urp' ? 1 : 0;
  };
  return subShaders.toSorted((a, b) => penalty(a) - penalty(b));
}

export interface MissingPass extends UsePass {
  /** It may exist, but lies behind too many other `UsePass` commands. */
  readonly isPastLimit: boolean;
}

interface Search {
  followed: number;
  isPastLimit: boolean;
}

export function resolvePasses(
  subShader: SubShader,
  owner: UnityModel,
  context: Pick<PreviewContext, 'project'>,
): { passes: OwnedPass[]; missing: MissingPass[] } {
  const missing: MissingPass[] = [];
  const passes = subShader.passes.flatMap((pass) => {
    if (pass.kind !== 'use') return [{ pass, owner }];
    const search = { followed: 0, isPastLimit: false };
    const used = usedPasses(pass, owner, context, search, 1);
    if (used.length > 0 && !search.isPastLimit) return used;
    missing.push({ ...pass, isPastLimit: search.isPastLimit });
    return [];
  });
  return { passes, missing };
}

/** Every pass of that name in the first SubShader that has one. */
function usedPasses(
  use: UsePass,
  user: UnityModel,
  context: Pick<PreviewContext, 'project'>,
  search: Search,
  depth: number,
): OwnedPass[] {
  search.isPastLimit ||= depth > MAX_LINK_DEPTH || ++search.followed > MAX_LINKS_FOLLOWED;
  if (search.isPastLimit) return [];
  const owner = findShader(use.shader, user, context);
  if (!owner) return [];
  const name = use.pass.toUpperCase();
  for (const subShader of inOrderOfPreference(owner, context)) {
    const passes = subShader.passes.flatMap((pass): OwnedPass[] => {
      if (pass.kind !== 'use') return [{ pass, owner }];
      return pass.pass.toUpperCase() === name ? usedPasses(pass, owner, context, search, depth + 1) : [];
    });
    const found = passes.flatMap((each) => {
      const isSurface = each.pass.kind === 'pass' && each.pass.program?.surface;
      if (isSurface) return SURFACE_PASS_NAMES.includes(name) ? [{ ...each, only: name }] : [];
      return each.pass.name?.name.toUpperCase() === name ? [each] : [];
    });
    if (found.length > 0) return found;
  }
  return [];
}
