// Engine versions differ in how lights are asked for. Every form is here, so that none is a false error.
#pragma once

#include "common/Shadow.hlsl"
#include "common/classes/ClusterCulling.hlsl"

/// One light as it arrives at a point. What reaches the point is `Color * Attenuation * Visibility`.
struct Light
{
	/// The colour in linear light, with its brightness.
	float3 Color;
	/// The unit vector from the point to the light, in world space.
	float3 Direction;
	/// Where the light is, in world space.
	float3 Position;
	/// What distance and a spot light's cone leave of the light, 0 to 1.
	float Attenuation;
	/// 0 in the light's shadow, 1 in the open.
	float Visibility;
	/// The light as the scene describes it. Before 2026 only `DynamicLight` has this member.
	BinnedLight LightData;

	/// How many lights, real-time and baked, may reach a world position.
	static uint Count( float3 positionWs ) { return NumDynamicLights; }
	/// How many lights may reach a pixel. The form of older engine versions.
	[sconce_older] static uint Count( float2 positionSs ) { return NumDynamicLights; }
	/// How many lights may reach a pixel. The form of newer engine versions.
	static uint Count( float4 positionSs ) { return NumDynamicLights; }

	/// The light with an index below `Light::Count`, as it arrives at a world position.
	static Light From( float3 positionWs, uint index, float2 lightmapUv = 0 )
	{
		Light light;
		light.LightData = DynamicLightConstantByIndex( index );
		light.Color = light.LightData.GetColor();
		light.Position = light.LightData.GetPosition();
		float3 toLight = light.Position - positionWs;
		light.Direction = normalize( toLight );
		light.Attenuation = CalculateDistanceFalloff( dot( toLight, toLight ), light.LightData.FalloffParams, 1 );
		light.Visibility = sconce_Visibility( light.LightData, positionWs );
		return light;
	}

	/// A light as it arrives at a point. The form of older engine versions.
	[sconce_older] static Light From( float2 positionSs, float3 positionWs, uint index ) { return Light::From( positionWs, index ); }
	/// A light as it arrives at a point. The form of older engine versions.
	[sconce_older] static Light From( float4 positionSs, float3 positionWs, uint index ) { return Light::From( positionWs, index ); }
	/// A light as it arrives at a point. The form of newer engine versions.
	static Light From( float3 positionWs, float4 positionSs, uint index, float2 lightmapUv = 0 ) { return Light::From( positionWs, index ); }
};

/// A real-time light, without the baked ones that `Light` also lists.
class DynamicLight : Light
{
	/// How many real-time lights may reach a world position.
	static uint Count( float3 positionWs ) { return NumDynamicLights; }
	/// How many real-time lights may reach a pixel. The form of older engine versions.
	[sconce_older] static uint Count( float2 positionSs ) { return NumDynamicLights; }
	/// How many real-time lights may reach a pixel. The form of older engine versions.
	[sconce_older] static uint Count( float4 positionSs ) { return NumDynamicLights; }

	/// Makes this a light of the scene as it arrives at a world position.
	void Init( float3 positionWs, BinnedLight source )
	{
		LightData = source;
		Position = GetLightPosition();
		Color = GetLightColor( positionWs );
		Visibility = GetLightVisibility( positionWs );
		Direction = GetLightDirection( positionWs );
		Attenuation = GetLightAttenuation( positionWs );
	}

	/// The real-time light with an index below `DynamicLight::Count`, as it arrives at a world position.
	static DynamicLight From( float3 positionWs, uint index )
	{
		DynamicLight light;
		light.Init( positionWs, DynamicLightConstantByIndex( index ) );
		return light;
	}

	/// A real-time light as it arrives at a point. The form of older engine versions.
	[sconce_older] static DynamicLight From( float2 positionSs, float3 positionWs, uint index ) { return DynamicLight::From( positionWs, index ); }
	/// A real-time light as it arrives at a point. The form of older engine versions.
	[sconce_older] static DynamicLight From( float4 positionSs, float3 positionWs, uint index ) { return DynamicLight::From( positionWs, index ); }

	/// Where the light is, in world space.
	float3 GetLightPosition() { return LightData.GetPosition(); }
	/// The unit vector from a point to the light.
	float3 GetLightDirection( float3 positionWs ) { return normalize( LightData.GetPosition() - positionWs ); }
	/// The colour that the light's projected picture has at a point.
	float3 GetLightCookie( float3 positionWs ) { return 1; }
	/// The light's colour at a point, with its projected picture.
	float3 GetLightColor( float3 positionWs ) { return LightData.GetColor(); }
	/// 0 where a point is in the light's shadow, 1 in the open.
	float GetLightVisibility( float3 positionWs ) { return sconce_Visibility( LightData, positionWs ); }
	/// What the light's shadow map says of a point: 0 in shadow, 1 in the open.
	float DynamicShadows( float3 positionWs ) { return sconce_Visibility( LightData, positionWs ); }

	/// What distance leaves of the light at a point.
	float GetLightAttenuation( float3 positionWs )
	{
		float3 toLight = LightData.GetPosition() - positionWs;
		return CalculateDistanceFalloff( dot( toLight, toLight ), LightData.FalloffParams, 1 );
	}
};

/// A light baked into a probe volume. The preview has none.
class ProbeLight : DynamicLight
{
	/// True when the object is lit from a probe volume.
	static bool UsesProbes() { return false; }
	/// One of the four strongest baked lights at a world position.
	static Light From( float3 positionWs, uint index ) { return (Light)0; }
};

/// A light baked into a lightmap. The preview has none.
class LightmappedLight : ProbeLight
{
	/// True when the object is lit from a lightmap.
	static bool UsesLightmaps() { return false; }
	/// One of the four strongest baked lights at a lightmap texel.
	static Light From( float3 positionWs, float2 lightmapUv, uint index ) { return (Light)0; }
};

/// A baked light, from a lightmap or a probe volume. The preview has none.
class StaticLight : Light
{
	/// True when the object has baked lighting.
	static bool UsesStaticLights() { return false; }
	/// How many baked lights a point may have.
	static uint Count() { return 0; }
	/// The baked light with an index below `StaticLight::Count`.
	static Light From( float3 positionWs, float2 lightmapUv, uint index ) { return (Light)0; }
};
