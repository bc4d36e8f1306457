import { writtenView } from '../../hlsl/written/view';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { type Span, textOf } from '../../text/source';
import { oldNameDefines } from '../programs/defines';
import { RULES } from '../rules';
import type { UnityProgram } from '../structure';
import { OLD_NAMES } from '../vocabulary/equivalents';

const ANY_OLD_NAME = new RegExp([...OLD_NAMES.keys()].join('|'));

export function oldName(span: Span, name: string): Diagnostic {
  const current = OLD_NAMES.get(name)!;
  return diagnose(RULES.oldName, span, `'${name}' has been '${current}' since Unity 5.4.`, {
    tag: 'deprecated',
    fixes: [replacement(span, current)],
  });
}

export function lintOldNames({ spans }: UnityProgram): Diagnostic[] {
  const suspects = spans.filter((span) => ANY_OLD_NAME.test(textOf(span)));
  const renamed = suspects.length > 0 ? oldNameDefines(spans) : {};
  const tokens = suspects.flatMap((span) => writtenView(span).tokens);
  return tokens.filter(({ text }) => Object.hasOwn(renamed, text)).map((token) => oldName(token, token.text));
}
