/** Which stages the preview runs, and what it draws them on. */
import type { Note, PlanKind } from '../../../../renderer/src/plan';
import type { Variant } from '../../shader/model';
import { information } from '../../shader/notes';
import {
  type Drawing,
  type DrawingPass,
  type PreviewContext,
  PreviewError,
  unsupported,
} from '../../shader/preview';
import type { Task } from '../../text/task';
import type { SboxDocument } from '../document';
import { PreviewStage } from './stage';
import { blends, stateOf } from './states';
import { customStreams, inputsOf, streamsOf } from './vertex-streams';

/** The stages that run, in order: VS and PS, or else CS. */
export function* compileStages(
  document: SboxDocument,
  variant: Variant,
  context: PreviewContext,
): Task<PreviewStage[]> {
  const find = (name: string) => document.programs.find(({ block }) => block?.name === name);
  const [vertex, pixel, compute, geometry, rays] = ['VS', 'PS', 'CS', 'GS', 'RTX'].map(find);
  if (geometry) {
    throw unsupported('WebGPU has no geometry stage, so this shader cannot be drawn.', geometry.block?.span);
  }
  const chosen =
    vertex && pixel ? [vertex, pixel, find('PS_RENDER_STATE') ?? []].flat() : compute && [compute];
  const stages: PreviewStage[] = [];
  for (const source of chosen ?? [])
    stages.push(new PreviewStage(source, yield* context.compile(source.stages[0]!.input(variant)), variant));
  if (chosen) return stages;
  if (rays) throw unsupported('WebGPU has no ray tracing, so this shader cannot be drawn.', rays.block?.span);
  throw new PreviewError(
    'There is nothing to draw: a shader needs a VS and a PS block, or a CS block.',
    document.blocks.at(-1)?.span,
  );
}

export function kindOf(stages: readonly PreviewStage[], asked: PlanKind | undefined): PlanKind {
  const [vertex, pixel] = stages;
  if (!vertex || !pixel) return 'compute';
  if (asked) return asked;
  if (stages.some((stage) => stage.hasFlag('sky'))) return 'skybox';
  if (stages.some((stage) => stage.hasFlag('sprite'))) return 'sprite';
  // A vertex stage that never projects must be handing on clip-space corners.
  return [...vertex.used].some(({ name }) => /^g_mat\w+ToProjection$/.test(name)) ? 'surface' : 'effect';
}

interface Passes {
  readonly passes: Drawing['passes'];
  readonly transparent: boolean;
}

export function passesOf(
  document: SboxDocument,
  stages: readonly PreviewStage[],
  kind: PlanKind,
  notes: Note[],
): Passes {
  const [vertex, fragment] = stages as readonly [PreviewStage, PreviewStage?];
  if (!fragment)
    return { passes: [{ role: 'compute', name: vertex.entry, compute: vertex }], transparent: false };

  const hasFlag = (name: string) => stages.some((stage) => stage.hasFlag(name));
  const hasDepthMode = document.callsIn('MODES').some(({ name }) => name.text === 'Depth');
  // A sky shader puts its vertices past the far plane, where the engine still draws them.
  const written = { ...(kind === 'skybox' && { depthClip: false }), ...stateOf(stages, notes) };
  const transparent = blends(written) || hasFlag('translucent');
  // The engine's depth prepass leaves the nearest surface's depth for such a test to match.
  const reliesOnPrepass = hasDepthMode && !transparent && written.depthCompare === 'equal';
  const state = reliesOnPrepass
    ? ({ ...written, depthCompare: 'greater-equal', depthWrite: true } as const)
    : written;
  const semantics = inputsOf(vertex).map(({ semantic }) => semantic?.text.toUpperCase() ?? '');
  const makesOwnTriangle =
    kind === 'effect' && !semantics.some((semantic) => semantic.startsWith('POSITION'));
  const vertexStreams = streamsOf(vertex);
  const forward: DrawingPass = {
    role: 'draw',
    name: 'Forward',
    vertex,
    vertexStreams,
    fragment,
    state,
    ...(makesOwnTriangle && { vertexCount: 3 }),
  };
  notes.push(...customStreams(vertex));
  if (semantics.includes('SV_INSTANCEID')) {
    notes.push(information('The shader reads SV_InstanceID. Raise the instance count to see more copies.'));
  }

  const isShadowOff = hasFlag('DoNotCastShadows') || fragment.switches.get('F_DO_NOT_CAST_SHADOWS') === 1;
  if (kind !== 'surface' || transparent || !hasDepthMode || isShadowOff)
    return { passes: [forward], transparent };
  const caster: DrawingPass = {
    role: 'shadow-caster',
    name: 'Depth',
    vertex,
    vertexStreams,
    state: { cull: state.cull ?? 'back' },
    optional: true,
  };
  return { passes: [forward, fragment.dropsPixels ? { ...caster, fragment } : caster], transparent };
}
