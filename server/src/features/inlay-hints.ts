import { type InlayHint, InlayHintKind } from 'vscode-languageserver-types';
import type { Reference } from '../hlsl/symbols';
import { readCall } from '../hlsl/written/calls';
import type { Span } from '../text/source';
import { foldName } from '../text/spelling';
import type { Task } from '../text/task';
import { segmentsIn } from './code/code';
import type { DocumentView } from './code/document-view';
import { indexBefore, tokensOf } from './code/tokens';

function parameterNames({ target, role }: Reference): readonly string[] {
  return role === 'call' && (target.kind === 'function' || target.kind === 'builtin')
    ? target.parameters.map(({ name }) => name)
    : [];
}

/** Left out where they say nothing: for a lone argument, a one-letter name, or an argument that has the name. */
export function* inlayHints(view: DocumentView, range: Span): Task<InlayHint[]> {
  const { file, workspace } = view;
  if (!workspace.settings(file.uri).parameterNameHints) return [];
  const hints = new Map<number, InlayHint>();
  for (const { program } of yield* view.stages(range)) {
    const segments = segmentsIn(program, file);
    for (const reference of program.referencesIn(file)) {
      const { token } = reference;
      const names =
        token.expansion || token.end < range.start || token.start > range.end
          ? []
          : parameterNames(reference);
      const segment =
        names.length > 1 && segments.find(({ start, end }) => start <= token.start && token.end <= end);
      if (!segment) continue;
      const tokens = tokensOf(segment);
      const given = readCall(tokens, indexBefore(tokens, token.start + 1))?.arguments ?? [];
      for (const [index, argument] of given.entries()) {
        const name = names[index];
        if (!argument[0]) break;
        const { start, text } = argument[0];
        // A macro may stand for any number of arguments.
        if (name === undefined || program.macros.get(text)?.body.some((each) => each.text === ',')) break;
        if (name.length < 2 || foldName(argument.at(-1)!.text).endsWith(foldName(name)) || start > range.end)
          continue;
        hints.set(start, {
          position: file.positionAt(start),
          label: `${name}:`,
          kind: InlayHintKind.Parameter,
          paddingRight: true,
        });
      }
    }
  }
  return [...hints].sort(([a], [b]) => a - b).map(([, hint]) => hint);
}
