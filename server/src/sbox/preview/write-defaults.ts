import {
  formatExactly,
  isTextureValue,
  type MaterialValue,
  type MaterialValues,
} from '../../../../renderer/src/plan';
import { insertion } from '../../hlsl/written/rewriter';
import type { WrittenDefaults } from '../../shader/preview';
import type { Edit } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import { spanOf } from '../syntax/calls';
import { writtenIn } from '../syntax/written';
import type { Variable } from './stage';
import { DEFAULT_ANNOTATION } from './values';

/** Rewrites or adds `Default` annotations in the shader's own file, in every stage that declares the variable. */
export function writeDefaults(
  file: SourceFile,
  variables: readonly Variable[],
  values: MaterialValues,
): WrittenDefaults {
  const edits = new Map<number, Edit>();
  const skipped: string[] = [];
  for (const [name, value] of Object.entries(values)) {
    const stale = variables.filter((variable) => variable.name === name && !holds(variable, value));
    const found = stale.flatMap((variable) => editFor(file, variable, value) ?? []);
    for (const edit of found) edits.set(edit.span.start, edit);
    if (found.length < stale.length || !variables.some((variable) => variable.name === name))
      skipped.push(name);
  }
  const written = Object.keys(values).filter((name) => !skipped.includes(name));
  return { edits: [...edits.values()], written, skipped };
}

function numbersFor({ symbol: { type } }: Variable, value: MaterialValue): string[] | undefined {
  if (isTextureValue(value) || (type.kind !== 'scalar' && type.kind !== 'vector')) return undefined;
  const numbers = [value].flat().slice(0, type.columns);
  return numbers.length === type.columns && numbers.every(Number.isFinite)
    ? numbers.map(formatExactly)
    : undefined;
}

function holds(variable: Variable, value: MaterialValue): boolean {
  const current = variable.numbers(DEFAULT_ANNOTATION);
  return current !== undefined && current.map(formatExactly).join() === numbersFor(variable, value)?.join();
}

function editFor(file: SourceFile, variable: Variable, value: MaterialValue): Edit | undefined {
  const { token, last } = variable.symbol;
  const numbers = numbersFor(variable, value);
  if (!numbers || token.file !== file || token.expansion) return undefined;
  const list = writtenIn(file).annotations.find(
    ({ open }) => token.end <= open.start && open.start <= last.end,
  );
  if (!list?.close) return undefined;
  const written = list.items.findLast(({ name }) => DEFAULT_ANNOTATION.test(name.text));
  const name =
    written?.arguments.length === numbers.length
      ? written.name.text
      : `Default${numbers.length > 1 ? numbers.length : ''}`;
  const text = `${name}( ${numbers.join(', ')} )`;
  if (written) return { span: spanOf(written.name, written.close), text };
  // A default that one of the user's macros gives cannot be rewritten here.
  return variable.find(DEFAULT_ANNOTATION) ? undefined : insertion(file, list.close.start, `${text}; `);
}
