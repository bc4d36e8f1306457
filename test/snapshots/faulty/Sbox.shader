MODES{Forward();}

COMMON
{
#include "common/shared.hlsl"
}

struct VertexInput
{
#include "common/vertexinput.hlsl"
};

struct PixelInput
{
#include "common/pixelinput.hlsl"
};

VS
{
#include "common/vertex.hlsl"
PixelInput MainVs(VertexInput i){
PixelInput o=ProcessVertex(i);
return FinalizeVertex(o);
}
}

PS
{
#include "common/pixel.hlsl"
RenderState(CullMode,SIDEWAYS);
float3 g_vTint<UiType(Colour);Default3(1,0.5,0.25);>;
float4 MainPs(PixelInput i):SV_Target0{
Material m=Material::Init(i);
      m.Albdo=g_vTint;   // Misspelt.
for(int n=0;n<2;n++)
m.Emission+=lerp(0,g_flTime);
return ShadingModelStandard::Shade(i,m);
}
}
