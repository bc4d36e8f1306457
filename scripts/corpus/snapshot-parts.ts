/** A snapshot is what Sconce makes of one file, in a form that can be saved and compared after a change. */
import { PNG } from 'pngjs';
import type { Renderer } from '../../renderer/src';
import { modulesOf } from '../../server/src/cli/wgsl';
import { applyChanges, format, indentationOf } from '../../server/src/features/format';
import { planPreview } from '../../server/src/preview';
import type { Diagnostic } from '../../server/src/text/diagnostic';
import type { Span } from '../../server/src/text/source';
import type { Workspace } from '../../server/src/workspace/workspace';
import { diagnosticsOf, isShader } from './check';
import { renderTile } from './render';

export interface SnapshotSubject {
  readonly workspace: Workspace;
  readonly uri: string;
  /** Needed for pictures only. */
  readonly renderer?: Renderer;
}

export interface SnapshotPart {
  readonly ending: string;
  /** Undefined for a file that has no such part, as an include file has no picture. */
  take(subject: SnapshotSubject): Buffer | undefined | Promise<Buffer | undefined>;
  /** Says how two snapshots differ, or gives undefined when they agree. */
  compare(before: Buffer, after: Buffer): string | undefined;
}

/** Adapters round differently, so a channel may be this many steps of 255 off. */
const CHANNEL_TOLERANCE = 3;
/** The share of pixels that may be further off, for the edges of shapes. */
const PIXEL_TOLERANCE = 0.002;

const textPart = (ending: string, write: (subject: SnapshotSubject) => string | undefined): SnapshotPart => ({
  ending,
  take(subject) {
    const text = write(subject);
    return text === undefined ? undefined : Buffer.from(text);
  },
  compare: (before, after) => firstDifferingLine(before.toString(), after.toString()),
});

export const SNAPSHOT_PARTS = {
  diagnostics: textPart('.diagnostics.txt', ({ workspace, uri }) =>
    diagnosticsOf(workspace, uri).map(describeInFull).sort().join(''),
  ),
  format: textPart('.formatted.txt', ({ workspace, uri }) => {
    const model = workspace.model(uri)!;
    return applyChanges(model.file.text, format(model, indentationOf(model.file.text)).changes);
  }),
  wgsl: textPart('.wgsl', ({ workspace, uri }) => {
    if (!isShader(uri)) return undefined;
    const result = planPreview(workspace, { uri });
    if (result.status === 'failed') return result.problems.map(({ message }) => `// ${message}\n`).join('');
    const { kind, notes, passes } = result.plan;
    const heading = [kind, ...notes.map(({ message }) => message)].map((line) => `// ${line}\n`);
    return [...heading, ...passes.flatMap(modulesOf)].join('');
  }),
  pictures: {
    ending: '.png',
    async take({ workspace, uri, renderer }) {
      const picture = isShader(uri) ? (await renderTile(workspace, renderer!, uri)).picture : undefined;
      return picture && PNG.sync.write(Object.assign(new PNG(picture), { data: Buffer.from(picture.data) }));
    },
    compare: differingPixels,
  },
} satisfies Record<string, SnapshotPart>;

function positionOf({ file, start, end }: Span): string {
  const line = file.lineAt(start);
  return `${file.name}:${line + 1}:${start - file.lineSpan(line).start + 1}+${end - start}`;
}

function describeInFull({ span, severity, code, message, fixes = [] }: Diagnostic): string {
  const fixLines = fixes.map(({ title, edits }) => {
    const changes = edits.map((edit) => `${positionOf(edit.span)} ${JSON.stringify(edit.text)}`);
    return `    ${title}: ${changes.join(', ')}\n`;
  });
  return `${positionOf(span)} ${severity} [${code}] ${message}\n${fixLines.join('')}`;
}

function firstDifferingLine(before: string, after: string): string | undefined {
  if (before === after) return undefined;
  const [old, current] = [before.split('\n'), after.split('\n')];
  let line = 0;
  while (old[line] === current[line]) line++;
  const show = (text = '') => text.slice(0, 240);
  return `line ${line + 1}\n    - ${show(old[line])}\n    + ${show(current[line])}`;
}

function differingPixels(before: Buffer, after: Buffer): string | undefined {
  const [old, current] = [PNG.sync.read(before).data, PNG.sync.read(after).data];
  if (old.length !== current.length) return 'the sizes differ';
  let differing = 0;
  for (let pixel = 0; pixel < old.length; pixel += 4) {
    const isOff = (channel: number) =>
      Math.abs(old[pixel + channel]! - current[pixel + channel]!) > CHANNEL_TOLERANCE;
    if ([0, 1, 2, 3].some(isOff)) differing++;
  }
  const share = differing / (old.length / 4);
  return share > PIXEL_TOLERANCE ? `${(share * 100).toFixed(1)}% of the pixels differ` : undefined;
}
