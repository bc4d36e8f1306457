import type { ComponentChildren } from 'preact';
import { adviceFor, type GpuTrouble } from './gpu/advice';
import { retryGpu } from './gpu/connection';
import { runCommand } from './host';
import { Inspector } from './inspector/inspector';
import { gpuTrouble, plan, status } from './store';
import { Toolbar } from './toolbar';
import { Icon } from './ui/buttons';
import { Notes, RestartNote } from './viewport/messages';
import { ValueBar } from './viewport/value-bar';
import { Viewport } from './viewport/viewport';

function Notice({ icon, title, children }: { icon: string; title: string; children: ComponentChildren }) {
  return (
    <div class="notice" role="alert">
      <h1>
        <Icon name={icon} /> {title}
      </h1>
      {children}
      <p class="quiet">Completion, hover and diagnostics work without the preview.</p>
    </div>
  );
}

function NoGpu({ trouble }: { trouble: GpuTrouble }) {
  const { title, paragraphs, command } = adviceFor(trouble, navigator.userAgent);
  return (
    <Notice icon="warning" title={title}>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
      {command && <pre>{command}</pre>}
      <button class="primary" onClick={retryGpu}>
        Retry
      </button>
    </Notice>
  );
}

function Untrusted() {
  return (
    <Notice icon="shield" title="The preview is off in Restricted Mode">
      <p>It would run this workspace's shader code on your graphics card.</p>
      <button class="primary" onClick={() => runCommand('workbench.trust.manage')}>
        Manage Workspace Trust
      </button>
    </Notice>
  );
}

export function App() {
  if (!status.value.trusted) return <Untrusted />;
  const trouble = gpuTrouble.value;
  if (trouble?.kind === 'unavailable') return <NoGpu trouble={trouble} />;
  // A paused preview keeps its controls, since one of their values may be what brought the device down.
  return (
    <main class="panel">
      <div class="stage">
        <Toolbar />
        {status.value.valueView && <ValueBar />}
        {trouble ? <NoGpu trouble={trouble} /> : <Viewport />}
        <RestartNote />
        <Notes />
      </div>
      <Inspector plan={plan.value} />
    </main>
  );
}
