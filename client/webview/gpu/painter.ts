/** Draws a frame when something changed or time runs, and never while the panel is hidden. */
import { batch } from '@preact/signals';
import { LIMITS } from '../../../renderer/src/limits';
import type { TextureValue } from '../../../renderer/src/plan';
import { messageOf, RenderError, type Picture } from '../../../renderer/src/report';
import type { Size } from '../../../renderer/src/scene';
import { placeName } from '../../shared/format';
import type { Planned } from '../../shared/messages';
import * as store from '../store';
import type { Backend } from './backend';
import { backend } from './connection';
import { readBack } from './read-back';

const THUMBNAIL_SIZE = 44;
/** While time runs, values are read back this often, which is as fast as they can be read by eye. */
const READBACK_INTERVAL_MS = 250;
/** A software adapter shares the processor with the editor, so playing leaves it this long between frames. */
const SOFTWARE_PAUSE_MS = 100;
/** On a software adapter a change is first drawn with this many pixels, and in full once the changes pause. */
const DRAFT_PIXELS = 32_000;
const DRAFT_LIFE_MS = 250;

interface Session {
  readonly shader: string | undefined;
  readonly renderer: Backend;
  readonly thumbnails: Map<string, Promise<Picture>>;
  /** The newest plan given to the renderer, taken or not. */
  tried?: Planned;
}

let session: Session | undefined;
let queue: Promise<unknown> = Promise.resolve();
let scheduled = false;
/** Whether the next frame is for a change, and not only for the time. */
let changed = false;
let isDraft = false;
let nextFrameTimer: ReturnType<typeof setTimeout> | undefined;
let lastTick: number | undefined;
let lastReadback = 0;
let frames = 0;

/** Keeps a frame's steps together: loading, drawing, presenting and reading back. */
function enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

/** Another shader starts afresh, so that the last good frame is never that of a different file. */
async function openSession(renderer: Backend): Promise<Session> {
  const shader = store.shader.value;
  if (session?.renderer === renderer && session.shader === shader) return session;
  renderer.reset();
  session = { renderer, shader, thumbnails: new Map() };
  store.pictureEpoch.value++;
  if (store.loaded.value) await renderer.load(store.loaded.value.plan);
  return session;
}

const isCurrent = ({ renderer, shader }: Session) =>
  renderer === backend.value && shader === store.shader.value;

function problemOf(error: unknown): store.ShownProblem {
  const source = error instanceof RenderError ? error.origin?.source : undefined;
  return { message: messageOf(error), source, place: source && placeName(source.uri, source.line) };
}

async function loadOffered(current: Session): Promise<void> {
  const offered = store.offered.value;
  if (!offered || offered === current.tried) return;
  current.tried = offered;
  const failure = await current.renderer.load(offered.plan).then(() => undefined, problemOf);
  if (!isCurrent(current)) return;
  batch(() => {
    store.loadFailure.value = failure;
    if (failure === undefined) store.loaded.value = offered;
  });
}

function frameSize(): Size {
  const { width, height } = store.probePoint.value?.size ?? store.room.value;
  const softwareDensity = isDraft ? Math.min(1, Math.sqrt(DRAFT_PIXELS / (width * height))) : 1;
  const density = Math.min(
    store.isSoftwareGpu.value ? softwareDensity : devicePixelRatio,
    LIMITS.frameSize.max / Math.max(width, height),
  );
  return {
    width: Math.max(1, Math.floor(width * density)),
    height: Math.max(1, Math.floor(height * density)),
  };
}

/** Numbers that are read back must be those of the full frame. */
const mayDraft = () =>
  store.isSoftwareGpu.value &&
  store.report.value !== undefined &&
  store.plan.value?.kind !== 'compute' &&
  !store.probePoint.value;

