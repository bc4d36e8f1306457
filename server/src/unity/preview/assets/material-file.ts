import type { MaterialFormat } from '../../../shader/engine';
import { guidIn } from '../../../text/meta-file';
import { entryPattern, removalOfEntry } from './material-entries';
import { type AssetNode, readAsset } from './unity-yaml';

export interface TextureSlot {
  /** Undefined for an empty slot. */
  readonly guid: string | undefined;
  readonly scaleOffset: number[];
}

/** A `.mat` file. It may hold values for properties that its shader no longer has. */
export interface MaterialFile {
  /** The material that this one is a variant of. */
  readonly parentGuid: string | undefined;
  readonly keywords: readonly string[];
  readonly queue: number | undefined;
  /** `LightMode` values, in upper case. */
  readonly disabledPasses: readonly string[];
  readonly numbers: ReadonlyMap<string, number>;
  readonly vectors: ReadonlyMap<string, number[]>;
  readonly textures: ReadonlyMap<string, TextureSlot>;
}

/** A material names its shader by the GUID in the shader's `.meta` file. */
export const MATERIAL_FORMAT: MaterialFormat = {
  ending: '.mat',
  shaderReference: (material) => /^ *m_Shader:[^}]*guid: *(\w+)/m.exec(material)?.[1],
  matcher(shader, project) {
    const guid = guidIn(project.source(`${shader.uri}.meta`)?.text);
    return guid === undefined ? undefined : (reference) => reference === guid;
  },
  entryPattern,
  removalOf: removalOfEntry,
  clips: {
    endings: ['.anim', '.playable'],
    curvePattern: (word) => new RegExp(`(?<=\\battribute: material(?:\\[\\d+\\])?\\.)${word}\\b`, 'g'),
  },
};

export function readMaterialFile(text: string): MaterialFile | undefined {
  const material = readAsset(text, 'Material');
  if (!material) return undefined;
  const saved = material.get('m_SavedProperties');
  const read = <Value>(list: string, convert: (node: AssetNode) => Value) =>
    savedValues(saved.get(list)).map(([name, node]) => [name, convert(node)] as const);
  const toNumber = (node: AssetNode) => node.number ?? 0;
  const queue = material.get('m_CustomRenderQueue').number ?? -1;
  return {
    parentGuid: material.get('m_Parent').get('guid').text,
    keywords: ['m_ValidKeywords', 'm_InvalidKeywords', 'm_ShaderKeywords'].flatMap((key) =>
      words(material.get(key)),
    ),
    queue: queue < 0 ? undefined : queue,
    disabledPasses: words(material.get('disabledShaderPasses')).map((mode) => mode.toUpperCase()),
    numbers: new Map([...read('m_Floats', toNumber), ...read('m_Ints', toNumber)]),
    vectors: new Map(read('m_Colors', (node) => [...'rgba'].map((channel) => toNumber(node.get(channel))))),
    textures: new Map(read('m_TexEnvs', textureSlot)),
  };
}

/** A variant's own values over its parent's. */
export function inherit(variant: MaterialFile, parent: MaterialFile): MaterialFile {
  return {
    ...variant,
    parentGuid: parent.parentGuid,
    numbers: new Map([...parent.numbers, ...variant.numbers]),
    vectors: new Map([...parent.vectors, ...variant.vectors]),
    textures: new Map([...parent.textures, ...variant.textures]),
  };
}

/** Since Unity 5.6 a value is `NAME: value`. Before, it was `first: {name}` and `second`, once inside `data`. */
function savedValues(list: AssetNode): [string, AssetNode][] {
  const records = list.items.length > 0 ? list.items : list.entries.map(([, node]) => node);
  return records.flatMap((record): [string, AssetNode][] => {
    const oldName = record.get('first').get('name').text;
    return oldName === undefined ? record.entries : [[oldName, record.get('second')]];
  });
}

function textureSlot(node: AssetNode): TextureSlot {
  const pair = (key: string, otherwise: number) =>
    [...'xy'].map((axis) => node.get(key).get(axis).number ?? otherwise);
  return {
    guid: node.get('m_Texture').get('guid').text,
    scaleOffset: [...pair('m_Scale', 1), ...pair('m_Offset', 0)],
  };
}

function words(node: AssetNode): string[] {
  return [node, ...node.items].flatMap((item) => item.text?.split(/\s+/) ?? []).filter(Boolean);
}
