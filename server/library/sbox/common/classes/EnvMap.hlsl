#pragma once

#include "common/lightbinner.hlsl"

float3 sconce_SkyColor;
float3 sconce_HorizonColor;
float3 sconce_GroundColor;

// The preview's surroundings are three bands of colour, whose borders widen with `blur`.
float3 sconce_Surroundings( float3 directionWs, float blur )
{
	float height = clamp( normalize( directionWs ).z / lerp( 0.15, 1, saturate( blur ) ), -1, 1 );
	return lerp( sconce_HorizonColor, height > 0 ? sconce_SkyColor : sconce_GroundColor, abs( height ) );
}

/// Reflections from the scene's environment maps.
class EnvMap
{
	/// What a surface mirrors towards the camera, blurred by its roughness.
	static float3 From( float3 positionWs, float3 normalWs, float2 roughness = 0 )
	{
		return sconce_Surroundings( CalculateCameraReflectionDirWs( positionWs, normalWs ), roughness.x );
	}

	/// What a surface mirrors towards the camera. The form of older engine versions.
	[sconce_older] static float3 From( float3 positionWs, float2 positionSs, float3 normalWs, float2 roughness = 0 ) { return EnvMap::From( positionWs, normalWs, roughness ); }
	/// What a surface mirrors towards the camera. The form of newer engine versions.
	static float3 From( float3 positionWs, float4 positionSs, float3 normalWs, float2 roughness = 0 ) { return EnvMap::From( positionWs, normalWs, roughness ); }
};
