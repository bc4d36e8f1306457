import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { encode } from 'fast-png';
import {
  conventionsOf,
  formatReading,
  bindingsOf,
  isTextureValue,
  type MaterialValues,
  messageOf,
  type Note,
  type Picture,
  readsMatrix,
  Renderer,
  RenderError,
  type RenderPlan,
  type Scene,
} from '../../../renderer/src';
import { pickedTexture } from '../preview';
import type { PreviewParams, PreviewSuccess } from '../preview/protocol';
import { nodeFileSystem } from '../node/file-system';
import { writeWholeFile } from '../node/write-whole-file';
import { information, warning } from '../shader/notes';
import type { Workspace } from '../workspace/workspace';
import { CommandFailure, EXIT_FAULTY_INPUT, EXIT_WRONG_CALL } from './failure';
import { openDevice } from './gpu';
import { cannotBeRead, openShader } from './open-workspace';
import { describeProblem, planOrFail, printNotes } from './plan';
import type { RenderOptions } from './render-options';
import { sceneFor, withoutAliases } from './render-scene';

export async function renderShader(path: string, options: RenderOptions): Promise<void> {
  const { pixel, size } = options;
  if (pixel && (pixel[0] >= size.width || pixel[1] >= size.height)) {
    throw new CommandFailure(
      `The pixel ${pixel.join()} is outside the ${size.width}x${size.height} frame.`,
      EXIT_WRONG_CALL,
    );
  }
  const { workspace, file } = await openShader(path, options);
  const given = withImportSettings(workspace, file.uri, options.set ?? {});
  const { plan, files } = planFor(workspace, file.uri, options, given);
  const values = withoutAliases(plan, given);
  const scene = sceneFor(plan, options, values);
  printNotes([...plan.notes, ...unusedValues(plan, values)]);

  const device = await openDevice();
  const picked = Object.values(values).flatMap((value) =>
    isTextureValue(value) && value.kind === 'file' ? [value.uri] : [],
  );
  const meshFolder = typeof options.mesh === 'object' && options.mesh.uri.replace(/[^/]*$/, '');
  const mayRead = (uri: string) =>
    [...files, ...picked].includes(uri) || (meshFolder !== false && uri.startsWith(meshFolder));
  const renderer = new Renderer(device, { readFile: (uri) => readFile(uri, mayRead(uri)) });
  try {
    await draw(renderer, plan, scene, options);
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    const { message, origin } = error;
    const start = origin?.source;
    const location = start && { uri: start.uri, range: { start, end: start } };
    const text = location ? describeProblem({ message, location }) : `${path}: ${message}`;
    throw new CommandFailure(text, EXIT_FAULTY_INPUT);
  } finally {
    renderer.dispose();
    device.destroy();
  }
}

async function draw(
  renderer: Renderer,
  plan: RenderPlan,
  scene: Scene,
  options: RenderOptions,
): Promise<void> {
  const { pixel, output, buffer, show } = options;
  await renderer.load(plan);
  const report = await renderer.render(scene, options.size);
  const unusable = Object.keys(scene.values).find((name) => Object.hasOwn(report.missingTextures, name));
  if (unusable) throw new RenderError(report.missingTextures[unusable] ?? unusable);
  const { buffers } = report.outputs;
  if (buffer !== undefined && !buffers.includes(buffer)) {
    const written = buffers.length > 0 ? `It writes ${buffers.join(', ')}.` : 'It writes none.';
    throw new CommandFailure(`The shader writes no buffer '${buffer}'. ${written}`, EXIT_WRONG_CALL);
  }
  printNotes(report.notes);

  if (output !== undefined) await writePng(output, await renderer.readPicture());
  if (pixel) {
    const value = await (show ? renderer.readValue(...pixel) : renderer.readPixel(...pixel));
    if (!value) printNotes([information('This pixel never reaches the line.')]);
    else if (!value.every(Number.isFinite)) printNotes([warning(`JSON cannot hold ${value.join(', ')}.`)]);
    if (value) printNotes(await notesOnPixel(renderer, pixel, show !== undefined));
    process.stdout.write(`${JSON.stringify(value ?? null)}\n`);
  }
  if (buffer !== undefined)
    process.stdout.write(`${JSON.stringify(await renderer.readBuffer(buffer, Infinity))}\n`);
  if (output === undefined && !pixel && buffer === undefined) {
    printNotes([information('The shader renders. Add -o FILE.png to keep the picture.')]);
  }
}

