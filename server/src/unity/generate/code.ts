import { generatedFile } from '../../text/generated';

/** Lines of generated code. A line that is left out may stand as `false` or `undefined`. */
export type Lines = string | false | undefined | readonly Lines[];

function flatten(lines: Lines, into: string[] = []): string[] {
  if (typeof lines === 'string') into.push(lines);
  else if (lines) for (const each of lines) flatten(each, into);
  return into;
}

/** Braces around the body, followed by an empty line. */
export function block(header: string, body: Lines, end: '}' | '};' = '}'): Lines {
  const indented = flatten(body).map((line) => (line === '' || line.startsWith('#') ? line : `    ${line}`));
  return [header, '{', indented, end, ''];
}

export const fileOf = (name: string, lines: Lines) =>
  generatedFile(`${name}.hlsl`, flatten(lines).join('\n'));
