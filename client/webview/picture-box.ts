import type { Size } from '../../renderer/src/scene';

/** A probed point, as parts of the picture's size, and that size when the probe began. */
export interface ProbePoint {
  x: number;
  y: number;
  size: Size;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** The crosshair needs this much room below the viewport's top edge. */
const CROSSHAIR_MARGIN = 8;
/** The most of the picture that may be hidden to keep it still. */
const MAX_HIDDEN = 1 / 3;

/**
 * Where the picture goes in the viewport. During a probe it keeps its pixels, since another size would put another
 * surface under the point. When a bar opens above it, it stays still and loses its top. Otherwise it is scaled to fit.
 */
export function pictureBox(room: Size, probe: ProbePoint | undefined): Box {
  if (!probe) return { left: 0, top: 0, ...room };
  const { width, height } = probe.size;
  const top = room.height - height;
  const keepsPointInSight = top >= 0 || top + probe.y * height >= CROSSHAIR_MARGIN;
  if (room.width === width && keepsPointInSight && Math.abs(top) <= height * MAX_HIDDEN)
    return { left: 0, top, width, height };
  const scale = Math.min(room.width / width, room.height / height);
  const fitted = { width: width * scale, height: height * scale };
  return { left: (room.width - fitted.width) / 2, top: (room.height - fitted.height) / 2, ...fitted };
}
