/** Where each member of a surface shader's `Input` comes from. */
import { tilingOf } from '../../../../../renderer/src/plan';
import type { VariableSymbol } from '../../../hlsl/symbols';
import { type Type, typeName } from '../../../hlsl/types';
import type { Surface } from './analysis';

export interface InputMember {
  readonly name: string;
  /** Its value in the fragment function. */
  readonly value: string;
  /** What the vertex function passes on for it. */
  readonly carried?: { readonly name: string; readonly type: Type; readonly value: string };
  /** The `_ST` variable that it needs. */
  readonly tiling?: string;
  /** The fragment function's parameter that it needs. */
  readonly parameter?: string;
}

const CHANNELS = {
  vertex: { semantic: /^POSITION0?$/i, absent: 'float4(0, 0, 0, 1)' },
  normal: { semantic: /^NORMAL0?$/i, absent: 'float3(0, 0, 1)' },
  tangent: { semantic: /^TANGENT0?$/i, absent: 'float4(1, 0, 0, 1)' },
  color: { semantic: /^COLOR0?$/i, absent: 'float4(1, 1, 1, 1)' },
  texcoord: { semantic: /^TEXCOORD0?$/i, absent: 'float2(0, 0)' },
  texcoord1: { semantic: /^TEXCOORD1$/i, absent: 'float2(0, 0)' },
  texcoord2: { semantic: /^TEXCOORD2$/i, absent: 'float2(0, 0)' },
  texcoord3: { semantic: /^TEXCOORD3$/i, absent: 'float2(0, 0)' },
};

const UV_CHANNELS = ['texcoord', 'texcoord1', 'texcoord2', 'texcoord3'] as const;

/** Reads the vertex `v`, whose struct may be the user's own and lack the channel. */
export function meshChannel({ mesh }: Surface, channel: keyof typeof CHANNELS): string {
  const { semantic, absent } = CHANNELS[channel];
  const field =
    mesh.fields.find(({ name }) => name === channel) ??
    mesh.fields.find((each) => semantic.test(each.semantic?.text ?? ''));
  return field ? `v.${field.name}` : absent;
}

function builtInValue(name: string, { writesNormal }: Surface): string | undefined {
  const inSurfaceSpace = (direction: string) =>
    writesNormal ? `normalize(mul(${direction}, sconce_SurfaceToWorld))` : direction;
  const row = /^internalSurfaceTtoW([012])$/.exec(name)?.[1];
  if (row) return `sconce_SurfaceToWorld[${row}]`;
  switch (name) {
    case 'worldPos':
      return 'worldPos';
    case 'screenPos':
      return 'IN.screenPos';
    case 'viewDir':
      return inSurfaceSpace('worldViewDir');
    case 'lightDir':
      return inSurfaceSpace('lightDir');
    // With a normal map these two have no value until WorldNormalVector or WorldReflectionVector gives one.
    case 'worldNormal':
      return writesNormal ? '0' : 'IN.worldNormal';
    case 'worldRefl':
      return writesNormal ? '-worldViewDir' : 'reflect(-worldViewDir, IN.worldNormal)';
    default:
      return undefined;
  }
}

/** Pads a three-component value, so that `float4 worldPos` can take it. */
function widened(value: string, type: Type, components: number): string {
  if (type.kind !== 'vector' || type.columns <= components || value === '0') return value;
  return `${typeName(type)}(${value}${', 0'.repeat(type.columns - components)})`;
}

function memberOf({ name, type, semantic }: VariableSymbol, surface: Surface): InputMember | undefined {
  const carry = (value: string): InputMember => ({
    name,
    value: `IN.input_${name}`,
    carried: { name: `input_${name}`, type, value },
  });
  const meaning = semantic?.text.toUpperCase();
  if (meaning === 'VFACE') return { name, value: 'isFront ? 1 : -1', parameter: FACING };
  if (meaning === 'SV_ISFRONTFACE') return { name, value: 'isFront', parameter: FACING };
  if (meaning === 'SV_POSITION' || meaning === 'VPOS') return { name, value: 'IN.pos' };
  if (CHANNELS.color.semantic.test(meaning ?? '')) return carry(meshChannel(surface, 'color'));

  const builtIn = builtInValue(name, surface);
  if (builtIn) return { name, value: widened(builtIn, type, name === 'screenPos' ? 4 : 3) };

  const [, set = '1', texture] = /^uv([2-4])?(\w*)$/.exec(name) ?? [];
  const coordinates = meshChannel(surface, UV_CHANNELS[Number(set) - 1]!);
  if (texture) {
    const tiling = tilingOf(texture);
    return { ...carry(widened(`${coordinates}.xy * ${tiling}.xy + ${tiling}.zw`, type, 2)), tiling };
  }
  if (surface.vertexFunction?.fillsInput) return carry(`customInput.${name}`);
  return texture === undefined ? undefined : carry(widened(`${coordinates}.xy`, type, 2));
}

const FACING = 'bool isFront : SV_IsFrontFace';

/** Members that nothing fills are left out, and stay zero. */
export function inputMembers(surface: Surface): InputMember[] {
  return surface.input.fields.flatMap((field) => memberOf(field, surface) ?? []);
}