/** The JSON is always four floats, which does not tell a value's type or what a kernel wrote. */
async function notesOnPixel(
  renderer: Renderer,
  [x, y]: [number, number],
  showsValue: boolean,
): Promise<Note[]> {
  const reading = await renderer.inspectPixel(x, y);
  if (!reading || !(showsValue || reading.element || reading.isRounded)) return [];
  return [information(formatReading(x, y, reading))];
}

function withImportSettings(workspace: Workspace, shader: string, values: MaterialValues): MaterialValues {
  const entries = Object.entries(values).map(([name, value]) => {
    const isFile = isTextureValue(value) && value.kind === 'file';
    return [name, isFile ? pickedTexture(workspace, { shader, uri: value.uri }) : value] as const;
  });
  return Object.fromEntries(entries);
}

function planFor(
  workspace: Workspace,
  uri: string,
  options: RenderOptions,
  values: MaterialValues,
): PreviewSuccess {
  const choices = {
    keywords: options.keyword,
    values,
    material: options.material,
    colorSpace: options.colorSpace,
  };
  const params: PreviewParams = {
    uri,
    choices,
    inspect: options.show && { kind: 'line', uri, ...options.show },
  };
  let result = planOrFail(workspace, params);
  if (options.mesh !== undefined && canGoOnMesh(result.plan)) {
    result = planOrFail(workspace, { ...params, choices: { ...choices, kind: 'surface' } });
  }
  if (result.inspected && 'problem' in result.inspected)
    throw new CommandFailure(result.inspected.problem, EXIT_FAULTY_INPUT);
  return result;
}

/** Whether to honour a mesh that is asked for, although the shader was taken for a skybox or an image effect. */
function canGoOnMesh({ kind, conventions, passes }: RenderPlan): boolean {
  const needsNoMesh = passes.some(
    (pass) => pass.role === 'draw' && (pass.vertexCount !== undefined || !readsMatrix(pass.vertex)),
  );
  const { drawsAnyShaderOnMesh } = conventionsOf({ conventions });
  return (kind === 'skybox' || kind === 'effect') && drawsAnyShaderOnMesh && !needsNoMesh;
}

function unusedValues(plan: RenderPlan, values: MaterialValues): Note[] {
  const bindings = plan.passes.flatMap(bindingsOf);
  const variables = bindings.flatMap((binding): { name: string }[] =>
    binding.kind === 'uniforms' ? binding.fields : [binding],
  );
  const known = new Set([...plan.controls, ...variables].map(({ name }) => name));
  return Object.keys(values)
    .filter((name) => !known.has(name))
    .map((name) => warning(`--set ${name} changes nothing: the shader reads no such value.`));
}

function readFile(uri: string, isAllowed: boolean): Promise<Uint8Array> {
  const bytes = isAllowed ? nodeFileSystem.readBytes(uri) : undefined;
  if (bytes) return Promise.resolve(bytes);
  return Promise.reject(
    new Error(
      isAllowed ? `The file ${cannotBeRead(uri)}` : 'The file is outside the folders that may be read.',
    ),
  );
}

async function writePng(path: string, picture: Picture): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    writeWholeFile(path, encode(picture));
  } catch (error) {
    throw new CommandFailure(`Cannot write '${path}': ${messageOf(error)}`, EXIT_WRONG_CALL);
  }
}
