/**
 * Older engine versions declared the standard material textures in `common/pixel.hlsl`; current ones need an
 * include of their own. A stage that uses them without declaring them is read the older way.
 */
import type { Token } from '../../hlsl/token';
import { encloses, type Span } from '../../text/source';
import { writtenIn } from '../syntax/written';

export const STANDARD_INPUTS = 'common/utils/Material.CommonInputs.hlsl';

const NAMES = new Set(['g_tColor', 'g_tNormal', 'g_tRma', 'g_flTintColor', 'TextureFiltering']);

/** The uses that rely on the older behaviour. `spans` are a stage's code with everything that it includes. */
export function implicitInputUses(spans: readonly Span[]): Token[] {
  const hasFile = (path: string) =>
    spans.some(({ file }) => file.origin === 'library' && file.uri.endsWith(`/${path}`));
  if (!hasFile('common/pixel.hlsl') || hasFile(STANDARD_INPUTS)) return [];
  const uses: Token[] = [];
  for (const span of spans.filter(({ file }) => file.origin !== 'library')) {
    const { tokens, functionBodies } = writtenIn(span.file);
    for (const [index, token] of tokens.entries()) {
      const before = tokens[index - 1];
      if (!NAMES.has(token.text) || !encloses(span, token) || before?.text === '.') continue;
      const isInFunction = functionBodies.some((body) => encloses(body, token));
      const isDeclared = isInFunction
        ? before?.kind === 'identifier' && before.text !== 'return'
        : before?.text !== ',';
      if (isDeclared) return [];
      uses.push(token);
    }
  }
  return uses;
}
