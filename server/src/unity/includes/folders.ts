import type { Project, ProjectFault } from '../../shader/engine';
import { locateIn } from '../../shader/project-files';
import { entriesOf, parseJson, valueAt } from '../../text/json';

export function textAt(project: Project, folder: string | undefined, path: string): string | undefined {
  const uri = locateIn(project, folder, path);
  return uri ? project.source(uri)?.text : undefined;
}

/** The string-valued members of a JSON file's top level, or of one object in it. A broken file has none. */
export function jsonStrings(text: string | undefined, member?: string): Map<string, string> {
  const { value } = parseJson(text ?? '{}');
  const entries = entriesOf(member === undefined ? value : valueAt(value, member));
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/** Why the JSON file at `path` cannot be parsed, if it is there and cannot. */
export function jsonFaults(project: Project, folder: string | undefined, path: string): ProjectFault[] {
  const uri = locateIn(project, folder, path);
  const file = uri ? project.source(uri) : undefined;
  const fault = file && parseJson(file.text).fault;
  if (!file || !fault) return [];
  const { reason, offset } = fault;
  const where = offset === undefined ? '' : `, on line ${file.lineAt(offset) + 1}`;
  const message = `${path} is not valid JSON (${reason}${where}), so packages may be missing.`;
  return [{ message, span: file.span(offset ?? 0, offset ?? 0) }];
}
