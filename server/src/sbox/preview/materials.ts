/** Turns a `.vmat` file into material values. */
import type { Control, MaterialValue, MaterialValues } from '../../../../renderer/src/plan';
import { type PreviewContext, PreviewError } from '../../shader/preview';
import { fileNameOf } from '../../text/uri';
import type { Assets } from './assets';
import { type MaterialFile, numbersIn, readMaterialFile } from './material-file';
import { flatTexture } from './textures';

export interface Material extends MaterialFile {
  readonly uri: string;
}

export function loadMaterial(uri: string, context: PreviewContext): Material {
  const source = context.mayLoad(uri) ? context.project.source(uri) : undefined;
  if (!source) throw new PreviewError(`The material '${fileNameOf(uri)}' cannot be read.`);
  const material = readMaterialFile(source.text);
  if (!material) throw new PreviewError(`'${source.name}' is not an s&box material: it names no shader.`);
  return { ...material, uri };
}

export function materialValues(
  material: Material,
  controls: readonly Control[],
  assets: Assets,
): MaterialValues {
  const values: MaterialValues = {};
  for (const control of controls) {
    const written = material.entries.get(control.name.toLowerCase());
    const value =
      written === undefined
        ? undefined
        : valueOf(control, written, () => assets.picture(written, material.uri));
    if (value !== undefined) values[control.name] = value;
  }
  return values;
}

function valueOf(
  control: Control,
  written: string,
  picture: () => MaterialValue | undefined,
): MaterialValue | undefined {
  const numbers = numbersIn(written);
  if (control.kind === 'texture') return numbers ? flatTexture(numbers) : picture();
  if (control.kind === 'color') return numbers && (control.noAlpha ? numbers.slice(0, 3) : numbers);
  return control.kind === 'vector' ? numbers?.slice(0, control.components) : numbers?.[0];
}
