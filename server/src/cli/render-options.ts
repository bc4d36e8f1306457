/** The options of `sconce render`, parsed and checked. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../../../renderer/src/limits';
import { type ColorSpace, type MaterialValues, type Rgba, TEST_PATTERNS } from '../../../renderer/src/plan';
import {
  BACKDROP_NAMES,
  MESH_NAMES,
  type MeshChoice,
  type Scene,
  type Size,
  type Vector3,
} from '../../../renderer/src/scene';
import { fileUri, nodeFileSystem } from '../node/file-system';
import { type IncludeOptions, repeatable } from './open-workspace';

export interface RenderOptions extends IncludeOptions {
  output?: string;
  size: Size;
  mesh?: MeshChoice;
  pixel?: [number, number];
  background?: Rgba;
  backdrop?: (typeof BACKDROP_NAMES)[number];
  surroundings?: Scene['surroundings'];
  orbit?: [number, number];
  time?: number;
  set?: MaterialValues;
  /** A URI. */
  material?: string;
  keyword?: string[];
  light?: Vector3[];
  lightColor?: Vector3[];
  sun?: Vector3;
  colorSpace?: ColorSpace;
  pass?: string;
  instances?: number;
  buffer?: string;
  /** The line counts from 0. */
  show?: { line: number; name?: string };
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function numbersIn(text: string): number[] | undefined {
  const words = text.split(',').map((word) => word.trim());
  const isNumeric = words.every((word) => NUMBER.test(word) && Number.isFinite(Number(word)));
  return isNumeric ? words.map(Number) : undefined;
}

/** `form` is how the value is written, such as `X,Y`. */
function parseNumbers(text: string, form: string): number[] {
  const numbers = numbersIn(text);
  if (numbers?.length !== form.split(',').length)
    throw new InvalidArgumentError(`Write it as ${form}, in numbers.`);
  return numbers;
}

function parseVector(text: string, form = 'X,Y,Z'): Vector3 {
  const [x = 0, y = 0, z = 0] = parseNumbers(text, form);
  return [x, y, z];
}

function parsePixel(text: string): [number, number] {
  const [x = 0, y = 0] = parseNumbers(text, 'X,Y');
  if (![x, y].every((value) => Number.isInteger(value) && value >= 0)) {
    throw new InvalidArgumentError('Pixels are whole numbers from 0.');
  }
  return [x, y];
}

function parseBackground(text: string): Rgba {
  const [red = 0, green = 0, blue = 0, alpha = 1] = parseNumbers(
    text,
    numbersIn(text)?.length === 3 ? 'R,G,B' : 'R,G,B,A',
  );
  return [red, green, blue, alpha];
}

function parseSize(text: string): Size {
  const [width = 0, height = 0] = /^(\d+)x(\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  const { max } = LIMITS.frameSize;
  if (Math.min(width, height) < 1 || Math.max(width, height) > max) {
    throw new InvalidArgumentError(`Write it as WxH, each from 1 to the limit of ${max}.`);
  }
  return { width, height };
}

function parseInstances(text: string): number {
  const { max } = LIMITS.instances;
  if (!/^[1-9]\d*$/.test(text) || Number(text) > max)
    throw new InvalidArgumentError(`Write a number from 1 to ${max}.`);
  return Number(text);
}

function parseFile(path: string, otherwise = 'There is no such file.'): string {
  const uri = fileUri(path);
  if (nodeFileSystem.kind(uri) !== 'file') throw new InvalidArgumentError(otherwise);
  return uri;
}

/** A slip such as `-o water.shader` must not cost the user a file. */
function parseOutput(path: string): string {
  const existing = /\.png$/i.test(path) ? undefined : nodeFileSystem.readBytes(fileUri(path));
  if (existing?.length && String.fromCharCode(...existing.subarray(1, 4)) !== 'PNG')
    throw new InvalidArgumentError('That file exists and is not a PNG, so it is left as it is.');
  return path;
}

function parseMesh(text: string): MeshChoice {
  const name = MESH_NAMES.find((each) => each === text.toLowerCase());
  return name ?? { uri: parseFile(text, `It is neither a file nor one of ${MESH_NAMES.join(', ')}.`) };
}

function parseValue(text: string, earlier: MaterialValues = {}): MaterialValues {
  const [, name, written] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !written) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  const numbers = numbersIn(written);
  if (numbers) return { ...earlier, [name]: numbers.length === 1 ? Number(written) : numbers };
  const pattern = TEST_PATTERNS.find((each) => each === written);
  if (pattern) return { ...earlier, [name]: { kind: 'pattern', pattern } };
  const uri = parseFile(
    written,
    `The value is not a number, a list of numbers, a file or one of ${TEST_PATTERNS.join(', ')}.`,
  );
  return { ...earlier, [name]: { kind: 'file', uri } };
}

