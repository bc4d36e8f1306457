import { withoutComments } from '../../hlsl/written/comments';
import { removal } from '../../hlsl/written/rewriter';
import { scanDirectives, writtenView } from '../../hlsl/written/view';
import type { Program } from '../../hlsl/program';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf } from '../../hlsl/token';
import { isNumeric, isObject, type Type, typeName } from '../../hlsl/types';
import { type CheckedStage, isTexture, isVector, type Named, type PropertyType } from '../../shader/model';
import { TEXTURE_AFFIXES } from '../../shader/texture-affixes';
import { getOrAdd } from '../../text/collections';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import type { SourceFile } from '../../text/source';
import { likelySlipOf } from '../../text/spelling';
import { textureShape } from '../../wgsl/texture-shape';
import { RULES } from '../rules';
import type { Subject } from '../subject';
import type { ShaderLabDocument } from '../syntax/document';
import type { UnityProperty } from '../syntax/properties';
import { CONVENTIONAL_PROPERTIES } from '../vocabulary/glossary';
import { PROPERTY_ATTRIBUTES } from '../vocabulary/properties';
import { statementOf, variableTypeFor } from './edits';
import { misspelling } from './spelling';

const ATTRIBUTE_NAMES = PROPERTY_ATTRIBUTES.map(({ name }) => name);

export function lintDeclarations({ properties, reading }: ShaderLabDocument): Diagnostic[] {
  const first = new Map<string, UnityProperty>();
  const slips = new Map<string, string | undefined>();
  const slipOf = (name: string) => getOrAdd(slips, name, () => likelySlipOf(name, ATTRIBUTE_NAMES));
  const found = properties.flatMap((property) => {
    const earlier = first.get(property.name);
    if (!earlier) first.set(property.name, property);
    const attributes = property.attributes.flatMap((attribute) =>
      attribute.name.includes(',')
        ? attributeList(attribute)
        : misspelling(attribute, "one of Unity's attributes", slipOf(attribute.name)),
    );
    if (!earlier || !property.kind) return attributes;
    const related = [{ span: earlier.span, message: 'The first one' }];
    const fixes = [{ title: 'Remove this property', edits: [removal(property.declaration)] }];
    return [
      ...attributes,
      diagnose(RULES.duplicateProperty, property.span, `There is already a property '${property.name}'.`, {
        related,
        fixes,
      }),
    ];
  });
  const names = [...first.keys()];
  const globals = reading.references.filter(({ name }) => !first.has(name));
  return [
    ...found,
    ...globals.flatMap((use) => misspelling(use, 'a property', likelySlipOf(use.name, names))),
  ];
}

function attributeList({ name, span }: Named): Diagnostic {
  const apart = name.split(/\s*,\s*/).join('] [');
  const message = `Unity reads this as one unknown attribute. Give each its own brackets: [${apart}]`;
  return diagnose(RULES.misspeltName, span, message, {
    fixes: [replacement(span, apart, 'Separate the attributes')],
  });
}

export function uniformNamed(program: Program, name: string): VariableSymbol | undefined {
  return program
    .lookup(name)
    .find((symbol): symbol is VariableSymbol => symbol.kind === 'variable' && symbol.storage === 'uniform');
}

function holds(type: Type, property: PropertyType): boolean {
  // A platform's header may define a sampler as a struct.
  if (type.kind === 'unknown' || type.kind === 'struct' || type.kind === 'array') return true;
  if (isTexture(property)) {
    if (type.kind !== 'object' || property === 'textureAny') return type.kind === 'object';
    const hasShape = /1D$|[23]D|cube|rect|^(sampler|texture)$/i.test(type.name);
    return hasShape && textureShape(type.name).dimension === textureShape(property).dimension;
  }
  return isNumeric(type) && type.kind !== 'matrix' && type.columns > 1 === isVector(property);
}

export function lintVariableTypes(
  { properties }: ShaderLabDocument,
  { program }: CheckedStage,
): Diagnostic[] {
  return properties.flatMap((property) => {
    const variable = property.kind && uniformNamed(program, property.name);
    if (!variable || variable.token.file.origin !== 'user' || holds(variable.type, property.type)) return [];
    const { typeToken, token, type } = variable;
    const wanted = variableTypeFor(property.type, isObject(type, 'Texture'));
    const message = `'${property.name}' is a ${property.kind.name} property, but its variable is a ${typeName(type)}. Declare it as ${wanted}.`;
    const related = [{ span: property.span, message: 'The property' }];
    return [
      diagnose(RULES.propertyType, siteOf(token), message, {
        related,
        fixes: statementOf(variable) ? [replacement(siteOf(typeToken), wanted)] : [],
      }),
    ];
  });
}

const INERT_ATTRIBUTES = /^(?:HDR|NoScaleOffset|Normal|Gamma|IntRange|PowerSlider|Header|Space|Enum)$/i;

/** A part of a name counts, since a macro may paste the rest. An engine's headers are too long to search closely. */
function mentions(file: SourceFile, name: string): boolean {
  return file.text.includes(name) && (file.origin !== 'user' || withoutComments(file.span()).includes(name));
}

/** Only where nothing else could read it: no inspector class, no borrowed pass, no code that we cannot see. */
export function lintUnused({ document, subShaders }: Subject, stages: readonly CheckedStage[]): Diagnostic[] {
  const passes = subShaders.flatMap((subShader) => subShader.passes);
  const isOpaqueToUs = passes.some((pass) => pass.kind === 'use' || (pass.kind === 'pass' && pass.isGlsl));
  if (!document || document.hasCustomEditor || passes.length === 0 || isOpaqueToUs) return [];
  const files = new Set<SourceFile>();
  for (const { program } of stages) {
    if (program.incomplete) return [];
    for (const { target } of program.includes) if (target) files.add(target);
  }
  const spans = stages.flatMap(({ source }) => source.spans);
  const isRead = (name: string) => {
    const forms = [name, ...TEXTURE_AFFIXES.map(({ prefix, suffix }) => prefix + name + suffix)];
    return (
      spans.some((span) => forms.some((form) => writtenView(span).identifiers.has(form))) ||
      [...files].some((file) => mentions(file, name))
    );
  };
  const hasSkippedInclude = () =>
    stages.some(({ program, source }) =>
      program
        .inactiveIn(source.spans[0]!.file)
        .some((span) => scanDirectives(span).some(({ name }) => name.startsWith('include'))),
    );
  const unused = document.properties.filter(({ name, kind, uses, attributes }) => {
    const mayBeReadByName =
      Object.hasOwn(CONVENTIONAL_PROPERTIES, name) &&
      (document.fallback !== undefined || name === '_MainTex');
    const isForInspector = attributes.some((attribute) => !INERT_ATTRIBUTES.test(attribute.name));
    return kind && uses.length === 0 && !mayBeReadByName && !isForInspector && !isRead(name);
  });
  if (unused.length === 0 || hasSkippedInclude()) return [];
  return unused.map(({ name, span, declaration }) =>
    diagnose(RULES.unusedProperty, span, `Nothing in this shader reads '${name}'.`, {
      tag: 'unnecessary',
      fixes: [{ title: 'Remove this property', edits: [removal(declaration)] }],
    }),
  );
}
