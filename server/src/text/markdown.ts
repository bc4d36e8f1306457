/** Keeps text from a shader from being read as links, images or HTML. */
export function escapeMarkdown(text: string): string {
  return text.replace(
    /[\\`*[\]<>&|~]|(?<!\w)_|(?<![^_\W]_*)_|_(?!\w)|^\s*[#=+-]|:(?=\/\/)|\$(?=\()|(?<=www)\./gm,
    (found) => `${found.slice(0, -1)}\\${found.at(-1)}`,
  );
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

export function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return fence + padding + text.replace(/\s*[\r\n]\s*/g, ' ') + padding + fence;
}

export function codeBlock(text: string, language = 'hlsl'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Leaves out the parts that are empty or absent. */
export const paragraphs = (...parts: (string | undefined | false)[]) => parts.filter(Boolean).join('\n\n');
