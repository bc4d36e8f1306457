import { useLayoutEffect } from 'preact/hooks';
import { post } from '../host';
import { probeDraw, probePoint, probeResult, trace } from '../store';
import { Select } from '../ui/fields';
import { openSection, Row, Section } from '../ui/layout';

const TITLE = 'Pixel trace';

/** The probe's values again, since the ends of long lines are out of sight in an editor that shares the window. */
export function TraceSection() {
  // A click asks for these values, so they come into sight wherever the inspector was left.
  useLayoutEffect(() => {
    openSection(TITLE);
    document.querySelector('.inspector')?.scrollTo(0, 0);
  }, [probePoint.value]);
  const draws = probeResult.value?.draws ?? [];
  const shown = draws.find((name) => name === probeDraw.value) ?? draws[0];
  return (
    <Section title={TITLE}>
      {draws.length > 1 && (
        <Row
          label="Draw"
          tooltip="Several draws ran for this pixel. A line that they share shows this one's value"
        >
          <Select
            label="Draw"
            value={shown}
            options={draws.map((value) => ({ label: value, value }))}
            onChange={(name) => (probeDraw.value = name)}
          />
        </Row>
      )}
      <div class="trace">
        {trace.value.map(({ place, text, swatch }, index) => (
          <button
            key={place}
            class="message"
            title="Go to this line"
            onClick={() => post({ type: 'reveal', list: 'trace', index })}
          >
            <code>
              {swatch && <span class="swatch" style={{ background: swatch }} />}
              {text}
            </code>
            <span class="place">{place}</span>
          </button>
        ))}
      </div>
    </Section>
  );
}
