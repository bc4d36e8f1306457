/** Writes a pass that has no program as HLSL, as Unity does on import. Like Unity, it ignores TexGen and Matrix. */
import { tilingOf } from '../../../../renderer/src/plan';
import { isScalar, type Property } from '../../shader/model';
import type { SourceFile } from '../../text/source';
import { textureShape } from '../../wgsl/texture-shape';
import type { ColorOperand, FixedFunction, Operand, TextureStage } from '../structure';
import { block, fileOf, type Lines } from './code';
import { combined } from './combiners';

/** Indexed by CompareFunction. */
const COMPARISONS = [undefined, undefined, '<', '==', '<=', '>', '!=', '>='];
const NEVER = 1;

/** Spells operands, and collects the declarations of the properties that they name. */
class Uniforms {
  private readonly types = new Map<string, string>();

  constructor(private readonly properties: readonly Property[]) {}

  get declarations(): Lines {
    // Names with this prefix are the engine's, which declares them itself.
    return [...this.types].map(([name, type]) => !name.startsWith('unity_') && `${type} ${name};`);
  }

  number(operand: Operand | undefined, absent = 0): string {
    if (operand?.kind === 'property') return `${this.value(operand.name, 'float')}.x`;
    return String(operand?.value ?? absent);
  }

  color(operand: ColorOperand | undefined): string {
    if (operand?.kind === 'property') return `((half4)${this.value(operand.name, 'half4')})`;
    return `half4(${(operand?.value ?? [0, 0, 0, 0]).join(', ')})`;
  }

  sample(texture: string, coordinates: string): string {
    if (texture.startsWith('unity_')) return `UNITY_SAMPLE_TEX2D(${texture}, ${coordinates}.xy)`;
    const { dimension, layered } = textureShape(this.typeOf(texture) ?? '2D');
    const shape = layered ? '2D' : dimension.toUpperCase();
    this.types.set(texture, `sampler${shape}`).set(tilingOf(texture), 'float4');
    const tiled = `TRANSFORM_TEX(${coordinates}, ${texture})`;
    return `tex${shape}(${texture}, ${shape === '2D' ? tiled : `float3(${tiled}, ${coordinates}.z)`})`;
  }

  private typeOf(name: string): Property['type'] | undefined {
    return this.properties.find((property) => property.name === name)?.type;
  }

  private value(name: string, typeOfGlobal: string): string {
    const type = this.typeOf(name);
    const declared = type && (isScalar(type) ? 'float' : 'half4');
    this.types.set(name, declared ?? this.types.get(name) ?? typeOfGlobal);
    return name;
  }
}

const mayBeOn = (operand: Operand | undefined) =>
  operand && (operand.kind === 'property' || operand.value !== 0);

function vertexLighting(pass: FixedFunction, uniforms: Uniforms): Lines {
  const material = (operand: ColorOperand | undefined, mode: FixedFunction['colorMaterial']) =>
    pass.colorMaterial === mode ? 'v.color' : uniforms.color(operand);
  const body = [
    'float3 viewPos = UnityObjectToViewPos(v.vertex);',
    'float3 normal = COMPUTE_VIEW_NORMAL;',
    `o.primary = ${material(pass.diffuse, 'AmbientAndDiffuse')};`,
    `half3 lit = ${material(pass.emission, 'Emission')}.rgb;`,
    `lit += ${material(pass.ambient, 'AmbientAndDiffuse')}.rgb * glstate_lightmodel_ambient.rgb;`,
    block('for (int index = 0; index < 8; index++)', [
      'float3 toLight;',
      '// Fixed-function lights are half as bright, which DOUBLE makes up for.',
      'half3 arriving = 0.5 * sconce_VertexLight(index, viewPos, true, toLight);',
      'float facing = dot(normal, toLight);',
      'if (facing <= 0) continue;',
      'lit += min(o.primary.rgb * arriving * facing, 1);',
      mayBeOn(pass.separateSpecular) && [
        'float aligned = max(dot(normal, normalize(toLight - normalize(viewPos))), 1e-6);',
        `half highlight = pow(aligned, 128 * ${uniforms.number(pass.shininess)}) * (${uniforms.number(pass.separateSpecular)} != 0);`,
        `o.specular += ${uniforms.color(pass.specular)}.rgb * arriving * highlight;`,
      ],
    ]),
    'o.primary.rgb = lit;',
  ];
  return pass.lighting?.kind === 'property'
    ? block(`if (${uniforms.number(pass.lighting)} != 0)`, body)
    : body;
}

