import { useEffect, useRef } from 'preact/hooks';
import { fileName } from '../../../renderer/src/host';
import {
  isTextureValue,
  type MaterialValue,
  type TestPattern,
  type TextureControl,
  type TextureValue,
  tilingOf,
} from '../../../renderer/src/plan';
import { vectorOf } from '../controls';
import { setPicture, setValue, valueOf } from '../edits';
import { thumbnail } from '../gpu/painter';
import { pick } from '../host';
import { toImageData } from '../pictures';
import { pictureEpoch, plan, report, scene } from '../store';
import { Icon } from '../ui/buttons';
import { named, Select, VectorField } from '../ui/fields';
import { Row } from '../ui/layout';

const GREY: TextureValue = { kind: 'color', color: [0.5, 0.5, 0.5, 1] };

function Thumbnail({ texture }: { texture: TextureValue }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let wanted = true;
    const show = (picture: Awaited<ReturnType<typeof thumbnail>>) => {
      if (!wanted || !canvas.current) return;
      Object.assign(canvas.current, { width: picture?.width ?? 1, height: picture?.height ?? 1 });
      if (picture) canvas.current.getContext('2d')?.putImageData(toImageData(picture), 0, 0);
    };
    // The frame's report says why a file cannot be read.
    thumbnail(texture).then(show, () => show(undefined));
    return () => void (wanted = false);
  }, [JSON.stringify(texture), pictureEpoch.value]);
  return <canvas class="thumbnail" ref={canvas} width={1} height={1} aria-hidden="true" />;
}

function nameOf(texture: TextureValue): string {
  if (texture.kind === 'file') return fileName(texture.uri);
  return texture.kind === 'pattern' ? texture.pattern : 'None';
}

interface TextureButtonProps {
  label: string;
  texture: TextureValue | undefined;
  /** What an empty slot is called. */
  empty?: string;
  onChange: (texture: TextureValue | undefined) => void;
}

export function TextureButton({ label, texture, empty, onChange }: TextureButtonProps) {
  const choose = async () => {
    const chosen = await pick('texture', label);
    if (chosen) onChange(chosen === 'default' ? undefined : chosen);
  };
  const name = texture ? nameOf(texture) : empty;
  return (
    <button
      class="slot"
      aria-label={`${label}: ${name}`}
      title={`${name}\nClick to choose a picture`}
      onClick={() => void choose()}
    >
      {texture && <Thumbnail texture={texture} />}
      <span>{name}</span>
    </button>
  );
}

const orGrey = (value: MaterialValue | undefined) => (isTextureValue(value) ? value : GREY);

function suggestedPatterns({ normalMap, dimension }: TextureControl): TestPattern[] {
  if (normalMap) return ['normal-map'];
  return dimension.startsWith('cube') ? ['sky', 'checker'] : ['checker', 'noise', 'normal-map', 'ramp'];
}

interface SlotProps {
  control: TextureControl;
  label: string;
}

export function TextureField({ control, label }: SlotProps) {
  const texture = orGrey(valueOf(control.name));
  const set = (chosen: TextureValue | undefined) =>
    setPicture(control.name, chosen ?? orGrey(plan.value?.defaults[control.name]));
  return (
    <>
      <TextureButton label={label} texture={texture} onChange={set} />
      {texture.kind === 'color' &&
        suggestedPatterns(control).map((pattern) => (
          <button
            key={pattern}
            class="pattern"
            title={`Try ${pattern}`}
            aria-label={`Try ${pattern} as ${label}`}
            onClick={() => set({ kind: 'pattern', pattern })}
          >
            <Thumbnail texture={{ kind: 'pattern', pattern }} />
          </button>
        ))}
    </>
  );
}

/** For a picture that the user put in; a material's own pictures follow their import settings. */
function Sampling({ control, label }: SlotProps) {
  const texture = scene.value.values[control.name];
  if (!isTextureValue(texture) || texture.kind === 'color') return null;
  const { filter = 'bilinear', wrapU = 'repeat' } = { ...control.settings, ...texture.settings };
  const change = (changes: typeof texture.settings) =>
    setValue(control.name, { ...texture, settings: { ...texture.settings, ...changes } });
  return (
    <Row label="Sampling" detail>
      <Select
        label={`${label} filter`}
        value={filter}
        options={named(['point', 'bilinear', 'trilinear'] as const)}
        onChange={(chosen) => change({ filter: chosen })}
      />
      <Select
        label={`${label} wrap`}
        value={wrapU}
        options={named(['repeat', 'clamp', 'mirror', 'mirror-once'] as const)}
        onChange={(wrap) => change({ wrapU: wrap, wrapV: wrap })}
      />
    </Row>
  );
}

function ScaleOffset({ control, label }: SlotProps) {
  const name = tilingOf(control.name);
  const transform = vectorOf(valueOf(name), [1, 1, 0, 0]);
  const [tiling, offset] = [transform.slice(0, 2), transform.slice(2)];
  return (
    <>
      <Row label="Tiling" detail>
        <VectorField
          label={`${label} tiling`}
          value={tiling}
          onChange={(changed) => setValue(name, [...changed, ...offset])}
        />
      </Row>
      <Row label="Offset" detail>
        <VectorField
          label={`${label} offset`}
          value={offset}
          onChange={(changed) => setValue(name, [...tiling, ...changed])}
        />
      </Row>
    </>
  );
}

export function TextureDetails(slot: SlotProps) {
  const missing = report.value?.missingTextures[slot.control.name];
  return (
    <>
      {missing && (
        <p class="missing">
          <Icon name="warning" /> {missing}
        </p>
      )}
      <Sampling {...slot} />
      {slot.control.scaleOffset && <ScaleOffset {...slot} />}
    </>
  );
}
