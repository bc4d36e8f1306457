import { useLayoutEffect, useRef } from 'preact/hooks';
import { fileName } from '../../../renderer/src/host';
import type { LightHandle } from '../../../renderer/src/picking';
import { toHex } from '../../shared/format';
import { canvas } from '../gpu/connection';
import {
  box,
  hasFrame,
  plan,
  probePoint,
  problems,
  room,
  scene,
  setIfDifferent,
  shader,
  state,
  status,
} from '../store';
import { Icon } from '../ui/buttons';
import {
  arrowStep,
  handles,
  moveLight,
  moveWipe,
  onKeyDown,
  onPointerDown,
  onWheel,
  track,
} from './gestures';
import { Problems } from './messages';
import { Crosshair, ProbeChip } from './probe';

const KEYS =
  'Arrow keys orbit, plus and minus zoom, Home resets, Enter probes a pixel, Escape ends the probe';
/** A handle that would be out of sight waits this far inside the edge. */
const HANDLE_MARGIN = 12;

const inside = (value: number, size: number) =>
  Math.max(HANDLE_MARGIN, Math.min(size - HANDLE_MARGIN, value));

function Flame() {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d="M8.4 1C8.9 4 13 6 13 10.2A5 4.8 0 0 1 3 10.2C3 8.4 3.9 7 5 6C5.1 7 5.5 7.6 6.1 8C5.9 5.2 6.6 2.8 8.4 1Z" />
      <path
        class="core"
        d="M8 9C8.8 10.2 10.2 10.9 10.2 12.3A2.2 2.1 0 0 1 5.8 12.3C5.8 10.9 7.2 10.2 8 9Z"
      />
    </svg>
  );
}

function Sun() {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <circle cx="8" cy="8" r="3.2" />
      <path
        class="rays"
        d="M8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1.1 1.1M11.9 11.9 13 13M3 13l1.1-1.1M11.9 4.1 13 3"
      />
    </svg>
  );
}

function Handle({ handle: { light, ...at } }: { handle: LightHandle }) {
  const { width, height } = box.value;
  const [x, y] = [inside(at.x, width), inside(at.y, height)];
  const name = light === 'sun' ? 'Sun' : `Torch ${light + 1}`;
  const { color } = (light !== 'sun' && scene.value.lights[light]) || scene.value.sun;
  const nudge = (event: KeyboardEvent) => {
    const step = arrowStep(event);
    if (step) moveLight(light, { x: x + step.x, y: y + step.y });
  };
  return (
    <button
      class={light === 'sun' ? 'handle sun' : 'handle'}
      style={{ left: `${x}px`, top: `${y}px`, color: toHex(color) }}
      title={`${name}: drag it, or use the arrow keys`}
      aria-label={`Move ${name}`}
      onPointerDown={(event) => track(event, (to) => moveLight(light, to))}
      onKeyDown={nudge}
    >
      {light === 'sun' ? <Sun /> : <Flame />}
    </button>
  );
}

function Wipe() {
  const { wipe } = scene.value.effect;
  return (
    <div
      class={wipe > 0 ? 'wipe' : 'wipe closed'}
      style={{ left: `${wipe * 100}%` }}
      title="Drag to compare before and after"
      onPointerDown={(event) => track(event, moveWipe)}
    >
      <Icon name="arrow-both" />
    </div>
  );
}

/** Shown until the user has moved something. */
function Hint() {
  const kind = plan.value?.kind;
  const { lights, camera, effect } = state.value.scene;
  if (kind === 'compute') return <div class="chip hint">Click the picture to read what the kernel wrote</div>;
  if (!kind || lights || camera || effect?.wipe || status.value.valueView) return null;
  const hasTorch = kind === 'sprite' && scene.value.lights.length > 0;
  const drag =
    kind === 'effect' ? 'Drag the divider to compare' : hasTorch ? 'Drag to move the torch' : 'Drag to orbit';
  return <div class="chip hint">{drag} · Click a pixel to trace it</div>;
}

function Waiting() {
  return (
    <div class="waiting-note" role="status">
      <Icon name="loading" /> Compiling {fileName(shader.value ?? 'the shader')}…
    </div>
  );
}

export function Viewport() {
  const viewport = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = viewport.current!;
    const observer = new ResizeObserver(() =>
      setIfDifferent(room, { width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (canvas.value) frame.current!.replaceChildren(canvas.value);
  }, [canvas.value]);

  const stale = problems.value.length > 0;
  const settled = plan.value ? (stale ? 'stale' : 'live') : 'failed';
  const look = hasFrame.value || stale ? settled : 'waiting';
  const point = stale ? undefined : probePoint.value;
  const { left, top, width, height } = box.value;
  return (
    <div
      class={`viewport ${look}`}
      ref={viewport}
      tabIndex={0}
      role="application"
      aria-label="Picture"
      aria-description={KEYS}
      {...{ onPointerDown, onWheel, onKeyDown }}
    >
      <div
        class={hasFrame.value ? 'picture' : 'picture empty'}
        style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
      >
        <div class="frame" ref={frame} />
        {handles().map((handle) => (
          <Handle key={handle.light} handle={handle} />
        ))}
        {plan.value?.kind === 'effect' && <Wipe />}
        {point && <Crosshair point={point} />}
      </div>
      {look === 'waiting' && <Waiting />}
      {point ? <ProbeChip point={point} /> : look === 'live' && <Hint />}
      <Problems />
    </div>
  );
}
