import type { PlanKind } from '../../../renderer/src/plan';
import type { SceneSuggestion } from '../../../renderer/src/scene';
import { locationOf, spanOf } from '../features/convert';
import type { Drawing, DrawingPass } from '../shader/preview';
import { isError } from '../text/diagnostic';
import { findValue } from '../wgsl/inspect/find-value';
import type { InspectedValue, ValueQuery } from '../wgsl/module';
import type { Workspace } from '../workspace/workspace';
import type { InstrumentedPass } from './emit-passes';
import type { Inspection, PreviewSuccess } from './protocol';

type Passes = Drawing['passes'];
type ValueInspection = Exclude<Inspection, { kind: 'probe' }>;

interface Instrumented {
  readonly passes: readonly InstrumentedPass[];
  readonly inspected?: PreviewSuccess['inspected'];
  readonly scene?: SceneSuggestion;
}

const drawsColor = (pass: Passes[number]): pass is DrawingPass =>
  pass.role === 'draw' || pass.role === 'per-light';

export function instrument(
  workspace: Workspace,
  passes: Passes,
  kind: PlanKind,
  inspection: Inspection | undefined,
): Instrumented {
  if (!inspection) return { passes };
  if (inspection.kind === 'probe') {
    return {
      passes: passes.map((pass) => (drawsColor(pass) ? { ...pass, options: { probe: true } } : pass)),
    };
  }
  const query = queryOf(workspace, inspection);
  const values = passes.map((pass) => query && valueIn(pass, query));
  const first = values.findIndex(Boolean);
  const value = values[first];
  if (!value) return { passes, inspected: { problem: noValueAt(inspection, kind) } };
  const inspected = {
    label: value.label,
    type: value.typeName,
    components: value.components,
    location: locationOf(value.span),
  };

  // An effect runs one pass at a time, so each may show its own value.
  if (kind === 'effect') {
    const shown = passes.map((pass, index) => showing(pass, values[index]));
    return { passes: shown, inspected, scene: { effect: { pass: first } } };
  }
  const shown = passes.flatMap((pass, index): InstrumentedPass[] => {
    if (index === first) return [showing(pass, value)];
    if (!drawsColor(pass)) return [pass];
    // An earlier pass still prepares depth and stencil.
    return index < first ? [{ ...pass, state: { ...pass.state, colorMask: 0 } }] : [];
  });
  return { passes: shown, inspected };
}

function queryOf(workspace: Workspace, inspection: ValueInspection): ValueQuery | undefined {
  const file = workspace.source(inspection.uri);
  if (!file) return undefined;
  if (inspection.kind === 'line') return { file, line: inspection.line, name: inspection.name };
  return spanOf(file, inspection.range);
}

function valueIn(pass: Passes[number], query: ValueQuery): InspectedValue | undefined {
  if (!drawsColor(pass) || !pass.fragment) return undefined;
  const { program, entry } = pass.fragment;
  if (program.diagnostics.some(isError)) return undefined;
  return findValue({ program, name: entry }, query);
}

function showing(pass: Passes[number], show: InspectedValue | undefined): InstrumentedPass {
  if (!show || !drawsColor(pass)) return pass;
  return { ...pass, optional: false, options: { show } };
}

function noValueAt(inspection: ValueInspection, kind: PlanKind): string {
  if (kind === 'compute') return 'Values can be shown for fragment code only, not for a kernel.';
  if (inspection.kind === 'value')
    return 'There is no number or vector here that the fragment stage computes.';
  const what = inspection.name === undefined ? 'no value' : `no value named '${inspection.name}'`;
  return `Line ${inspection.line + 1} has ${what} that the fragment stage computes.`;
}
