import type { ComponentChildren } from 'preact';
import { isOn, setSwitch } from '../store';
import { Icon, IconButton } from './buttons';

interface SectionProps {
  title: string;
  initiallyOpen?: boolean;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

const switchOf = (title: string) => `section/${title}`;

export function openSection(title: string): void {
  setSwitch(switchOf(title), true);
}

export function Section({ title, initiallyOpen = true, actions, children }: SectionProps) {
  const key = switchOf(title);
  const open = isOn(key, initiallyOpen);
  return (
    <section aria-label={title}>
      <header>
        <button class="twisty" aria-expanded={open} onClick={() => setSwitch(key, !open)}>
          <Icon name={open ? 'chevron-down' : 'chevron-right'} />
          {title}
        </button>
        {actions}
      </header>
      {open && children}
    </section>
  );
}

interface RowProps {
  label: string;
  tooltip?: string;
  /** Given when the value differs from where it started. */
  onReset?: (() => void) | false;
  /** In place of the reset button. */
  action?: ComponentChildren;
  /** Belongs to the row above. */
  detail?: boolean;
  children: ComponentChildren;
}

export function Row({ label, tooltip, onReset, action, detail, children }: RowProps) {
  return (
    <div class={`row${onReset ? ' changed' : ''}${detail ? ' detail' : ''}`}>
      <span class="label" title={tooltip ?? label}>
        {label}
      </span>
      <div class="fields">{children}</div>
      {onReset ? <IconButton icon="discard" label={`Reset ${label}`} onClick={onReset} /> : action}
    </div>
  );
}
