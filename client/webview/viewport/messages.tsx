import { post } from '../host';
import {
  gpuRestart,
  isOn,
  plan,
  planFailure,
  problems,
  report,
  setSwitch,
  type ShownProblem,
} from '../store';
import { Icon } from '../ui/buttons';

const PROBLEMS_SHOWN = 3;

function ProblemLine({
  problem: { message, place, source },
  index,
}: {
  problem: ShownProblem;
  index: number;
}) {
  const content = (
    <>
      <Icon name={planFailure.value?.unsupported ? 'circle-slash' : 'error'} />
      <span>
        {message} {place && <span class="place">{place}</span>}
      </span>
    </>
  );
  if (!place) return <p class="message">{content}</p>;
  return (
    <button
      class="message"
      title="Go to this line"
      onClick={() =>
        post(source ? { type: 'revealSource', ...source } : { type: 'reveal', list: 'problems', index })
      }
    >
      {content}
    </button>
  );
}

/** Over the picture, so that a half-typed line does not resize it. */
export function Problems() {
  const all = problems.value;
  if (all.length === 0) return null;
  return (
    <div
      class="problems"
      role="alert"
      onPointerDown={(event) => event.stopPropagation()}
      onWheel={(event) => event.stopPropagation()}
    >
      {all.slice(0, PROBLEMS_SHOWN).map((problem, index) => (
        <ProblemLine key={index} problem={problem} index={index} />
      ))}
      {all.length > PROBLEMS_SHOWN && <p class="quiet">and {all.length - PROBLEMS_SHOWN} more</p>}
    </div>
  );
}

export function RestartNote() {
  if (gpuRestart.value === undefined) return null;
  return (
    <div class="notes" role="status">
      <button class="message" title="Dismiss" onClick={() => (gpuRestart.value = undefined)}>
        <Icon name="warning" />
        <span>The GPU process died ({gpuRestart.value}) and was restarted.</span>
      </button>
    </div>
  );
}

/** What the picture leaves out. Warnings are always shown; the rest can be folded away. */
export function Notes() {
  // The frame's come first: that it is blank must not scroll out of sight under a list of missing textures.
  const notes = [...(report.value?.notes ?? []), ...(plan.value?.notes ?? [])];
  const remarks = notes.filter(({ severity }) => severity === 'information');
  const folded = remarks.length > 1 && !isOn('notes', false);
  if (notes.length === 0) return null;
  return (
    <div class="notes" role="status">
      {notes
        .filter((note) => !folded || !remarks.includes(note))
        .map(({ severity, message }, index) => (
          <p key={index} class="message">
            <Icon name={severity === 'warning' ? 'warning' : 'info'} />
            <span>{message}</span>
          </p>
        ))}
      {remarks.length > 1 && (
        <button class="message" aria-expanded={!folded} onClick={() => setSwitch('notes', folded)}>
          <Icon name={folded ? 'info' : 'chevron-up'} />
          <span class="place">{folded ? `${remarks.length} notes on this picture` : 'Fewer'}</span>
        </button>
      )}
    </div>
  );
}
