import type { SyntaxNode } from '../../shader/grammar';
import { replacement } from '../../text/diagnostic';
import { closestName } from '../../text/spelling';
import { listed } from '../../text/wording';
import { RULES } from '../rules';
import { BLOCKS, BLOCK_TITLES, PROGRAM_ENDS } from '../vocabulary/blocks';
import { COMMANDS, commandsIn, type BlockType } from '../vocabulary/commands';
import { findTerm } from '../vocabulary/values';
import type { Reading } from './reading';

/** A stray's token, or the node itself. */
export const unwrap = (node: SyntaxNode) => (node.type === 'stray' ? (node.children[0] ?? node) : node);

function namesIn(place: BlockType): string[] {
  return [...commandsIn(place), ...BLOCKS.filter((block) => block.places.includes(place))].map(
    ({ name }) => name,
  );
}

/** A run of tokens that mean nothing here is one fault, but for later lines that start like a command. */
export function reportStrays(reading: Reading, run: readonly SyntaxNode[], place: BlockType): void {
  run.map(unwrap).forEach((node, index, nodes) => {
    const startsLine = index > 0 && !reading.onOneLine(nodes[index - 1]!.end, node.start);
    const resemblesCommand = () => node.type === 'word' && closestName(reading.text(node), namesIn(place));
    if (index === 0 || (startsLine && resemblesCommand())) reportStray(reading, node, place);
    if (node.type === 'group') reading.loseTrack(node.start + 1);
  });
}

function reportStray(reading: Reading, node: SyntaxNode, place: BlockType): void {
  if (node.type !== 'word') return reportUnexpected(reading, node);
  const word = reading.named(node);
  const known = findTerm([...COMMANDS, ...BLOCKS], word.name);
  if (known) {
    const places = listed(
      known.places.filter((each) => each !== 'category').map((each) => BLOCK_TITLES[each]),
    );
    const where = known.places.includes('source_file') ? 'at the top of the file, once' : `in ${places}`;
    reading.report(RULES.unknownCommand, word.span, `'${word.name}' belongs ${where}.`);
    return;
  }
  if (Object.values(PROGRAM_ENDS).includes(word.name)) {
    reading.report(RULES.syntax, word.span, `This ${word.name} has no program to end.`);
    return;
  }
  const message =
    place === 'source_file'
      ? `Expected 'Shader', not '${word.name}'.`
      : `'${word.name}' is not a command of ${BLOCK_TITLES[place]}.`;
  reading.reportMisspelt(RULES.unknownCommand, word, message, closestName(word.name, namesIn(place)));
}

export function reportUnexpected(reading: Reading, stray: SyntaxNode, expected?: string): void {
  const node = unwrap(stray);
  const span = reading.span(node.type === 'group' ? node.children[0]! : node);
  const text = reading.text(node);
  if (text === '#') {
    reading.report(
      RULES.syntax,
      span,
      'A preprocessor line belongs inside a CGPROGRAM or HLSLPROGRAM block.',
    );
    reading.loseTrack(node.end);
  } else if (text === ';' || text === ',') {
    const message = text === ';' ? 'ShaderLab has no semicolons.' : 'No comma belongs here.';
    reading.report(RULES.syntax, span, message, { fixes: [replacement(span, '', `Remove the '${text}'`)] });
  } else {
    const found = node.type === 'group' ? "'{'" : reading.quote(node);
    reading.report(
      RULES.syntax,
      span,
      expected ? `Expected ${expected}, not ${found}.` : `${found} does not belong here.`,
    );
  }
}
