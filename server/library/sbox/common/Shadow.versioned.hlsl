// A shader for another engine version may declare these names itself, and then its own count.
#pragma once

/// Shadows of the sun. Only newer engine versions have it.
class DirectionalLightShadow
{
	/// 0 in the sun's shadow, 1 in its light.
	static float GetVisibility( float3 positionWs, float4 positionSs ) { return sconce_SunVisibility( positionWs ); }
};
