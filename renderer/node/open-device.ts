/** The search for an adapter outside a browser, shared by `sconce render` and the preview's GPU process. */
import { requestDevice } from '../src/gpu/device';
import { messageOf } from '../src/report';
import { loadDawn, NoDeviceError } from './dawn';
import { hasSystemDriver, provideLoader, softwareDrivers } from './vulkan';

interface Candidate {
  /** A Vulkan driver to use in place of the system's or the user's choice. */
  driver?: string;
  options?: GPURequestAdapterOptions;
}

const ADVICE =
  process.platform === 'linux'
    ? "Install your graphics card's Vulkan driver, or Chrome or Chromium, which bring a software one " +
      '("apt-get install chromium"). VK_ICD_FILENAMES can name any other.'
    : 'WebGPU needs Direct3D 12 on Windows and Metal on macOS. Update the graphics driver.';

/** The process aborts if an instance of Dawn is collected while its devices are in use. */
const instances: GPU[] = [];
let lastFound: { instance: GPU; candidate: Candidate } | undefined;

function candidates(softwareOnly: boolean, editor: string): Candidate[] {
  const system: Candidate = {};
  const fallback: Candidate = { options: { forceFallbackAdapter: true } };
  if (process.platform !== 'linux') return softwareOnly ? [fallback] : [system, fallback];
  const software = softwareDrivers(editor).map((driver) => ({ driver }));
  if (softwareOnly) return software;
  if (process.env.VK_ICD_FILENAMES ?? process.env.VK_DRIVER_FILES) return [system];
  // Dawn prints warnings when it finds no driver, so the system goes last when it seems to have none.
  return hasSystemDriver() ? [system, ...software] : [...software, system];
}

/** Vulkan's loader takes its driver from the environment, and prefers the newer of the two names. */
function chooseDriver(driver: string | undefined, original: NodeJS.ProcessEnv): void {
  for (const name of ['VK_ICD_FILENAMES', 'VK_DRIVER_FILES']) {
    const value = driver ?? original[name];
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/**
 * A hardware device if there is one, else a software one. Destroy it when done. Throws `NoDeviceError`.
 * A software driver is first looked for beside the executable `editor`.
 */
export async function openDawnDevice({
  softwareOnly = false,
  editor = process.execPath,
} = {}): Promise<GPUDevice> {
  const dawn = await loadDawn();
  const again = lastFound && (await requestDevice(lastFound.instance, lastFound.candidate.options));
  if (again) return again;

  if (process.platform === 'linux') provideLoader(editor);
  const environment = { ...process.env };
  let refusal = '';
  for (const candidate of candidates(softwareOnly, editor)) {
    chooseDriver(candidate.driver, environment);
    const instance = dawn.create([]);
    instances.push(instance);
    try {
      const device = await requestDevice(instance, candidate.options);
      if (!device) continue;
      lastFound = { instance, candidate };
      return device;
    } catch (error) {
      refusal = `\nAn adapter gave no device: ${messageOf(error)}`;
    }
  }
  chooseDriver(undefined, environment);
  throw new NoDeviceError('no-adapter', `There is no GPU adapter to render with. ${ADVICE}${refusal}`);
}

/** For a log: the adapter's name, and the driver if the search chose one. */
export function describeAdapter({ adapterInfo }: GPUDevice): string {
  const driver = lastFound?.candidate.driver;
  return `${adapterInfo.description || adapterInfo.device}${driver ? ` (${driver})` : ''}`;
}
