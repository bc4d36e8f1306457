import { formatReading } from '../../../renderer/src/report';
import { displayHex } from '../../shared/format';
import { probeAt } from '../edits';
import type { ProbePoint } from '../picture-box';
import { box, loaded, probeResult, room, showsValue, type ProbeResult } from '../store';
import { IconButton } from '../ui/buttons';

export function Crosshair({ point: { x, y } }: { point: ProbePoint }) {
  return <div class="crosshair" style={{ left: `${x * 100}%`, top: `${y * 100}%` }} />;
}

function describe({ x, y, reading }: ProbeResult): string {
  if (reading) return formatReading(x, y, reading);
  if (loaded.value?.plan.kind === 'compute') return 'This is beside what the kernel wrote';
  return `Pixel ${x}, ${y}: ${showsValue.value ? 'the line is not reached here' : 'the code does not run here'}`;
}

/** An inspected value is not drawn as the colour that its numbers would be, so it gets no swatch. */
function colorOf({ reading }: ProbeResult): string | undefined {
  const [value] = reading?.values ?? [];
  if (!value || !loaded.value || showsValue.value || reading?.element) return undefined;
  return displayHex(value.numbers, loaded.value.plan.colorSpace);
}

/** The probed pixel's numbers, at the edge of the viewport where they do not cover the point. */
export function ProbeChip({ point }: { point: ProbePoint }) {
  const result = probeResult.value;
  const color = result && colorOf(result);
  const isPointLow = box.value.top + point.y * box.value.height > room.value.height * 0.65;
  return (
    <div
      class={isPointLow ? 'chip probe above' : 'chip probe'}
      role="status"
      onPointerDown={(event) => event.stopPropagation()}
    >
      {color && <span class="swatch" style={{ background: color }} />}
      <span>{result ? describe(result) : 'Probing…'}</span>
      <IconButton icon="close" label="End the probe (Escape)" onClick={() => probeAt(undefined)} />
    </div>
  );
}
