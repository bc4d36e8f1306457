import { replacement } from '../../text/diagnostic';
import { type Finding, findingAt } from '../findings';
import { RULES } from '../rules';
import type { Token } from '../token';

/** What word processors and input methods put in place of ASCII. */
function plainForm(character: string): string | undefined {
  if (/^[\u2010-\u2015\u2212]$/.test(character)) return '-';
  if (/^[“”„]$/.test(character)) return '"';
  if (/^[×∗]$/.test(character)) return '*';
  const narrow = character.normalize('NFKC');
  return narrow !== character && /^[-+*/=;,:.(){}[\]<>?!]$/.test(narrow) ? narrow : undefined;
}

/** Reports the invalid tokens, and reads each as what was meant so that no second error follows. */
export function mendCharacters(
  tokens: readonly Token[],
  report: (finding: Finding) => void,
): readonly Token[] {
  if (tokens.every((token) => token.kind !== 'invalid')) return tokens;
  return tokens.flatMap((token): Token[] => {
    if (token.kind !== 'invalid') return [token];
    if (token.text === '/*') {
      report(findingAt(RULES.syntax, token, "This comment lacks its '*/'."));
      return [];
    }
    if (token.text.startsWith('"')) {
      report(findingAt(RULES.strayCharacter, token, 'This string lacks its closing quote.'));
      return [{ ...token, kind: 'string' }];
    }
    const plain = plainForm(token.text);
    const message = `HLSL has no '${token.text}'.${plain ? ` Write '${plain}'.` : ''}`;
    report(
      findingAt(
        RULES.strayCharacter,
        token,
        message,
        plain ? { fixes: () => [replacement(token, plain)] } : {},
      ),
    );
    return plain && plain !== '"' ? [{ ...token, kind: 'punctuator', text: plain }] : [];
  });
}
