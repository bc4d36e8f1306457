import {
  type ImportSettings,
  isTextureValue,
  type MaterialValues,
  type Note,
  type TextureValue,
  tilingOf,
} from '../../../../../renderer/src/plan';
import type { Project } from '../../../shader/engine';
import { likeliestFirst, stemOf } from '../../../shader/materials';
import { isTexture, isVector, type Property, type ShaderModel } from '../../../shader/model';
import { warning } from '../../../shader/notes';
import { type PreviewContext, PreviewError } from '../../../shader/preview';
import { getOrAdd } from '../../../text/collections';
import type { SourceFile } from '../../../text/source';
import { fileNameOf } from '../../../text/uri';
import { assetByGuid, isReadablePicture, sharedLength } from './guids';
import { readImportSettings } from './import-settings';
import { inherit, type MaterialFile, readMaterialFile } from './material-file';
import { whyNotAsset } from './unity-yaml';

/** A material file, read for one shader. */
export interface Material extends MaterialFile {
  readonly uri: string;
  readonly values: MaterialValues;
  readonly notes: readonly Note[];
}

export interface Materials {
  /** The likeliest first. */
  readonly uris: readonly string[];
  readonly chosen: Material | undefined;
  /** The material that is drawn behind a sprite. */
  readonly backdrop: Material | undefined;
  readonly notes: readonly Note[];
}

const MAX_VARIANT_DEPTH = 16;

/** YAML is slow to parse, and these files do not change while a shader is typed. */
function cachedByFile<Value>(
  parse: (text: string) => Value,
): (file: SourceFile | undefined) => Value | undefined {
  const cache = new WeakMap<SourceFile, Value>();
  return (file) => file && getOrAdd(cache, file, () => parse(file.text));
}

const parsedMaterial = cachedByFile(readMaterialFile);
const parsedImportSettings = cachedByFile(readImportSettings);
const materialFault = cachedByFile((text) => whyNotAsset(text, 'Material'));
const importSettingsFault = cachedByFile((text) => whyNotAsset(text, 'TextureImporter'));

export function findMaterials(model: ShaderModel, context: PreviewContext): Materials {
  const materials = chooseMaterials(model, context);
  const values = [materials.chosen?.values, materials.backdrop?.values, context.choices.values];
  const pictures = values
    .flatMap((each) => Object.values(each ?? {}))
    .flatMap((value) => (isTextureValue(value) && value.kind === 'file' ? [value.uri] : []));
  const notes = [...new Set(pictures)].flatMap((uri) => {
    const meta = context.project.source(`${uri}.meta`);
    const fault = !parsedImportSettings(meta) && importSettingsFault(meta);
    return fault
      ? warning(`'${fileNameOf(uri)}.meta' cannot be read. ${fault} Default import settings are used.`)
      : [];
  });
  return { ...materials, notes: [...materials.notes, ...notes] };
}

function cannotRead(uri: string, { project }: PreviewContext): string {
  const fault = materialFault(project.source(uri));
  return `'${fileNameOf(uri)}' cannot be read as a Unity material in text form.${fault ? ` ${fault}` : ''}`;
}

function chooseMaterials({ file, properties }: ShaderModel, context: PreviewContext): Materials {
  const nearness = (uri: string) => sharedLength(uri, file.uri);
  const uris = likeliestFirst(context.materials, file.uri, (a, b) => nearness(b) - nearness(a));
  const asked = context.choices.material;
  const uri = asked === undefined ? uris[0] : asked;
  if (!uri) return { uris, chosen: undefined, backdrop: undefined, notes: [] };
  const chosen = loadMaterial(uri, properties, context);
  if (!chosen) {
    const message = cannotRead(uri, context);
    if (asked) throw new PreviewError(message);
    return {
      uris,
      chosen,
      backdrop: undefined,
      notes: [warning(`${message} The shader's defaults are used.`)],
    };
  }
  const behind = uris.find((each) => stemOf(each) === `${stemOf(uri)}backdrop`);
  const backdrop = behind === undefined ? undefined : loadMaterial(behind, properties, context);
  const backdropNotes =
    behind === undefined ? [] : (backdrop?.notes ?? [warning(cannotRead(behind, context))]);
  return { uris, chosen, backdrop, notes: [...chosen.notes, ...backdropNotes] };
}

function loadMaterial(
  uri: string,
  properties: readonly Property[],
  context: PreviewContext,
): Material | undefined {
  const notes: Note[] = [];
  const file = withParents(uri, context, notes, 0);
  if (!file) return undefined;
  const values: MaterialValues = {};
  for (const { name, type } of properties) {
    if (!isTexture(type)) {
      const value = isVector(type) ? file.vectors.get(name) : file.numbers.get(name);
      if (value !== undefined) values[name] = value;
      continue;
    }
    const slot = file.textures.get(name);
    if (slot) values[tilingOf(name)] = slot.scaleOffset;
    const texture = slot?.guid === undefined ? undefined : loadTexture(slot.guid, uri, context);
    if (typeof texture === 'object') values[name] = texture;
    else if (texture)
      notes.push(warning(`${name} in '${fileNameOf(uri)}' ${texture}, so its default is used.`));
  }
  return { ...file, uri, values, notes };
}

function withParents(
  uri: string,
  context: PreviewContext,
  notes: Note[],
  depth: number,
): MaterialFile | undefined {
  const file = parsedMaterial(context.project.source(uri));
  const parentUri =
    file?.parentGuid && depth < MAX_VARIANT_DEPTH && assetByGuid(file.parentGuid, uri, context);
  const parent = parentUri ? withParents(parentUri, context, notes, depth + 1) : undefined;
  if (parentUri && !parent)
    notes.push(warning(`${cannotRead(parentUri, context)} '${fileNameOf(uri)}' inherits nothing from it.`));
  return file && parent ? inherit(file, parent) : file;
}

/** The texture, or why there is none. */
function loadTexture(guid: string, material: string, context: PreviewContext): TextureValue | string {
  if (/^0{16}[def]0{15}$/.test(guid)) return "is one of the Unity editor's own textures";
  const uri = assetByGuid(guid, material, context);
  if (uri === undefined) return 'names a texture that is not in the workspace';
  if (!isReadablePicture(uri)) return `names '${fileNameOf(uri)}', which is not a PNG, JPEG or TGA file`;
  return { kind: 'file', uri, settings: importSettings(uri, context.project) };
}

export function importSettings(picture: string, project: Project): Partial<ImportSettings> | undefined {
  return parsedImportSettings(project.source(`${picture}.meta`));
}
