import { DISPLAY, DISPLAY_VALUE } from '../built-in/display-pass';
import type { DrawnFrame } from './render-frame';

const CHANNELS = { all: -1, r: 0, g: 1, b: 2, a: 3 };

/** Encodes the frame for a screen, into `picture`. */
export async function display(
  { frame, color, before, values, kernelPicture }: DrawnFrame,
  picture: GPUTexture,
): Promise<void> {
  const { backdrop, effect, valueView } = frame.scene;
  const target = { color: picture };
  const flip = Number(frame.conventions.origin === 'bottom-left');
  const isGrey = kernelPicture?.kind === 'texture' && kernelPicture.binding.format.startsWith('r32');
  const keepsAlpha = backdrop.kind === 'color' && backdrop.color[3] < 1;
  const show = (source: GPUTexture, part: number) => {
    const style = [
      Number(frame.colorSpace === 'linear'),
      Number(keepsAlpha),
      Number(isGrey),
      part * frame.size.width,
    ];
    return frame.drawBuiltIn(DISPLAY, {
      target,
      uniforms: { flip, style },
      resources: { source: source.createView() },
    });
  };

  await show(color, 1);
  if (values) {
    // The channel may have been chosen for another value, which had more components.
    const channel =
      CHANNELS[valueView.channel] < values.components ? CHANNELS[valueView.channel] : CHANNELS.all;
    const shown = [values.components, channel, valueView.min, valueView.max];
    await frame.drawBuiltIn(DISPLAY_VALUE, {
      target,
      uniforms: { flip, shown },
      resources: { source: values.texture.createView() },
    });
  }
  if (before && effect.wipe > 0) await show(before, effect.wipe);
}
