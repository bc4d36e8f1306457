import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { LanguageService } from '../../../server/src/features/language-service';
import { RenameRefusal } from '../../../server/src/features/rename';
import { SOURCE_ENDINGS } from '../../../server/src/text/file-endings';
import { finish } from '../../../server/src/text/task';
import { hasEnding } from '../../../server/src/workspace/uri';
import { fixture, uriOf } from '../../support/workspace';

/** FUZZ_RUNS and FUZZ_SEED give a longer or another run. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

const SAMPLES = Object.fromEntries(
  readdirSync('samples', { recursive: true, encoding: 'utf8' })
    .filter((path) => hasEnding(path, SOURCE_ENDINGS))
    .sort()
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(join('samples', path), 'utf8')]),
);
const FRAGMENTS = [
  '',
  '.',
  '::',
  '(',
  ')',
  '{',
  '}',
  '[',
  ']',
  '<',
  '>',
  ';',
  ',',
  ':',
  '"',
  '/*',
  '//',
  '\\\n',
  '\n#if 0\n',
  '\n#else\n',
  '\n#endif\n',
  '\n#define ',
  '\n#include "',
  '\n#pragma ',
  '##',
  'struct ',
  'float4 ',
  'ENDCG',
  'Pass',
  '🔥',
  'constructor',
  '__proto__',
];

const fraction = fc.integer({ min: 0, max: 10_000 }).map((each) => each / 10_000);
const edit = fc.record({
  at: fraction,
  removed: fc.constantFrom(0, 1, 3, 40, Infinity),
  inserted: fc.constantFrom(...FRAGMENTS),
});
const sample = fc.constantFrom(...Object.keys(SAMPLES));

function applied(text, { at, removed, inserted }) {
  const start = Math.floor(at * text.length);
  return {
    text: text.slice(0, start) + inserted + text.slice(start + removed),
    cursor: start + inserted.length,
  };
}

function everyFeature(service: LanguageService, uri: string, cursor: number) {
  const file = service.workspace.source(uri);
  const position = file.positionAt(cursor);
  const whole = { start: file.positionAt(0), end: file.positionAt(file.text.length) };
  let renamed;
  try {
    renamed = finish(service.rename(uri, position, 'renamed')).map(({ span }) => span.start);
  } catch (error) {
    if (!(error instanceof RenameRefusal)) throw error;
  }
  return {
    renamed,
    completion: service
      .completion(uri, position)
      .items.map(({ label }) => label)
      .sort(),
    hover: service.hover(uri, position),
    signature: service.signatureHelp(uri, position),
    diagnostics: finish(service.diagnostics(uri)).map(({ code, message, span }) => [
      code,
      message,
      span.start,
    ]),
    definition: finish(service.definition(uri, position)),
    highlights: finish(service.highlights(uri, position)),
    calls: service.prepareCallHierarchy(uri, position)?.map((item) => service.outgoingCalls(item)),
    actions: finish(service.codeActions(uri, { start: position, end: position })),
    symbols: finish(service.documentSymbols(uri)),
    links: finish(service.links(uri)),
    tokens: finish(service.semanticTokens(uri, true)),
    folding: finish(service.foldingRanges(uri)),
    selection: service.selectionRanges(uri, [position]),
    hints: finish(service.inlayHints(uri, whole)),
    colors: service.colors(uri),
    format: finish(service.format(uri, { tabSize: 4, insertSpaces: true })),
    variants: finish(service.variantOptions(uri)),
  };
}

describe('any edit of a sample', function () {
  this.timeout(0);

  it('makes no feature throw', async () => {
    const { workspace } = await fixture(SAMPLES);
    const service = new LanguageService(workspace);
    const property = fc.property(sample, edit, (path, change) => {
      const { text, cursor } = applied(SAMPLES[path], change);
      workspace.setText(uriOf(path), text);
      try {
        assert.ok(
          everyFeature(service, uriOf(path), cursor).tokens.data.every((value) => value >= 0),
          basename(path),
        );
      } finally {
        workspace.close(uriOf(path));
      }
    });
    fc.assert(property, RUNS);
  });

  it('gives what a fresh workspace gives', async () => {
    const property = fc.asyncProperty(
      sample,
      fc.array(edit, { minLength: 2, maxLength: 3 }),
      async (path, changes) => {
        const uri = uriOf(path);
        const kept = new LanguageService((await fixture(SAMPLES)).workspace);
        let state = { text: SAMPLES[path], cursor: 0 };
        for (const change of changes) {
          everyFeature(kept, uri, state.cursor);
          state = applied(state.text, change);
          kept.workspace.setText(uri, state.text);
        }
        const fresh = new LanguageService((await fixture(SAMPLES)).workspace);
        fresh.workspace.setText(uri, state.text);
        finish(fresh.diagnostics(uri));
        finish(kept.diagnostics(uri));
        assert.deepEqual(everyFeature(kept, uri, state.cursor), everyFeature(fresh, uri, state.cursor));
      },
    );
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 8) });
  });
});
