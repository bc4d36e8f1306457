/** Edits that the quick fixes share. */
import type { Program } from '../../hlsl/program';
import type { BufferSymbol, VariableSymbol } from '../../hlsl/symbols';
import { siteOf, siteOfRange } from '../../hlsl/token';
import { indentAt, linesBefore } from '../../hlsl/written/rewriter';
import { isTexture, isVector, type PropertyType } from '../../shader/model';
import type { Edit } from '../../text/diagnostic';
import { encloses, type Span, textOf } from '../../text/source';

export const MATERIAL_BUFFER = 'UnityPerMaterial';

export function materialBuffer(program: Program): BufferSymbol | undefined {
  return program.globals.find(
    (symbol): symbol is BufferSymbol => symbol.kind === 'buffer' && symbol.name === MATERIAL_BUFFER,
  );
}

/** Undefined when there is no such buffer in a file that the user may edit. */
export function intoMaterialBuffer(program: Program, declaration: string): Edit | undefined {
  const buffer = materialBuffer(program);
  if (!buffer || siteOf(buffer.token).file.origin !== 'user') return undefined;
  const whole = siteOfRange(buffer.first, buffer.last);
  const closer = /(?:CBUFFER_END|})\s*;?$/.exec(textOf(whole));
  const last = buffer.variables.at(-1);
  if (!closer) return undefined;
  const end = whole.file.span(whole.start + closer.index, whole.end);
  const neighbour = last && siteOf(last.token).file === end.file ? siteOf(last.token) : end;
  return linesBefore(end, [declaration], indentAt(end.file, neighbour.start));
}

export function newMaterialBuffer(declarations: readonly string[]): string[] {
  return [`CBUFFER_START(${MATERIAL_BUFFER})`, ...declarations.map((line) => `    ${line}`), 'CBUFFER_END'];
}

/** The variable's own statement, when that is only a type and its name on one line. */
export function statementOf({ first, last }: VariableSymbol): Span | undefined {
  const statement = siteOfRange(first, last);
  return /^(?:uniform[ \t]+)?\w+[ \t]+\w+[ \t]*;$/.test(textOf(statement)) ? statement : undefined;
}

/** Where a global can go that every function of the segment sees: before the first of them. */
export function firstFunctionIn(program: Program, segment: Span): Span | undefined {
  const sites = program.globals
    .filter((symbol) => symbol.kind === 'function')
    .map(({ first }) => siteOf(first));
  return sites.find((site) => encloses(segment, site));
}

export function variableTypeFor(type: PropertyType, withSeparateSampler: boolean): string {
  if (!isTexture(type)) return isVector(type) ? 'float4' : type === 'integer' ? 'int' : 'float';
  const shape = type.replace('texture', '').replace('Any', '2D');
  return withSeparateSampler || shape.endsWith('Array') ? `Texture${shape}` : `sampler${shape.toUpperCase()}`;
}

/** Built on the scriptable pipelines' core library, as URP and HDRP shaders are. */
export function usesScriptablePipeline(program: Program): boolean {
  return program.includes.some(({ path, target }) => target && path.includes('com.unity.render-pipelines.'));
}
