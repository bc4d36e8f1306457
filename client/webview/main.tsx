import '@vscode/codicons/dist/codicon.css';
import './styles/base.css';
import './styles/viewport.css';
import './styles/inspector.css';
import { batch } from '@preact/signals';
import { render } from 'preact';
import { App } from './app';
import { adoptState, flushChanges, probeAt } from './edits';
import { canvas, connectGpu } from './gpu/connection';
import { currentPicture, forgetFile, startPainting } from './gpu/painter';
import { receiveFromProcess } from './gpu/process-backend';
import { listen, post, type HostEvent } from './host';
import { toPng } from './pictures';
import * as store from './store';

async function sendPicture(id: number): Promise<void> {
  const picture = await currentPicture().catch(() => undefined);
  post({ type: 'picture', id, png: picture && (await toPng(picture)) });
}

function forgetShader(): void {
  flushChanges();
  const { offered, loaded, planFailure, loadFailure, drawFailure, report } = store;
  for (const item of [offered, loaded, planFailure, loadFailure, drawFailure, report]) item.value = undefined;
  store.buffers.value = [];
  store.time.value = 0;
  store.hasFrame.value = false;
  delete canvas.value?.dataset.revision;
}

function handle(message: HostEvent): void {
  switch (message.type) {
    case 'shader':
      forgetShader();
      return adoptState(message.uri, message.state);
    case 'kept':
      return adoptState(message.uri, message.state);
    case 'planned':
      store.planFailure.value = undefined;
      store.offered.value = message;
      break;
    case 'failed':
      store.planFailure.value = message;
      break;
    case 'status':
      store.status.value = message;
      if (message.trusted) connectGpu();
      break;
    case 'trace':
      return store.setIfDifferent(store.trace, message.lines);
    case 'clearProbe':
      store.probePoint.value = store.probeResult.value = undefined;
      break;
    case 'fileChanged':
      return forgetFile(message.uri);
    case 'takePicture':
      return void sendPicture(message.id);
    case 'rendererAnswer':
    case 'gpuEnded':
      return receiveFromProcess(message);
  }
}

document.querySelector('.waiting-note')?.remove();
render(<App />, document.body.appendChild(document.createElement('div')));
// The focus leaves the panel before a command from the palette reads its values.
addEventListener('blur', flushChanges);
addEventListener('keydown', ({ key }) => key === 'Escape' && probeAt(undefined));
listen((message) => batch(() => handle(message)));
startPainting();
