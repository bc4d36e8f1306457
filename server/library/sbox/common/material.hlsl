#pragma once

#include "common/utils/normal.hlsl"

/// What a surface is made of at one pixel. Fill it in, then hand it to a shading model such as
/// `ShadingModelStandard::Shade`.
class Material
{
	/// The base colour, in linear light. White at first.
	float3 Albedo;
	/// 0 for paint, stone or plastic, 1 for bare metal. 0 at first.
	float Metalness;
	/// 0 is a mirror, 1 is matt. 1 at first.
	float Roughness;
	/// Light that the surface gives off, added after lighting. Black at first.
	float3 Emission;
	/// The shading normal in world space. `TransformNormal` makes one from a normal map.
	float3 Normal;
	/// Where the model's tint applies. 1 at first.
	float TintMask;
	/// How much ambient light arrives: 0 deep in a crack, 1 in the open. 1 at first.
	float AmbientOcclusion;
	/// The colour of light that passes through from behind. Black at first.
	float3 Transmission;
	/// 1 is solid. It shows only with `S_TRANSLUCENT`, `S_ALPHA_TEST` or blend states of your own.
	float Opacity;

	/// The position in world space.
	float3 WorldPosition;
	/// The position relative to the camera, which is more precise.
	float3 WorldPositionWithOffset;
	/// The pixel's position and depth.
	float4 ScreenPosition;
	/// The shading normal in tangent space, for debug views.
	float3 TangentNormal;
	/// The direction in which U grows, in world space.
	float3 WorldTangentU;
	/// The direction in which V grows, in world space.
	float3 WorldTangentV;
	/// Where the lightmap holds this point.
	float2 LightmapUV;
	/// The first UV set.
	float2 TextureCoords;
	/// The mesh's own normal. Nothing sets it for you.
	float3 GeometricNormal;

	/// A white, matt, solid material that faces up. Set the fields that you need.
	static Material Init( float3 relativePosition = 0, float4 screenPosition = 0 )
	{
		Material m = (Material)0;
		m.Albedo = 1;
		m.Roughness = m.TintMask = m.AmbientOcclusion = m.Opacity = 1;
		m.WorldTangentU.x = m.WorldTangentV.y = m.Normal.z = m.TangentNormal.z = 1;
		m.WorldPositionWithOffset = relativePosition;
		m.WorldPosition = g_vHighPrecisionLightingOffsetWs.xyz + relativePosition;
		m.ScreenPosition = screenPosition;
		return m;
	}

	/// Blends two materials' surface values. Positions, tangents and UVs are those of `a`.
	static Material lerp( Material a, Material b, float amount )
	{
		a.Albedo += amount * ( b.Albedo - a.Albedo );
		a.Metalness += amount * ( b.Metalness - a.Metalness );
		a.Roughness += amount * ( b.Roughness - a.Roughness );
		a.Emission += amount * ( b.Emission - a.Emission );
		a.TintMask += amount * ( b.TintMask - a.TintMask );
		a.AmbientOcclusion += amount * ( b.AmbientOcclusion - a.AmbientOcclusion );
		a.Opacity += amount * ( b.Opacity - a.Opacity );
		a.Normal = normalize( a.Normal + amount * ( b.Normal - a.Normal ) );
		return a;
	}

#ifdef PixelInput
	/// A white, matt, solid material with this pixel's position, normal, tangents and UVs. With
	/// `CUSTOM_MATERIAL_INPUTS` defined it takes nothing from the pixel.
	static Material Init( PixelInput i )
	{
#ifdef CUSTOM_MATERIAL_INPUTS
		return Material::Init();
#else
		Material m = Material::Init( i.vPositionWithOffsetWs.xyz, i.vPositionSs );
		m.TextureCoords = i.vTextureCoords.xy;
		m.LightmapUV = i.vLightmapUV;
		m.Normal = i.vNormalWs.xyz;
		m.WorldTangentU = i.vTangentUWs;
		m.WorldTangentV = i.vTangentVWs;
		return m;
#endif
	}

	/// A material from texels that you sampled: colour and opacity, normal map and tint mask, and roughness,
	/// metalness and occlusion. Only older engine versions have this form.
	[sconce_older] static Material From( PixelInput i, float4 color, float4 normal, float4 rma, float3 tint = 1, float3 emission = 0 )
	{
		Material m = Material::Init( i );
		m.Albedo = tint * color.rgb;
		m.Opacity = color.a;
		m.Emission = emission;
		m.TintMask = normal.a;
		m.Roughness = rma.r;
		m.Metalness = rma.g;
		m.AmbientOcclusion = rma.b;
		m.Transmission = rma.a;
#ifndef CUSTOM_MATERIAL_INPUTS
		m.Normal = TransformNormal( DecodeNormal( normal.rgb ), i.vNormalWs.xyz, i.vTangentUWs, i.vTangentVWs );
#endif
		return m;
	}

	/// `Material::Init( i )`, filled from the standard colour, normal and roughness textures if
	/// `common/utils/Material.CommonInputs.hlsl` was included before `common/pixel.hlsl`.
	static Material From( PixelInput i )
	{
#ifdef MATERIAL_COMMON_INPUTS_HLSL
		float2 uv = i.vTextureCoords.xy;
		return Material::From( i, g_tColor.Sample( TextureFiltering, uv ), g_tNormal.Sample( TextureFiltering, uv ),
			g_tRma.Sample( TextureFiltering, uv ), g_flTintColor * i.vVertexColor.rgb );
#else
		return Material::Init( i );
#endif
	}
#endif
};
