import type { VariableSymbol } from '../../hlsl/symbols';
import { familyOf } from '../../hlsl/types';
import { indentStepOf, linesAfter, linesAtEndOf, indentAt } from '../../hlsl/written/rewriter';
import type { Edit } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import { variableTypeFor } from '../lints/edits';
import type { Subject } from '../subject';
import type { ShaderLabDocument } from '../syntax/document';
import { PROPERTY_KINDS, type PropertyKind } from '../vocabulary/properties';
import { findTerm } from '../vocabulary/values';

/** The kind of ShaderLab property that can feed the variable. */
function kindFor({ type, name }: VariableSymbol): PropertyKind | undefined {
  if (type.kind === 'scalar')
    return findTerm(
      PROPERTY_KINDS,
      familyOf(type.scalar) === 'float' || type.scalar === 'bool' ? 'Float' : 'Int',
    );
  if (type.kind === 'vector')
    return findTerm(PROPERTY_KINDS, type.columns > 2 && /colou?r|tint/i.test(name) ? 'Color' : 'Vector');
  if (type.kind !== 'object') return undefined;
  return PROPERTY_KINDS.find((kind) =>
    [true, false].some((hasSampler) => variableTypeFor(kind.type, hasSampler) === type.name),
  );
}

/** Puts the line at the end of the Properties block, or in a new one. */
function insertion(
  file: SourceFile,
  { name, properties, propertiesBlock }: ShaderLabDocument,
  line: string,
): Edit | undefined {
  const step = indentStepOf(file);
  if (!propertiesBlock) {
    const brace = name ? file.text.indexOf('{', name.span.end) : -1;
    return brace < 0 ? undefined : linesAfter(file, brace + 1, ['Properties', '{', step + line, '}'], step);
  }
  const { start, end } = propertiesBlock.extent;
  const last = properties.at(-1)?.declaration.start ?? start;
  const indent = indentAt(file, last) + (file.lineAt(last) > file.lineAt(start) ? '' : step);
  return linesAtEndOf(file.span(start, end - 1), [line], indent);
}

export function addProperty({ file, document }: Subject, variable: VariableSymbol): Edit | undefined {
  const kind = kindFor(variable);
  if (!document || !kind) return undefined;
  const value = /normal|bump/i.test(variable.name) ? kind.example.replace('white', 'bump') : kind.example;
  const label = variable.name
    .replaceAll('_', ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .trim();
  return insertion(file, document, `${variable.name} ("${label}", ${kind.name}) = ${value}`);
}
