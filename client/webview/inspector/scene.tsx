import { conventionsOf, LIMITS } from '../../../renderer/src';
import type { RenderPlan } from '../../../renderer/src/plan';
import { BACKDROP_NAMES, type Backdrop, type Fog } from '../../../renderer/src/scene';
import { changeChoices, changePart, changeScene, resetScene } from '../edits';
import { pick } from '../host';
import { initialScene, scene, state } from '../store';
import { IconButton } from '../ui/buttons';
import { Checkbox, ColorField, named, NumberField, Select, Slider } from '../ui/fields';
import { Row, Section } from '../ui/layout';

const KINDS = [
  { label: 'Surface', value: 'surface' },
  { label: 'Sprite', value: 'sprite' },
  { label: 'Skybox', value: 'skybox' },
  { label: 'Image effect', value: 'effect' },
] as const;

const SURROUNDINGS = [
  { label: 'Nothing', value: 'none' },
  { label: 'Ground', value: 'ground' },
  { label: 'Ground and props', value: 'props' },
] as const;

const automatic = (inForce: string | undefined) => ({
  label: inForce ? `Automatic (${inForce})` : 'Automatic',
  value: undefined,
});

async function chooseBackdrop(kind: Backdrop['kind']): Promise<void> {
  if (kind === 'wall') return resetScene('backdrop');
  if (kind === 'color') return changeScene({ backdrop: { kind, color: [0, 0, 0, 1] } });
  if (kind !== 'image') return changeScene({ backdrop: { kind } });
  const texture = await pick('texture', 'Backdrop');
  if (texture === 'default') resetScene('backdrop');
  else if (texture) changeScene({ backdrop: { kind, texture } });
}

function BackdropRow() {
  const { backdrop } = scene.value;
  const wall = named(initialScene.value.backdrop.kind === 'wall' ? (['wall'] as const) : []);
  const options = [
    ...wall,
    ...named(BACKDROP_NAMES),
    { label: 'Colour', value: 'color' },
    { label: 'Picture…', value: 'image' },
  ] as const;
  return (
    <Row label="Backdrop" onReset={state.value.scene.backdrop && (() => resetScene('backdrop'))}>
      <Select<Backdrop['kind']>
        label="Backdrop"
        value={backdrop.kind}
        options={options}
        onChange={(kind) => void chooseBackdrop(kind)}
      />
      {backdrop.kind === 'color' && (
        <ColorField
          label="Backdrop colour"
          value={backdrop.color}
          onChange={(rgb) => changeScene({ backdrop: { kind: 'color', color: [...rgb, 1] } })}
        />
      )}
    </Row>
  );
}

/** Fog that a keyword turns on has its switch among the keywords. */
function FogRows({ plan }: { plan: RenderPlan }) {
  const { unit, fog: fogSource } = conventionsOf(plan);
  const hasSwitch = fogSource === 'by-uniform';
  const fog = hasSwitch || initialScene.value.fog ? scene.value.fog : undefined;
  if (fog === undefined) return null;
  const usual: Fog = { color: [0.6, 0.65, 0.7], start: 0, end: 6 * unit, density: 0.25 };
  const change = (changes: Partial<Fog>) => changeScene({ fog: { ...(fog ?? usual), ...changes } });
  const amounts = named<'start' | 'end' | 'density'>(
    hasSwitch ? ['start', 'end'] : ['start', 'end', 'density'],
  );
  return (
    <>
      <Row label="Fog">
        {hasSwitch && (
          <Checkbox
            label="Fog"
            value={fog !== null}
            onChange={(on) => changeScene({ fog: on ? usual : null })}
          />
        )}
        {fog && <ColorField label="Fog colour" value={fog.color} onChange={(color) => change({ color })} />}
      </Row>
      {fog &&
        amounts.map(({ label, value: key }) => (
          <Row key={key} label={label} detail>
            <Slider
              label={`Fog ${key}`}
              value={fog[key]}
              range={{ min: 0, max: key === 'density' ? 1 : 20 * unit }}
              open
              onChange={(value) => change({ [key]: value })}
            />
          </Row>
        ))}
    </>
  );
}

function SunRows() {
  const { sun } = scene.value;
  return (
    <>
      <Row label="Sun" onReset={state.value.scene.sun && (() => resetScene('sun'))}>
        <ColorField label="Sun colour" value={sun.color} onChange={(color) => changePart('sun', { color })} />
      </Row>
      <Row label="Intensity" detail>
        <Slider
          label="Sun intensity"
          value={sun.intensity}
          range={{ min: 0, max: 4 }}
          open
          onChange={(intensity) => changePart('sun', { intensity })}
        />
      </Row>
      <Row label="Shadows" detail>
        <Checkbox
          label="Shadows"
          value={sun.shadows}
          onChange={(shadows) => changePart('sun', { shadows })}
        />
      </Row>
    </>
  );
}

function MeshRows({ plan }: { plan: RenderPlan }) {
  const { surroundings, ambient, instances } = scene.value;
  return (
    <>
      <BackdropRow />
      <Row label="Surroundings">
        <Select
          label="Surroundings"
          value={surroundings}
          options={SURROUNDINGS}
          onChange={(chosen) => changeScene({ surroundings: chosen })}
        />
      </Row>
      <Row label="Ambient light">
        <Slider
          label="Ambient light"
          value={ambient}
          range={{ min: 0, max: 2 }}
          open
          onChange={(value) => changeScene({ ambient: value })}
        />
      </Row>
      <FogRows plan={plan} />
      <Row label="Instances">
        <NumberField
          label="Instances"
          value={instances}
          integer
          range={{ min: 1, max: LIMITS.instances.max }}
          onChange={(count) => changeScene({ instances: count })}
        />
      </Row>
    </>
  );
}

/** Also shown without a plan, since one of these choices may be why there is none. */
export function SceneSection({ plan }: { plan: RenderPlan | undefined }) {
  const { kind, colorSpace, material } = state.value;
  const reset = () => {
    resetScene(
      'mesh',
      'fillFrame',
      'camera',
      'sun',
      'ambient',
      'fog',
      'backdrop',
      'surroundings',
      'instances',
      'antialias',
    );
    changeChoices({ kind: undefined, colorSpace: undefined, material: plan ? material : undefined });
  };
  const guessed = KINDS.find(({ value }) => !kind && value === plan?.kind)?.label.toLowerCase();
  return (
    <Section
      title="Scene"
      initiallyOpen={false}
      actions={<IconButton icon="discard" label="Reset the scene" onClick={reset} />}
    >
      <Row label="Draw as">
        <Select
          label="Draw as"
          value={kind}
          options={[automatic(guessed), ...KINDS]}
          onChange={(chosen) => changeChoices({ kind: chosen })}
        />
      </Row>
      {conventionsOf(plan).hasGammaSpace && (
        <Row label="Colour space">
          <Select
            label="Colour space"
            value={colorSpace}
            options={[
              automatic(colorSpace ? undefined : plan?.colorSpace),
              ...named(['linear', 'gamma'] as const),
            ]}
            onChange={(chosen) => changeChoices({ colorSpace: chosen })}
          />
        </Row>
      )}
      {plan && <SunRows />}
      {(plan?.kind === 'surface' || plan?.kind === 'sprite') && <MeshRows plan={plan} />}
      <Row label="Smooth edges">
        <Checkbox
          label="Smooth edges"
          value={scene.value.antialias}
          onChange={(antialias) => changeScene({ antialias })}
        />
      </Row>
    </Section>
  );
}
