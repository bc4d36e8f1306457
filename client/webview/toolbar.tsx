import { fileName } from '../../renderer/src/host';
import { angleFor, MESH_NAMES, type MeshChoice } from '../../renderer/src';
import { changeScene, resetCamera } from './edits';
import { redraw } from './gpu/painter';
import { pickFile, runCommand } from './host';
import { isOn, plan, playing, report, scene, setSwitch, status, time } from './store';
import { IconButton } from './ui/buttons';
import { named, Select } from './ui/fields';

/** The scrubber covers this many seconds at a time. */
const SCRUB_SPAN = 20;

function setMesh(mesh: MeshChoice): void {
  changeScene({ mesh, fillFrame: false, camera: angleFor(mesh) });
}

async function chooseMesh(): Promise<void> {
  const uri = await pickFile('mesh', 'Mesh to preview on');
  if (uri) setMesh({ uri });
}

function MeshSelect() {
  const { mesh } = scene.value;
  const own = typeof mesh === 'object' ? [{ label: fileName(mesh.uri), value: mesh }] : [];
  return (
    <Select
      label="Mesh"
      value={mesh}
      options={[...named(MESH_NAMES), ...own, { label: 'File…', value: undefined }]}
      onChange={(chosen) => (chosen ? setMesh(chosen) : void chooseMesh())}
    />
  );
}

function Clock() {
  const start = Math.floor(time.value / SCRUB_SPAN) * SCRUB_SPAN;
  const seek = (seconds: number) => {
    time.value = seconds;
    redraw();
  };
  return (
    <div class="clock">
      <IconButton
        icon={playing.value ? 'debug-pause' : 'play'}
        label={playing.value ? 'Pause' : 'Play'}
        onClick={() => setSwitch('playing', !playing.value)}
      />
      <input
        type="range"
        aria-label="Time"
        min={0}
        max={SCRUB_SPAN - 0.05}
        step={0.05}
        value={time.value - start}
        onInput={({ currentTarget }) => {
          setSwitch('playing', false);
          seek(start + currentTarget.valueAsNumber);
        }}
      />
      <button class="seconds" title="Back to 0 seconds" onClick={() => seek(0)}>
        {time.value.toFixed(1)} s
      </button>
    </div>
  );
}

export function Toolbar() {
  const { locked, valueView } = status.value;
  const kind = plan.value?.kind;
  const inspector = isOn('inspector', true);
  return (
    <header class="toolbar" role="group" aria-label="Preview">
      {(kind === 'surface' || kind === 'sprite') && <MeshSelect />}
      {report.value?.animated && <Clock />}
      <div class="actions">
        <IconButton
          icon="eye"
          label="Value view: draw the value at the cursor"
          pressed={valueView}
          onClick={() => runCommand('sconce.toggleValueView')}
        />
        {kind !== 'compute' && (
          <IconButton icon="screen-full" label="Reset the camera" onClick={resetCamera} />
        )}
        <IconButton
          icon="device-camera"
          label="Save as PNG"
          onClick={() => runCommand('sconce.savePreviewImage')}
        />
        <IconButton
          icon={locked ? 'pinned' : 'pin'}
          label="Lock to this shader"
          pressed={locked}
          onClick={() => runCommand('sconce.togglePreviewLock')}
        />
        <IconButton
          icon="settings"
          label="Inspector"
          pressed={inspector}
          onClick={() => setSwitch('inspector', !inspector)}
        />
      </div>
    </header>
  );
}
