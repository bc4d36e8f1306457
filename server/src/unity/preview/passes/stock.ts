/** Programs that stand in for the parts of Unity's own shaders that others lean on. */
import type { PreviewContext } from '../../../shader/preview';
import { generatedFile } from '../../../text/generated';
import type { UnityModel, UnityProgram } from '../../structure';

const shader = (name: string, program: string) =>
  generatedFile(`${name}.shader`, `Shader "${name}" { SubShader { Pass {\n${program}\n} } }`);

const caster = (clip: string) => `CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile_shadowcaster
#include "UnityCG.cginc"
sampler2D _MainTex;
float4 _MainTex_ST, _Color;
float _Cutoff;
struct Varyings { V2F_SHADOW_CASTER; float2 uv : TEXCOORD1; };
Varyings vert(appdata_base v)
{
    Varyings o;
    o.uv = TRANSFORM_TEX(v.texcoord, _MainTex);
    TRANSFER_SHADOW_CASTER_NORMALOFFSET(o)
    return o;
}
float4 frag(Varyings i) : SV_Target { ${clip} SHADOW_CASTER_FRAGMENT(i) }
ENDCG`;

const URP_CASTER = `HLSLPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
float3 _LightDirection;
float4 vert(float3 position : POSITION, float3 normal : NORMAL) : SV_POSITION
{
    float3 normalWS = TransformObjectToWorldNormal(normal);
    return TransformWorldToHClip(ApplyShadowBias(TransformObjectToWorld(position), normalWS, _LightDirection));
}
float4 frag() : SV_Target { return 0; }
ENDHLSL`;

const STOCK = {
  caster: shader('ShadowCaster', caster('')),
  cutoutCaster: shader('CutoutShadowCaster', caster('clip(tex2D(_MainTex, i.uv).a * _Color.a - _Cutoff);')),
  urpCaster: shader('UniversalShadowCaster', URP_CASTER),
  /** Gives generated fixed-function code its implicit includes and its fog keywords. */
  fixedFunction: shader(
    'FixedFunction',
    'CGPROGRAM\n#pragma vertex vert\n#pragma fragment frag\n#pragma multi_compile_fog\nENDCG',
  ),
};

export type StockName = keyof typeof STOCK;

export function stockProgram(name: StockName, context: PreviewContext): UnityProgram {
  return context.project.remember(
    `unity stock ${name}`,
    () => (context.read(STOCK[name]) as UnityModel).programs[0]!,
  );
}

/** The shadow caster of one of Unity's own shaders, told from the shader's name. */
export function stockCasterOf(shaderName: string): StockName | undefined {
  const name = shaderName.trim().replace(/^Legacy Shaders\//, '');
  if (/^Universal Render Pipeline\/(Simple |Complex )?Lit$/.test(name)) return 'urpCaster';
  if (name.startsWith('Transparent/Cutout/')) return 'cutoutCaster';
  const isLit =
    /^((Mobile|Reflective|Self-Illumin)\/)?(Bumped |Parallax )?(Diffuse|Specular|VertexLit|Standard|Decal)\b/;
  return isLit.test(name) ? 'caster' : undefined;
}
