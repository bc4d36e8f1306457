/** What only the compiled stages tell: which textures, samplers and script-set values a shader really reads. */
import { isFilledByUnity } from '../../../../renderer/src/conventions/unity-variables';
import {
  type Binding,
  type BufferField,
  type Control,
  type Note,
  type RenderPlan,
  splitTextureSuffix,
} from '../../../../renderer/src/plan';
import type { Program } from '../../hlsl/program';
import { information, warning } from '../../shader/notes';
import type { Drawing } from '../../shader/preview';
import { samplerFromName } from './samplers';

const SCRIPT_GROUP = 'Set by scripts';
const MAX_NAMES_IN_NOTE = 6;

export function samplersOf(
  bindings: readonly Binding[],
  programs: readonly Program[],
): RenderPlan['samplers'] {
  const isTexture = (name: string) =>
    programs.some((program) =>
      program.lookup(name).some((symbol) => symbol.kind === 'variable' && symbol.type.kind === 'object'),
    );
  const samplers = bindings.flatMap((binding) => {
    const input = binding.kind === 'sampler' && !binding.texture && samplerFromName(binding.name, isTexture);
    return input ? [[binding.name, input] as const] : [];
  });
  return Object.fromEntries(samplers);
}

/** A variable without a property is zero until a script sets it. Here the user plays the script. */
export function withScriptValues(
  drawing: Drawing,
  bindings: readonly Binding[],
  programs: readonly Program[],
): Drawing {
  const provided = new Set([
    ...Object.keys(drawing.defaults),
    ...Object.keys(drawing.textures ?? {}),
    ...drawing.passes.flatMap((pass) => (pass.role === 'grab' ? [pass.texture] : [])),
    ...bindings.flatMap(({ kind, name }) => (kind === 'storage-texture' ? [name] : [])),
  ]);
  const isScriptSet = (name: string) =>
    !provided.has(name) &&
    !isFilledByUnity(name) &&
    !splitTextureSuffix(name) &&
    programs.some((program) => program.lookup(name.replace(/[.[].*/, ''))[0]?.token.file.origin === 'user');

  const controls = new Map<string, Control | undefined>();
  const initialised = new Set<string>();
  for (const binding of bindings) {
    if (binding.kind === 'texture' && isScriptSet(binding.name)) {
      const { name, dimension } = binding;
      controls.set(name, {
        name,
        label: name,
        group: SCRIPT_GROUP,
        kind: 'texture',
        dimension,
        scaleOffset: false,
      });
    }
    for (const field of binding.kind === 'uniforms'
      ? binding.fields.filter(({ name }) => isScriptSet(name))
      : []) {
      controls.set(field.name, controlOf(field));
      if (field.initial?.some(Boolean)) initialised.add(field.name);
    }
  }
  const added = [...controls.values()].filter((control) => control !== undefined);
  return {
    ...drawing,
    controls: [...drawing.controls, ...added],
    defaults: {
      ...drawing.defaults,
      // A default wins over the initialiser, which Unity ignores.
      ...Object.fromEntries([...initialised].map((name) => [name, 0])),
      ...Object.fromEntries(added.map((control) => [control.name, unsetValue(control)])),
    },
    notes: [...drawing.notes, ...scriptNotes([...controls.keys()], [...initialised])],
  };
}

function controlOf({ name, scalar, rows, columns, array }: BufferField): Control | undefined {
  if (array || rows > 1) return undefined;
  const common = { name, label: name, group: SCRIPT_GROUP };
  const integer = scalar !== 'float';
  if (columns > 1) return { ...common, kind: 'vector', components: columns, integer };
  return scalar === 'bool' ? { ...common, kind: 'toggle' } : { ...common, kind: 'number', integer };
}

function unsetValue(control: Control): RenderPlan['defaults'][string] {
  if (control.kind === 'texture') return { kind: 'color', color: [0.5, 0.5, 0.5, 0.5], srgb: true };
  return control.kind === 'vector' ? Array<number>(control.components).fill(0) : 0;
}

function scriptNotes(unset: readonly string[], initialised: readonly string[]): Note[] {
  const list = (names: readonly string[]) =>
    names.slice(0, MAX_NAMES_IN_NOTE).join(', ') +
    (names.length > MAX_NAMES_IN_NOTE ? ` and ${names.length - MAX_NAMES_IN_NOTE} more` : '');
  const notes: Note[] = [];
  if (unset.length > 0) {
    const message = `In Unity a script sets ${list(unset)}. Until they are set here, numbers are zero and textures grey.`;
    notes.push(information(message));
  }
  if (initialised.length > 0) {
    const message = `Unity ignores the initial value of ${list(initialised)}. Write 'static const' to keep it.`;
    notes.push(warning(message));
  }
  return notes;
}
