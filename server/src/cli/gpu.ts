/** WebGPU for the command, from Dawn. */
import { NoDeviceError } from '../../../renderer/node/dawn';
import { openDawnDevice } from '../../../renderer/node/open-device';
import { CommandFailure, EXIT_WRONG_CALL } from './failure';

const INTRODUCTIONS: Record<NoDeviceError['kind'], string> = {
  'not-installed':
    'Rendering needs the webgpu package. Install it with "npm install webgpu" beside sconce.\n',
  'needs-node': 'Run sconce with Node.js. ',
  runtime: 'Dawn, the WebGPU library, does not load on this system.\n',
  'no-adapter': '',
};

/** A hardware device if there is one, else a software one. Destroy it when done. */
export async function openDevice(): Promise<GPUDevice> {
  try {
    return await openDawnDevice();
  } catch (error) {
    if (!(error instanceof NoDeviceError)) throw error;
    throw new CommandFailure(INTRODUCTIONS[error.kind] + error.message, EXIT_WRONG_CALL);
  }
}
