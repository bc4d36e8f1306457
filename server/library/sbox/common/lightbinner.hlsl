#pragma once

#include "common/Bindless.hlsl"
#include "math_general.fxc"

// The preview's lights. w is the reach of a point light, and 0 for the sun.
int sconce_LightCount;
float4 sconce_LightPositions[9];
float4 sconce_LightColors[9];

/// The scene's flat ambient colour; alpha is how far it replaces light from environment maps.
float4 AmbientLightColor;
#include "common/lightbinner.versioned.hlsl"

/// How many real-time lights the view has.
#define NumDynamicLights sconce_LightCount

/// The shape of a light's glowing part.
enum LightShape
{
	/// A ball or a point.
	Sphere,
	/// A tube with round ends.
	Capsule,
	/// A flat panel.
	Rectangle
};

/// The kind of a light. Only newer engine versions have it.
enum LightType
{
	/// Shines in all directions from a point.
	LightTypePoint = 1,
	/// The sun.
	LightTypeDirectional,
	/// Shines in a cone.
	LightTypeSpot,
	/// Shines from a panel.
	LightTypeRect
};

/// A light as the scene describes it, before it is evaluated at a point.
class BinnedLight
{
	/// Row 0 is the light's direction, row 1 its up vector and row 3 its position.
	float4x4 LightToWorld;
	/// The colour in rgb and the reach in w.
	float4 Color;
	/// The linear and quadratic falloff, the squared reach, and the bias that makes the light end there.
	float4 FalloffParams;
	/// The cosines of a spot light's inner and outer cone, and 1 / their difference.
	float4 SpotLightInnerOuterConeCosines;
	/// A `LightType`. Only newer engine versions have it.
	uint Type;

	/// Where the light is, in world space.
	float3 GetPosition() { return LightToWorld[3].xyz; }
	/// The direction in which the light points.
	float3 GetDirection() { return LightToWorld[0].xyz; }
	/// The light's up vector.
	float3 GetDirectionUp() { return LightToWorld[1].xyz; }
	/// The colour in linear light, with its brightness.
	float3 GetColor() { return Color.rgb; }
	/// The distance at which the light ends. For the sun it is the largest float.
	float GetRadius() { return Color.w; }
	/// `GetRadius()` squared.
	float GetRadiusSquared() { return FalloffParams.z; }
	/// The factor on distance in the falloff.
	float GetLinearFalloff() { return FalloffParams.x; }
	/// The factor on squared distance in the falloff.
	float GetQuadraticFalloff() { return FalloffParams.y; }
	/// The shape of the glowing part.
	LightShape GetShape() { return LightShape::Sphere; }
	/// The size of the glowing part.
	float2 GetShapeSize() { return 0; }
	/// True when the light shines in a cone.
	bool IsSpotLight() { return Type == LightType::LightTypeSpot; }
	/// True when the light is switched on.
	bool IsVisible() { return true; }
	/// True when the light adds diffuse light.
	bool IsDiffuseEnabled() { return true; }
	/// True when the light makes highlights.
	bool IsSpecularEnabled() { return true; }
	/// True when the light shines through thin surfaces.
	bool IsTransmissiveEnabled() { return true; }
	/// True when the light has a shadow map.
	bool HasDynamicShadows() { return Type == LightType::LightTypeDirectional; }
	/// True when the light projects a picture.
	bool HasLightCookie() { return false; }
	/// True when the light's shadows are baked.
	bool IsIndexedLight() { return false; }
};

/// One of the view's `NumDynamicLights` real-time lights.
BinnedLight DynamicLightConstantByIndex( int index )
{
	float4 place = sconce_LightPositions[index];
	bool isSun = place.w == 0;
	// The engine, too, treats the sun as a lamp very far away.
	float reach = isSun ? 1e9 : place.w;

	BinnedLight light = (BinnedLight)0;
	light.Type = isSun ? LightType::LightTypeDirectional : LightType::LightTypePoint;
	light.LightToWorld[0].xyz = isSun ? g_DirectionalLightDirection.xyz : float3( 1, 0, 0 );
	light.LightToWorld[1].z = 1;
	light.LightToWorld[3] = float4( place.xyz, 1 );
	// Shaders tell the sun by its radius, which is the largest float.
	light.Color = float4( sconce_LightColors[index].rgb, isSun ? 3.402823466e38 : reach );
	// Full strength within a fifth of the reach, then the inverse square.
	light.FalloffParams = float4( 0, 24 / ( reach * reach ), reach * reach, 1.0 / 24 );
	light.SpotLightInnerOuterConeCosines = float4( 0, -2, 1, 0 );
	return light;
}

#define sconce_ThreeLights( first ) \
	DynamicLightConstantByIndex( first ), DynamicLightConstantByIndex( first + 1 ), DynamicLightConstantByIndex( first + 2 )

/// The view's lights, the real-time ones first. Sky shaders look for the sun in it.
static const BinnedLight BinnedLightBuffer[9] = { sconce_ThreeLights( 0 ), sconce_ThreeLights( 3 ), sconce_ThreeLights( 6 ) };
