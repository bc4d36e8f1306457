import type { VariableSymbol } from '../hlsl/symbols';
import { familyOf } from '../hlsl/types';
import type { Edit, Fix } from '../text/diagnostic';
import { type Span, textOf } from '../text/source';
import type { Cursor } from './code/place';
import { flattenOutline } from './folding';
import { isUniform, resolveAt } from './symbols/resolve';
import { subjectAt } from './symbols/subject';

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

const indentAt = ({ file, start }: Span) =>
  /^[ \t]*/.exec(textOf(file.lineSpan(file.lineAt(start))))?.[0] ?? '';

function insertion({ model }: Cursor['compilation'], line: string): Edit | undefined {
  const { file } = model;
  const unit = /^[ \t]+(?=\S)/m.exec(file.text)?.[0] ?? '    ';
  const insert = (at: number, text: string) => ({ span: file.span(at, at), text });
  const block = flattenOutline(model.outline).find(
    ({ kind, name }) => kind === 'block' && /^properties$/i.test(name),
  );
  if (block) {
    const last = model.properties.at(-1)?.declaration;
    const indent =
      last && file.lineAt(last.start) > file.lineAt(block.extent.start)
        ? indentAt(last)
        : indentAt(block.extent) + unit;
    const end = block.extent.start + textOf(block.extent).slice(0, -1).trimEnd().length;
    const closesOnLine = file.lineAt(end) === file.lineAt(block.extent.end);
    return insert(end, `\n${indent}${line}${closesOnLine ? `\n${indentAt(block.extent)}` : ''}`);
  }
  const brace = model.name ? file.text.indexOf('{', model.name.span.end) : -1;
  return brace < 0
    ? undefined
    : insert(brace + 1, `\n${unit}Properties\n${unit}{\n${unit}${unit}${line}\n${unit}}`);
}

/** For a uniform of the user's that no ShaderLab property feeds. */
export function addPropertyFix(cursor: Cursor): Fix | undefined {
  const { code } = cursor;
  const target = code && resolveAt(code, cursor.offset)[0]?.target;
  if (!target || !isUniform(target) || target.token.file.origin !== 'user') return undefined;
  const { compilation } = cursor.host;
  const { engine, kind, properties } = compilation.model;
  const isDerived = subjectAt(cursor)?.name !== target.name;
  if (
    engine !== 'unity' ||
    kind !== 'shader' ||
    isDerived ||
    properties.some(({ name }) => name === target.name)
  )
    return undefined;
  const label = target.name
    .replaceAll('_', ' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .trim();
  const rest = propertyFor(target);
  const edit = rest === undefined ? undefined : insertion(compilation, `${target.name} ("${label}", ${rest}`);
  return edit && { title: `Add a property for '${target.name}'`, edits: [edit] };
}
