#pragma once

#include "encoded_normals.fxc"

/// Takes a normal map's decoded normal to world space. Green points up the image, against the V tangent.
float3 TransformNormal( float3 normalTs, float3 normalWs, float3 tangentUWs, float3 tangentVWs )
{
	return Vec3TsToWsNormalized( normalTs, normalWs, normalize( tangentUWs ), -normalize( tangentVWs ) );
}

#if defined( COMMON_PS_INPUT_DEFINED ) && PS_INPUT_HAS_TANGENT_BASIS
/// Takes a decoded normal to world space with a pixel's own tangents. Only older engine versions have this form.
[sconce_older] float3 TransformNormal( PS_INPUT i, float3 normalTs )
{
	return TransformNormal( normalTs, i.vNormalWs.xyz, i.vTangentUWs, i.vTangentVWs );
}
#endif

/// A world-space normal as debug views show it in tangent space.
float3 NormalWorldToTangent( float3 normalWs, float3 tangentUWs, float3 tangentVWs )
{
	return Vec3WsToTs( normalWs, normalWs, -tangentUWs, tangentVWs );
}
