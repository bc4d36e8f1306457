import type { VariableSymbol } from '../../hlsl/symbols';
import { familyOf } from '../../hlsl/types';
import { indentStepOf, linesAfter, linesAtEndOf, indentAt } from '../../hlsl/written/rewriter';
import type { Edit } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import type { Subject } from '../subject';
import type { ShaderLabDocument } from '../syntax/document';

const TEXTURE_TYPES: Readonly<Record<string, string>> = {
  sampler2D: '2D',
  Texture2D: '2D',
  sampler3D: '3D',
  Texture3D: '3D',
  samplerCUBE: 'Cube',
  TextureCube: 'Cube',
  Texture2DArray: '2DArray',
  TextureCubeArray: 'CubeArray',
};

/** The type and default of a ShaderLab property that can feed the variable. */
function propertyFor({ type, name }: VariableSymbol): string | undefined {
  if (type.kind === 'scalar')
    return familyOf(type.scalar) === 'float' || type.scalar === 'bool' ? 'Float) = 0' : 'Int) = 0';
  if (type.kind === 'vector')
    return type.columns > 2 && /colou?r|tint/i.test(name)
      ? 'Color) = (1, 1, 1, 1)'
      : 'Vector) = (0, 0, 0, 0)';
  const texture = type.kind === 'object' ? TEXTURE_TYPES[type.name] : undefined;
  return (
    texture && `${texture}) = "${texture !== '2D' ? '' : /normal|bump/i.test(name) ? 'bump' : 'white'}" {}`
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
  const typeAndDefault = propertyFor(variable);
  if (!document || typeAndDefault === undefined) return undefined;
  const label = variable.name
    .replaceAll('_', ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .trim();
  return insertion(file, document, `${variable.name} ("${label}", ${typeAndDefault}`);
}