function textureStage(stage: TextureStage, index: number, pass: FixedFunction, uniforms: Uniforms): Lines {
  const bound = (target: string) => pass.channels?.find((channel) => channel.target === target)?.source;
  const source = bound(`texcoord${index}`) ?? bound('texcoord');
  return [
    `texel = ${uniforms.sample(stage.texture.name, source === 'texcoord1' ? 'i.uv1' : 'i.uv0')};`,
    stage.constantColor && `constant = ${uniforms.color(stage.constantColor)};`,
    `previous = ${combined(stage.color, stage.alpha)};`,
  ];
}

function alphaTest({ alphaTest: test, alphaReference }: FixedFunction, uniforms: Uniforms): Lines {
  if (!test) return undefined;
  const reference = uniforms.number(alphaReference);
  return COMPARISONS.map((operator, number) => {
    if (!operator && number !== NEVER) return undefined;
    const fails = operator ? `!(previous.a ${operator} ${reference})` : 'true';
    if (test.kind === 'property') return `if (${uniforms.number(test)} == ${number} && ${fails}) discard;`;
    return test.value === number && `if (${fails}) discard;`;
  });
}

function fog({ fogMode, fogColor }: FixedFunction, uniforms: Uniforms): Lines {
  if (fogMode === 'Off') return undefined;
  if (!fogColor) return 'UNITY_APPLY_FOG(i.fogCoord, previous);';
  return `UNITY_APPLY_FOG_COLOR(i.fogCoord, previous, ${uniforms.color(fogColor)});`;
}

export function generateFixedFunction(
  pass: FixedFunction,
  properties: readonly Property[],
): { file: SourceFile; vertex: string; fragment: string } {
  const uniforms = new Uniforms(properties);
  const vertex = block('Varyings vert(appdata_full v)', [
    'Varyings o = (Varyings)0;',
    'o.pos = UnityObjectToClipPos(v.vertex);',
    'o.uv0 = v.texcoord.xyz;',
    'o.uv1 = v.texcoord1.xyz;',
    `o.primary = ${pass.color ? uniforms.color(pass.color) : 'v.color'};`,
    mayBeOn(pass.lighting) && vertexLighting(pass, uniforms),
    'o.primary = saturate(o.primary);',
    'o.specular = saturate(o.specular);',
    'UNITY_TRANSFER_FOG(o, o.pos);',
    'return o;',
  ]);
  const fragment = block('half4 frag(Varyings i) : SV_Target', [
    'half4 primary = i.primary, previous = primary, texel = 0, constant = 0;',
    pass.textures?.map((stage, index) => textureStage(stage, index, pass, uniforms)),
    'previous.rgb += i.specular;',
    alphaTest(pass, uniforms),
    fog(pass, uniforms),
    'return previous;',
  ]);
  const varyings = block(
    'struct Varyings',
    [
      'float4 pos : SV_POSITION;',
      'half4 primary : COLOR0;',
      'half3 specular : COLOR1;',
      'float3 uv0 : TEXCOORD0;',
      'float3 uv1 : TEXCOORD1;',
      'UNITY_FOG_COORDS(2)',
    ],
    '};',
  );
  const code = ['#include "UnityCG.cginc"', '', uniforms.declarations, '', varyings, vertex, fragment];
  return { file: fileOf('FixedFunction', code), vertex: 'vert', fragment: 'frag' };
}
