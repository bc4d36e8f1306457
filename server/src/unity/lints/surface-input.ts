/** What Unity's generated code needs of a surface shader's `Input`. */
import { tilingOf } from '../../../../renderer/src/plan';
import { entryInfo } from '../../hlsl/analysis/entry-info';
import type { VariableSymbol } from '../../hlsl/symbols';
import { siteOf, siteOfRange } from '../../hlsl/token';
import { scanDirectives } from '../../hlsl/written/view';
import { isTexture, type Property } from '../../shader/model';
import { diagnose, type Diagnostic, replacement } from '../../text/diagnostic';
import { closestName } from '../../text/spelling';
import type { Surface } from '../generate/surface/analysis';
import { RULES } from '../rules';
import { uniformNamed } from './properties';
import { misspelling } from './spelling';

const FILLED_BY_NAME = ['worldPos', 'worldNormal', 'worldRefl', 'viewDir', 'screenPos', 'lightDir'];
const TEXTURE_COORDINATES = /^(uv[2-4]?)(_\w+)$/;

export function lintInput(surface: Surface, properties: readonly Property[]): Diagnostic[] {
  const { input, program } = surface;
  // Another variant may have members.
  if (input.fields.length === 0 && scanDirectives(siteOfRange(input.first, input.last)).length === 0) {
    const message = `Unity needs at least one member in '${input.name}', even if nothing reads it.`;
    return [diagnose(RULES.surface, siteOf(input.token), message)];
  }
  // Unity generates code only for the members that the surface function reads.
  const read = new Set(
    [...entryInfo(program, surface.function).live].flatMap((node) =>
      node.kind === 'field' ? node.field : [],
    ),
  );
  const members = input.fields.filter((field) => read.has(field));
  return [
    ...lintTangentFrame(surface, members),
    ...members.flatMap((member) => [
      ...lintTiling(surface, member),
      ...lintName(surface, member, properties),
    ]),
  ];
}

function lintTangentFrame(surface: Surface, members: readonly VariableSymbol[]): Diagnostic[] {
  const { input, program, writesNormal } = surface;
  const member = members.find(({ name }) => name === 'worldNormal' || name === 'worldRefl');
  if (!member || !writesNormal || input.fields.some(({ name }) => name === 'internalSurfaceTtoW0')) return [];
  // Assigning the whole output may leave its normal as it was.
  const writesByName = entryInfo(program, surface.function).userReach.functions.some(({ writes }) =>
    writes.some(({ member }) => member?.name === 'Normal'),
  );
  if (!writesByName) return [];
  const close = siteOf(input.fields.at(-1)!.last);
  const end = close.file.text.indexOf(';', close.end - 1) + 1;
  const through = member.name === 'worldNormal' ? 'WorldNormalVector' : 'WorldReflectionVector';
  const message = `The surface function writes o.Normal, so '${member.name}' needs INTERNAL_DATA in '${input.name}', and is read through ${through}.`;
  const fixes = [replacement(close.file.span(end, end), ' INTERNAL_DATA', 'Add INTERNAL_DATA')];
  return [diagnose(RULES.surface, siteOf(member.token), message, { fixes })];
}

function lintTiling({ program }: Surface, { name }: VariableSymbol): Diagnostic[] {
  const texture = TEXTURE_COORDINATES.exec(name)?.[2];
  const tiling = texture && uniformNamed(program, tilingOf(texture));
  if (!tiling || tiling.token.file.origin !== 'user') return [];
  const message = `Unity declares '${tiling.name}' itself, and has already applied it to '${name}'. Remove this declaration.`;
  return [diagnose(RULES.surface, siteOf(tiling.token), message)];
}

/** A member that Unity does not know stays zero, unless the vertex function fills it. */
function lintName(
  { vertexFunction, program }: Surface,
  symbol: VariableSymbol,
  properties: readonly Property[],
): Diagnostic[] {
  const { name, token, semantic } = symbol;
  if (semantic || vertexFunction?.fillsInput) return [];
  const member = { name, span: siteOf(token) };
  const everywhere = (what: string, meant: string | undefined) =>
    misspelling(member, what, meant).map((diagnostic) => {
      const uses = program.referencesIn(token.file).filter(({ target }) => target === symbol);
      const starts = new Set(uses.map((use) => use.token.start));
      const edits = [...starts].map((start) => ({
        span: token.file.span(start, start + name.length),
        text: meant!,
      }));
      return { ...diagnostic, fixes: [{ title: `Rename to '${meant}'`, edits }] };
    });
  const [, set, texture] = TEXTURE_COORDINATES.exec(name) ?? [];
  if (!texture)
    return FILLED_BY_NAME.includes(name)
      ? []
      : everywhere('a member that Unity fills', closestName(name, FILLED_BY_NAME));
  const textures = properties.filter(({ type }) => isTexture(type)).map((property) => property.name);
  const meant =
    textures.includes(texture) || uniformNamed(program, texture) ? undefined : closestName(texture, textures);
  return everywhere('named after a texture', meant && `${set}${meant}`);
}