function parseShow(text: string): RenderOptions['show'] {
  const [, line, name] = /^([1-9]\d*)(?::(.+))?$/.exec(text) ?? [];
  if (!line) throw new InvalidArgumentError('Write it as LINE or LINE:NAME. Lines start at 1.');
  return { line: Number(line) - 1, name };
}

export function addRenderOptions(command: Command): Command {
  const size = new Option('--size <WxH>', 'the size in pixels').argParser(parseSize);
  return command
    .option('-o, --output <FILE.png>', 'write the picture to this file', parseOutput)
    .addOption(size.default({ width: 512, height: 512 }, '512x512'))
    .option(
      '--mesh <NAME|FILE>',
      `${MESH_NAMES.join(', ')}, or a glTF, GLB or OBJ file; quad fills the frame`,
      parseMesh,
    )
    .option(
      '--pixel <X,Y>',
      'print the value of this pixel, before display encoding; 0,0 is the top left',
      parsePixel,
    )
    .option('--background <R,G,B,A>', 'a plain linear colour in place of the backdrop', parseBackground)
    .addOption(
      new Option('--backdrop <NAME>', 'what is behind the scene')
        .choices(BACKDROP_NAMES)
        .conflicts('background'),
    )
    .addOption(
      new Option('--surroundings <NAME>', 'what stands around the mesh').choices(['none', 'ground', 'props']),
    )
    .option('--orbit <YAW,PITCH>', "the camera's angles in degrees", (text) =>
      parseNumbers(text, 'YAW,PITCH'),
    )
    .option(
      '--time <SECONDS>',
      'the time that the shader sees (default: 0)',
      (text) => parseNumbers(text, 'SECONDS')[0],
    )
    .option(
      '--set <NAME=VALUE>',
      'a number, a,b,c,d, a picture file or a test pattern (repeatable)',
      parseValue,
    )
    .option('--material <FILE>', 'a .mat or .vmat file', (path) => parseFile(path))
    .option('--keyword <NAME>', 'a keyword or combo to turn on (repeatable)', repeatable(String))
    .option(
      '--light <X,Y,Z>',
      "a point light, in the engine's world space (repeatable)",
      repeatable(parseVector),
    )
    .option(
      '--light-color <R,G,B>',
      "that light's sRGB colour (repeatable)",
      repeatable((text) => parseVector(text, 'R,G,B')),
    )
    .option('--sun <X,Y,Z>', 'the direction towards the sun; 0,0,0 turns it off', (text) => parseVector(text))
    .addOption(
      new Option('--color-space <NAME>', "default: the project's, else linear").choices(['linear', 'gamma']),
    )
    .option('--pass <NAME|INDEX>', 'the pass of an image effect, or the kernel of a compute shader')
    .option('--instances <COUNT>', 'how many instances to draw', parseInstances)
    .option('--buffer <NAME>', 'print a buffer that the kernel wrote, as JSON')
    .option(
      '--show <LINE[:NAME]>',
      'draw what this line computes, or a variable after it, in place of the colour',
      parseShow,
    );
}
