import type { Note, TextureValue } from '../../../../renderer/src/plan';
import { warning } from '../../shader/notes';
import type { PreviewContext } from '../../shader/preview';
import { parentUri } from '../../text/uri';
import { foldersOf } from '../project/folders';

const PICTURE = /\.(?:png|jpe?g|tga)$/i;

/** The engine's own flat pictures, which no project holds. */
const ENGINE_DEFAULTS: readonly (readonly [RegExp, TextureValue & { kind: 'color' }])[] = [
  [/^materials\/default\/default_normal\./, { kind: 'color', color: [0.5, 0.5, 1, 1] }],
  [/^materials\/default\/default_rough\./, { kind: 'color', color: [0.5, 0.5, 0.5, 1] }],
  [
    /^materials\/default\/default_metal\.|^materials\/dev\/black_color\./,
    { kind: 'color', color: [0, 0, 0, 1] },
  ],
  [
    /^materials\/default\/default(?:_color|_ao|_trans)?\.|^materials\/dev\/white_color\./,
    { kind: 'color', color: [1, 1, 1, 1] },
  ],
];

/** Finds the pictures that a shader or material names by their path under `Assets`. */
export class Assets {
  private readonly missing = new Set<string>();

  constructor(private readonly context: PreviewContext) {}

  /** `near` is the URI of the file that names it. */
  picture(path: string, near: string): TextureValue | undefined {
    if (path === '') return undefined;
    const { project } = this.context;
    const folders = [...foldersOf(near, project).assets, parentUri(near) ?? []].flat();
    const uri = folders
      .map((folder) => project.locate(folder, path))
      .find((found) => found && this.context.mayLoad(found));
    if (uri !== undefined && PICTURE.test(uri)) return { kind: 'file', uri };
    const flat = ENGINE_DEFAULTS.find(([pattern]) => pattern.test(path.toLowerCase()))?.[1];
    if (!flat) this.missing.add(path);
    return flat;
  }

  get notes(): Note[] {
    return [...this.missing].map((path) =>
      warning(
        PICTURE.test(path)
          ? `The picture '${path}' is not in the workspace, so a stand-in is shown.`
          : `'${path}' is not a PNG, JPEG or TGA file, so a stand-in is shown.`,
      ),
    );
  }
}
