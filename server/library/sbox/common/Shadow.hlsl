#pragma once

#include "common/lightbinner.hlsl"

/// The share of a light that is left at a distance, from its `FalloffParams`.
float CalculateDistanceFalloff( float distanceSquared, float4 falloff, float leastDistanceSquared )
{
	float squared = max( distanceSquared, leastDistanceSquared );
	return saturate( 1 / ( falloff.x * sqrt( squared ) + falloff.y * squared ) - falloff.w );
}

// The preview's sun is its only light with a shadow map.
Texture2D<float> sconce_ShadowMap;
SamplerComparisonState sconce_ShadowSampler;
float4x4 sconce_WorldToShadow;
// x is 0 while nothing casts shadows, y a texel's size in UV, z its size in the world.
float3 sconce_ShadowParams;

float sconce_SunVisibility( float3 positionWs )
{
	// Starting nearer to the sun keeps a surface out of its own shadow.
	float3 start = positionWs - 4 * sconce_ShadowParams.z * g_DirectionalLightDirection.xyz;
	float3 inMap = mul( sconce_WorldToShadow, float4( start, 1 ) ).xyz;
	if ( sconce_ShadowParams.x == 0 || any( inMap != saturate( inMap ) ) ) return 1;

	float lit = 0;
	for ( int tap = 0; tap < 4; tap++ )
	{
		float2 offset = ( float2( tap % 2, tap / 2 ) - 0.5 ) * sconce_ShadowParams.y;
		lit += sconce_ShadowMap.SampleCmpLevelZero( sconce_ShadowSampler, inMap.xy + offset, inMap.z );
	}
	return lit / 4;
}

float sconce_Visibility( BinnedLight light, float3 positionWs )
{
	return light.HasDynamicShadows() ? sconce_SunVisibility( positionWs ) : 1;
}

#include "common/Shadow.versioned.hlsl"
