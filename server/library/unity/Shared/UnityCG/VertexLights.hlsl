#if defined(LIGHTPROBE_SH) && !defined(UNITY_PASS_FORWARDADD) && !defined(UNITY_PASS_SHADOWCASTER) && !defined(UNITY_PASS_META)
/// 1 in passes that add ambient light from spherical harmonics.
#define UNITY_SHOULD_SAMPLE_SH 1
#else
#define UNITY_SHOULD_SAMPLE_SH 0
#endif

/// The constant and linear part of the ambient light for a world normal with w = 1.
half3 SHEvalLinearL0L1(half4 normal) { return sconce_HarmonicsL0L1(normal, unity_SHAr, unity_SHAg, unity_SHAb); }

/// The quadratic part of the ambient light for a world normal.
half3 SHEvalLinearL2(half4 normal)
{
    return sconce_HarmonicsL2(normal.xyz, unity_SHBr, unity_SHBg, unity_SHBb, unity_SHC);
}

half3 sconce_ToProjectSpace(half3 light) { return SCONCE_BY_SPACE(LinearToGammaSpace(light), light); }

/// Ambient and light-probe light for a world normal. Pass `half4(normal, 1)`. In URP it is `SampleSH`.
half3 ShadeSH9(half4 normal) { return sconce_ToProjectSpace(SHEvalLinearL0L1(normal) + SHEvalLinearL2(normal)); }

/// The quadratic part of `ShadeSH9`. For old shaders.
half3 ShadeSH3Order(half4 normal) { return sconce_ToProjectSpace(SHEvalLinearL2(normal)); }

/// The constant and linear part of `ShadeSH9`. For old shaders.
half3 ShadeSH12Order(half4 normal) { return sconce_ToProjectSpace(SHEvalLinearL0L1(normal)); }

half4 sconce_SampleProbeVolume(float3 worldPos, int quarter)
{
    bool isLocal = unity_ProbeVolumeParams.y == 1;
    float3 position = isLocal ? mul(unity_ProbeVolumeWorldToObject, float4(worldPos, 1)).xyz : worldPos;
    float3 uvw = (position - unity_ProbeVolumeMin) * unity_ProbeVolumeSizeInv;
    float margin = unity_ProbeVolumeParams.z / 2;
    uvw.x = clamp(uvw.x / 4, margin, 0.25 - margin) + quarter / 4.0;
    return UNITY_SAMPLE_TEX3D_LOD(unity_ProbeVolumeSH, uvw, 0);
}

/// As `SHEvalLinearL0L1`, from the Light Probe Proxy Volume at a world position.
half3 SHEvalLinearL0L1_SampleProbeVolume(half4 normal, float3 worldPos)
{
    half red = dot(sconce_SampleProbeVolume(worldPos, 0), normal);
    half green = dot(sconce_SampleProbeVolume(worldPos, 1), normal);
    half blue = dot(sconce_SampleProbeVolume(worldPos, 2), normal);
    return half3(red, green, blue);
}

/// The diffuse light of four point lights at a world position. In a ForwardBase vertex shader, pass
/// `unity_4LightPosX0` to `Z0`, `unity_LightColor[0]` to `[3]` and `unity_4LightAtten0`.
float3 Shade4PointLights(float4 lightPosX, float4 lightPosY, float4 lightPosZ, float3 lightColor0, float3 lightColor1,
    float3 lightColor2, float3 lightColor3, float4 lightAttenSq, float3 pos, float3 normal)
{
    float3 colors[4] = { lightColor0, lightColor1, lightColor2, lightColor3 };
    float3 total = 0;
    for (int index = 0; index < 4; index++)
    {
        float3 toLight = float3(lightPosX[index], lightPosY[index], lightPosZ[index]) - pos;
        float distanceSq = max(dot(toLight, toLight), 1e-6);
        float facing = max(dot(normal, toLight) * rsqrt(distanceSq), 0);
        total += colors[index] * facing / (1 + distanceSq * lightAttenSq[index]);
    }
    return total;
}

// The colour that arrives from one light of a Vertex pass, and the view-space direction towards it.
float3 sconce_VertexLight(int index, float3 viewPos, bool withSpots, out float3 direction)
{
    float3 toLight = unity_LightPosition[index].xyz - unity_LightPosition[index].w * viewPos;
    float distanceSq = max(dot(toLight, toLight), 1e-6);
    direction = toLight * rsqrt(distanceSq);
    half4 falloff = unity_LightAtten[index];
    float cone = saturate((max(dot(direction, unity_SpotDirection[index].xyz), 0) - falloff.x) * falloff.y);
    return unity_LightColor[index].rgb * (withSpots ? cone : 1) / (1 + distanceSq * falloff.z);
}

/// Ambient plus the diffuse light of up to eight lights, in a `LightMode` Vertex pass. Takes object space.
float3 ShadeVertexLightsFull(float4 vertex, float3 normal, int lightCount, bool spotLight)
{
    float3 viewPos = UnityObjectToViewPos(vertex);
    float3 viewNormal = normalize(mul((float3x3)UNITY_MATRIX_IT_MV, normal));
    float3 total = UNITY_LIGHTMODEL_AMBIENT.rgb;
    for (int index = 0; index < lightCount; index++)
    {
        float3 direction;
        float3 arriving = sconce_VertexLight(index, viewPos, spotLight, direction);
        total += arriving * max(dot(viewNormal, direction), 0);
    }
    return total;
}

/// Ambient plus the diffuse light of four lights, in a `LightMode` Vertex pass. Takes object space.
float3 ShadeVertexLights(float4 vertex, float3 normal) { return ShadeVertexLightsFull(vertex, normal, 4, false); }

/// The input of `VertexLight`.
struct v2f_vertex_lit
{
    /// The texture coordinates.
    float2 uv : TEXCOORD0;
    /// The diffuse light, with the opacity in alpha.
    fixed4 diff : COLOR0;
    /// The specular light.
    fixed4 spec : COLOR1;
};

/// Combines per-vertex light with a texture whose alpha is its gloss.
fixed4 VertexLight(v2f_vertex_lit i, sampler2D mainTex)
{
    fixed4 texel = tex2D(mainTex, i.uv);
    return texel * i.diff + fixed4(i.spec.rgb * texel.a, 0);
}
