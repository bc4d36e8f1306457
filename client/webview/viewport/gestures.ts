/** What the mouse and the keyboard do in the picture. */
import { dragLight, lightHandles, type LightHandle } from '../../../renderer/src/picking';
import { changePart, changeScene, probeAt, resetCamera } from '../edits';
import { box, plan, probePoint, scene } from '../store';

export interface Point {
  x: number;
  y: number;
}

/** A press that moves less than this is a click. */
const CLICK_SLOP = 4;
const DEGREES_PER_PIXEL = 0.4;
const KEY_STEP = 12;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export function handles(): LightHandle[] {
  const kind = plan.value?.kind;
  if (!kind || kind === 'compute' || kind === 'effect') return [];
  const all = lightHandles(plan.value, scene.value, box.value);
  return kind === 'sprite' ? all.filter(({ light }) => light !== 'sun') : all;
}

export function moveLight(light: LightHandle['light'], { x, y }: Point): void {
  const size = box.value;
  const moved = dragLight(
    plan.value,
    scene.value,
    size,
    light,
    clamp(x, 0, size.width),
    clamp(y, 0, size.height),
  );
  if (light === 'sun') changePart('sun', { direction: moved.sun.direction });
  else changeScene({ lights: moved.lights });
}

export function moveWipe({ x }: Point): void {
  changePart('effect', { wipe: Number(clamp(x / box.value.width, 0, 1).toFixed(3)) });
}

function orbit(by: Point): void {
  const { yaw, pitch } = scene.value.camera;
  changePart('camera', {
    yaw: (yaw + by.x * DEGREES_PER_PIXEL) % 360,
    pitch: clamp(pitch + by.y * DEGREES_PER_PIXEL, -89, 89),
  });
}

function zoom(factor: number): void {
  changePart('camera', { zoom: clamp(scene.value.camera.zoom * factor, 0.1, 10) });
}

function probe({ x, y }: Point): void {
  const { width, height } = box.value;
  if (plan.value) probeAt({ x: clamp(x / width, 0, 1), y: clamp(y / height, 0, 1) });
}

/** Follows a press until its release, in the picture's own coordinates. */
export function track(
  event: PointerEvent,
  onDrag: (at: Point, by: Point) => void,
  onClick?: (at: Point) => void,
): void {
  const target = event.currentTarget as HTMLElement;
  const { left, top } = target.closest('.viewport')!.querySelector('.picture')!.getBoundingClientRect();
  const pointOf = ({ clientX, clientY }: PointerEvent) => ({ x: clientX - left, y: clientY - top });
  const finished = new AbortController();
  const start = pointOf(event);
  let last: Point | undefined;

  const on = (
    type: 'pointermove' | 'pointerup' | 'lostpointercapture',
    listener: (next: PointerEvent) => void,
  ) => target.addEventListener(type, listener, { signal: finished.signal });
  on('pointermove', (next) => {
    const at = pointOf(next);
    if (!last && distance(at, start) < CLICK_SLOP) return;
    onDrag(at, { x: at.x - (last ?? start).x, y: at.y - (last ?? start).y });
    last = at;
  });
  on('pointerup', () => last ?? onClick?.(start));
  on('lostpointercapture', () => finished.abort());
  target.setPointerCapture(event.pointerId);
  event.stopPropagation();
}

/** On a sprite a drag carries the nearest torch, and Alt orbits. Elsewhere a drag orbits. */
export function onPointerDown(event: PointerEvent): void {
  if (event.button === 2) return;
  const torches = plan.value?.kind === 'sprite' && event.button === 0 && !event.altKey ? handles() : [];
  const pressed = { x: event.offsetX, y: event.offsetY };
  const [nearest] = torches.sort((a, b) => distance(a, pressed) - distance(b, pressed));
  track(event, (at, by) => (nearest ? moveLight(nearest.light, at) : orbit(by)), probe);
}

export function onWheel(event: WheelEvent): void {
  event.preventDefault();
  zoom(Math.exp(-clamp(event.deltaY, -100, 100) / 600));
}

/** The step of an arrow key, which is then used up. Shift makes it one pixel. */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const step = event.shiftKey ? 1 : KEY_STEP;
  return { x: arrow.x * step, y: arrow.y * step };
}

export function onKeyDown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.target !== event.currentTarget) return;
  const { width, height } = box.value;
  const step = arrowStep(event);
  const probed = probePoint.value;
  if (step && probed) probe({ x: probed.x * width + step.x, y: probed.y * height + step.y });
  else if (step) orbit(step);
  else if (event.key === '+' || event.key === '=') zoom(1.2);
  else if (event.key === '-') zoom(1 / 1.2);
  else if (event.key === 'Home') resetCamera();
  else if (event.key === 'Enter') probe({ x: width / 2, y: height / 2 });
}
