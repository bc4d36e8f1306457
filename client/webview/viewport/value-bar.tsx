import { fileName } from '../../../renderer/src/host';
import { changePart } from '../edits';
import { runCommand } from '../host';
import { loaded, scene, shader, status } from '../store';
import { NumberField, Select } from '../ui/fields';

const CHANNELS = [
  { label: 'All', value: 'all' },
  { label: 'R / X', value: 'r' },
  { label: 'G / Y', value: 'g' },
  { label: 'B / Z', value: 'b' },
  { label: 'A / W', value: 'a' },
] as const;

const MARKS = { negative: 'negative', nan: 'NaN', unreached: 'not reached' };

function PinNote({ cursorFile }: { cursorFile: string }) {
  return (
    <span class="pin-note">
      The preview is pinned to {fileName(shader.value ?? '')}, so it does not follow the cursor in{' '}
      {cursorFile}.{' '}
      <button class="place" onClick={() => runCommand('sconce.togglePreviewLock')}>
        Unpin
      </button>
    </span>
  );
}

function Subject() {
  const { cursorOutsidePin } = status.value;
  if (cursorOutsidePin) return <PinNote cursorFile={cursorOutsidePin} />;
  const inspected = loaded.value?.inspected;
  if (!inspected)
    return <span class="quiet">Put the cursor on a variable in fragment code, or select an expression.</span>;
  if ('problem' in inspected)
    return (
      <span class="quiet" title={inspected.problem}>
        {inspected.problem}
      </span>
    );
  return (
    <code title={inspected.label}>
      <span class="quiet">{inspected.type}</span> {inspected.label}
    </code>
  );
}

/** What the value view draws, and how. */
export function ValueBar() {
  const { channel, min, max } = scene.value.valueView;
  const inspected = loaded.value?.inspected;
  const components = (inspected && 'label' in inspected && inspected.components) || 4;
  const channels = CHANNELS.slice(0, 1 + components);
  return (
    <div class="value-bar" role="group" aria-label="Value view">
      <div class="subject" role="status">
        <Subject />
      </div>
      <div class="fields">
        <Select
          label="Channel"
          value={channels.some(({ value }) => value === channel) ? channel : 'all'}
          options={channels}
          onChange={(chosen) => changePart('valueView', { channel: chosen })}
        />
        <NumberField
          label="Value shown as black"
          value={min}
          onChange={(value) => changePart('valueView', { min: value })}
        />
        <span class="ramp" />
        <NumberField
          label="Value shown as white"
          value={max}
          onChange={(value) => changePart('valueView', { max: value })}
        />
      </div>
      <div class="legend">
        {Object.entries(MARKS).map(([mark, meaning]) => (
          <span key={mark}>
            <span class={`swatch ${mark}`} /> {meaning}
          </span>
        ))}
      </div>
    </div>
  );
}
