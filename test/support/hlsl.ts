import assert from 'node:assert/strict';
import { newDiagnostics } from '../../server/src/features/diagnostics/trial';
import { compile, type HeaderCache } from '../../server/src/hlsl/compile';
import { FXC } from '../../server/src/hlsl/dialect';
import { applyChanges, rewrite } from '../../server/src/hlsl/written/rewriter';
import { SourceFile } from '../../server/src/text/source';
import { assertNothingLeft } from './fixes';

export const source = (text, name = 'main.hlsl', origin?) => new SourceFile(`file:///${name}`, text, origin);

export function compileText(
  text,
  headers: SourceFile[] = [],
  defines = {},
  cache?: HeaderCache,
  dialect = FXC,
) {
  const resolveInclude = (path) => headers.find((file) => file.name === path);
  return compile({ dialect, segments: [source(text).span()], defines, resolveInclude }, cache);
}

/** A line that ends in `//!code` must get exactly that diagnostic, and no other line any. Each fix must cure its own. */
export function checkMarked(text, headers: SourceFile[] = []) {
  const { diagnostics } = compileText(text, headers);
  const expected = text.split('\n').flatMap((line, index) => {
    const [, code] = /\/\/!([\w-]+)$/.exec(line) ?? [];
    return code ? [`${index + 1} ${code}`] : [];
  });
  const found = diagnostics.map(({ span, code }) => `${span.file.lineAt(span.start) + 1} ${code}`);
  const byLine = (a, b) => parseInt(a) - parseInt(b);
  assert.deepEqual(found.sort(byLine), expected, diagnostics.map(({ message }) => message).join('\n'));
  for (const cause of diagnostics) {
    for (const fix of cause.fixes ?? []) {
      const after = compileText(rewrite(cause.span.file, fix.edits), headers).diagnostics;
      assertNothingLeft(newDiagnostics(newDiagnostics([cause], diagnostics), after), cause, fix);
    }
  }
  return diagnostics;
}

export function applyFix(text, { edits }) {
  return applyChanges(
    text,
    edits.map(({ span: { start, end }, text }) => ({ start, end, text })),
  );
}
