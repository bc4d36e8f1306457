#pragma once

#include "common/classes/EnvMap.hlsl"

/// Light that arrives from all around rather than from a lamp.
class AmbientLight
{
	/// The ambient light on a surface, from whichever source the scene has.
	static float3 From( float3 positionWs, float3 normalWs, float2 lightmapUv = 0 ) { return sconce_Surroundings( normalWs, 1 ); }
	/// The ambient light on a surface. The form of older engine versions.
	[sconce_older] static float3 From( float3 positionWs, float2 positionSs, float3 normalWs ) { return sconce_Surroundings( normalWs, 1 ); }
	/// The ambient light on a surface. The form of newer engine versions.
	static float3 From( float3 positionWs, float4 positionSs, float3 normalWs ) { return sconce_Surroundings( normalWs, 1 ); }
	/// The ambient light from environment maps alone.
	static float3 FromEnvMapProbe( float3 positionWs, float3 normalWs ) { return sconce_Surroundings( normalWs, 1 ); }
	/// The ambient light from a baked probe volume.
	static float3 FromLightMapProbeVolume( float3 positionWs, float3 normalWs ) { return sconce_Surroundings( normalWs, 1 ); }
	/// The ambient light from a real-time probe volume.
	static float3 FromDDGI( float3 positionWs, float3 normalWs ) { return sconce_Surroundings( normalWs, 1 ); }
};
