/** Where each texture variable's texels come from: packed slots, the frame, or a picture of the user's. */
import type {
  FrameTexture,
  Note,
  PackedChannels,
  Rgba,
  TextureControl,
  TextureInput,
  TextureValue,
} from '../../../../renderer/src/plan';
import type { Invocation } from '../../hlsl/written/calls';
import { information, warning } from '../../shader/notes';
import { textureShape } from '../../wgsl/texture-shape';
import { findSlot } from '../declarations';
import { nestedCall, wordOf } from '../syntax/calls';
import { isTexture, objectName } from '../variables';
import { packingOf } from '../vocabulary/statements';
import type { Assets } from './assets';
import { type Inspector, labelOf } from './inspector';
import type { PreviewStage, Variable } from './stage';

const FLAT_NORMAL: TextureValue = { kind: 'color', color: [0.5, 0.5, 1, 1] };
const LOSSLESS_PROCESSORS =
  /^(?:|None|NormalizeNormals|Inverse|\w+To(?:PowerOfTwo|MultipleOfFour)|Dilate\w+)$/i;

const isSrgb = (call: Invocation | undefined, index: number) =>
  /^srgb$/i.test(wordOf(call?.arguments[index]) ?? '');

export class Textures {
  readonly inputs: Record<string, TextureInput> = {};

  constructor(
    private readonly inspector: Inspector,
    private readonly assets: Assets,
    private readonly shader: string,
    private readonly notes: Note[],
  ) {}

  get readsScene(): boolean {
    return Object.values(this.inputs).some(({ kind }) => kind === 'frame');
  }

  add(variable: Variable, frame: FrameTexture | undefined): void {
    if (!isTexture(variable.symbol)) return;
    const channels = variable.annotations.filter(({ name }) => name.text === 'Channel');
    const decodes = Boolean(variable.stage.number(variable.argument('SrgbRead')));
    if (channels.length > 0) {
      this.addPacked(variable, channels, decodes);
    } else if (variable.isUsed && frame) {
      this.inputs[variable.name] = { kind: 'frame', texture: frame };
    } else if (variable.isUsed) {
      this.addSetFromCode(variable, decodes);
    }
  }

  private addSetFromCode(variable: Variable, srgb: boolean): void {
    const { name, attribute, symbol, stage } = variable;
    const file = this.assets.picture(stage.text(variable.argument('DefaultFile')) ?? '', this.shader);
    const pattern = /noise/i.test(name + attribute)
      ? 'noise'
      : /normal/i.test(name)
        ? 'normal-map'
        : 'uv-grid';
    const label = symbol.token.file.origin === 'library' ? (attribute ?? name) : labelOf(name);
    const { dimension } = textureShape(objectName(symbol.type));
    const control: TextureControl = {
      kind: 'texture',
      name,
      ...(attribute && { alias: attribute }),
      label,
      dimension,
      scaleOffset: false,
      settings: { srgb },
    };
    this.inspector.add(control, file ?? { kind: 'pattern', pattern }, 'Attributes,1000');
    if (!file)
      this.notes.push(
        information(`Code sets the texture '${attribute ?? name}', so a test pattern stands in.`),
      );
  }

  private addPacked({ name, stage }: Variable, channels: readonly Invocation[], decodes: boolean): void {
    const parts: PackedChannels[] = [];
    let srgb = decodes;
    for (const channel of channels) {
      const method = nestedCall(channel.arguments[1]);
      const slots = (method?.arguments ?? []).flatMap(
        (argument) => findSlot(stage.program, wordOf(argument)) ?? [],
      );
      const letters = wordOf(channel.arguments[0])?.toLowerCase();
      if (!method || !slots[0] || !letters) {
        this.warn(`A Channel of ${name} names no declared slot, so it stays empty.`);
        continue;
      }
      for (const slot of slots) this.addSlot(slot, stage);
      parts.push(...this.partsOf(letters, method.name.text, slots, stage));
      // The compiler converts from the slot's colour space to the channel's, and sampling may decode again.
      if (letters.includes('r'))
        srgb = Number(isSrgb(slots[0], 1)) - Number(isSrgb(channel, 2)) + Number(decodes) > 0;
    }
    this.inputs[name] = { kind: 'packed', parts, srgb };
  }

  private partsOf(
    channels: string,
    method: string,
    slots: readonly Invocation[],
    stage: PreviewStage,
  ): PackedChannels[] {
    const [from = '', second] = slots.map((slot) => wordOf(slot.arguments[0]));
    const invert = /^inverse$/i.test(stage.text(slots[0]?.arguments[3]) ?? '');
    const eachFrom = (letters: string, slot: string | undefined) =>
      slot === undefined ? [] : [...letters].map((letter) => ({ channels: letter, from: slot }));
    switch (packingOf(method)) {
      case 'invert':
        return [{ channels, from, invert: !invert }];
      case 'multiply':
        return [{ channels, from, invert, times: second }];
      case 'normal-roughness':
        return [
          { channels: channels.slice(0, 2), from, encode: 'hemi-octahedron' },
          ...eachFrom(channels.slice(2), second),
        ];
      case 'roughness':
        return eachFrom(channels, second ?? from);
      case undefined:
        this.warn(`${method} is not previewed, so ${from} is copied as it is.`);
    }
    return [{ channels, from, invert }];
  }

  private addSlot(slot: Invocation, stage: PreviewStage): void {
    const [name, , , processor, suffix, group, fallback] = slot.arguments;
    const [slotName = '', processorName = ''] = [wordOf(name), stage.text(processor)];
    if (!LOSSLESS_PROCESSORS.test(processorName))
      this.warn(`The ${processorName} processor of ${slotName} is not previewed.`);

    const given = nestedCall(fallback)?.arguments ?? [];
    const numbers = given.flatMap((argument) => stage.number(argument) ?? []);
    const path = stage.text(given.at(-1)) ?? '';
    const isNormalMap = /normal/i.test(processorName + stage.text(suffix) + slotName);
    const standIn: TextureValue = isNormalMap
      ? FLAT_NORMAL
      : { kind: 'pattern', pattern: isSrgb(slot, 1) ? 'uv-grid' : 'noise' };
    const value =
      this.assets.picture(path, this.shader) ?? (numbers.length > 0 ? flatTexture(numbers) : standIn);
    const { dimension } = textureShape(slot.name.text);
    const control: TextureControl = {
      kind: 'texture',
      name: slotName,
      label: labelOf(slotName),
      dimension,
      scaleOffset: false,
    };
    this.inspector.add(control, value, stage.text(group));
  }

  private warn(message: string): void {
    this.notes.push(warning(message));
  }
}

export function flatTexture([r = 0, ...rest]: readonly number[]): TextureValue {
  const color: Rgba = rest.length === 0 ? [r, r, r, 1] : [r, rest[0] ?? 0, rest[1] ?? 0, rest[2] ?? 1];
  return { kind: 'color', color };
}