async function draw(current: Session, isTick: boolean): Promise<void> {
  await loadOffered(current);
  // Magenta is for a shader that failed, not for one whose first plan is on the way.
  if (!isCurrent(current) || (!store.loaded.value && store.problems.value.length === 0)) return;

  isDraft = !isTick && mayDraft();
  const size = frameSize();
  const revision = store.loaded.value?.revision;
  // Smooth edges need a 16-bit target, which would round the probed colour.
  const antialias = store.scene.value.antialias && !store.probePoint.value;
  const scene = { ...store.scene.value, antialias, time: store.time.value };
  const report = await current.renderer.render(scene, size, { isDraft });
  if (!isCurrent(current)) return;
  const { canvas } = current.renderer;
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  current.renderer.present();
  Object.assign(canvas.dataset, { frames: ++frames, revision, draft: isDraft });
  store.hasFrame.value = true;
  store.drawFailure.value = undefined;
  if (isDraft) return;
  store.setIfDifferent(store.report, report);

  if (isTick && performance.now() - lastReadback < READBACK_INTERVAL_MS) return;
  await readBack(current.renderer, size, report.outputs.buffers);
  lastReadback = performance.now();
}

const canDraw = () => store.status.value.visible && store.status.value.trusted && store.room.value.width > 0;
const isAnimating = () =>
  canDraw() && store.playing.value && store.report.value?.animated && store.problems.value.length === 0;

async function frame(): Promise<void> {
  scheduled = false;
  const isTick = !changed;
  changed = isDraft = false;
  const gpu = backend.value;
  const now = performance.now();
  if (isAnimating() && lastTick !== undefined) store.time.value += (now - lastTick) / 1000;
  lastTick = undefined;
  if (!gpu || !canDraw()) return;

  const shader = store.shader.value;
  try {
    await draw(await openSession(gpu), isTick);
  } catch (error) {
    // When the GPU refuses a pass, the renderer goes back to its last good plan, whose frames must not clear this.
    const failure = error instanceof RenderError && error.origin ? store.loadFailure : store.drawFailure;
    if (gpu === backend.value && shader === store.shader.value) failure.value = problemOf(error);
  }
  if (isAnimating()) lastTick = now;
  else if (!isDraft) return;
  const pause = store.isSoftwareGpu.value ? SOFTWARE_PAUSE_MS : 0;
  if (!scheduled) nextFrameTimer = setTimeout(schedule, isDraft ? DRAFT_LIFE_MS : pause);
}

function schedule(): void {
  clearTimeout(nextFrameTimer);
  if (scheduled) return;
  scheduled = true;
  // A change starts compiling at once; only playing is paced by the display.
  if (changed) void enqueue(frame);
  else requestAnimationFrame(() => void enqueue(frame));
}

export function redraw(): void {
  changed = true;
  schedule();
}

/** What a frame depends on, apart from the time. */
const INPUTS = [
  backend,
  store.shader,
  store.offered,
  store.state,
  store.status,
  store.room,
  store.playing,
  store.probePoint,
  store.probeDraw,
];

export function startPainting(): void {
  for (const input of INPUTS) input.subscribe(redraw);
  // A half-typed line leaves the last good frame as it is. Only magenta has to be drawn.
  store.planFailure.subscribe(() => store.loaded.peek() ?? redraw());
}

export function forgetFile(uri: string): void {
  session?.renderer.forgetFile(uri);
  session?.thumbnails.clear();
  store.pictureEpoch.value++;
  redraw();
}

/** Kept by texture, since every empty slot offers the same patterns. */
export async function thumbnail(texture: TextureValue): Promise<Picture | undefined> {
  if (!session) return undefined;
  const key = JSON.stringify(texture);
  const picture = session.thumbnails.get(key) ?? session.renderer.thumbnail(texture, THUMBNAIL_SIZE);
  session.thumbnails.set(key, picture);
  return picture;
}

export function currentPicture(): Promise<Picture | undefined> {
  return enqueue(async () => {
    if (!session || !store.loaded.value) return undefined;
    if (isDraft) await draw(session, true);
    return session.renderer.readPicture();
  });
}
