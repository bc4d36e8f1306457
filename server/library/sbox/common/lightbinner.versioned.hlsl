// A shader for another engine version may declare these names itself, and then its own count.
#pragma once

/// The sun's colour in rgb. Only newer engine versions have it.
float4 g_DirectionalLightColor;
/// The direction in which sunlight travels, in xyz. Only newer engine versions have it.
float4 g_DirectionalLightDirection;
