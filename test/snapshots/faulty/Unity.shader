Shader "Snapshots/Faulty" {
Properties {
_Tint("Tint",Color)=(1,1,1,1)
    _Unread ("Unread", Range(0,1)) = 0.5
}
SubShader { Tags{"Queue"="Transparnt"}
Pass {
Blend SrcAlpha   OneMinusSrcAlpha
Cull Sideways
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "UnityCG.cginc"
float4 _Tint;
struct Varyings{float4 position:SV_POSITION;
float2 uv:TEXCOORD0;};
Varyings vert(appdata_base v){
Varyings o;
      o.position=UnityObjectToClipPos(v.vertex);
o.uv=v.texcoord;   // Narrowed.
return o;
}
float4 frag(Varyings i):SV_Target{
#if defined(SOFT)
float edge=smoothstep(0,1,i.uv.x);
#else
float edge=step(0.5,i.uv.z);
#endif
if(edge>0)
return _Tnit*edge;
return float4(i.uv,edge);
}
ENDCG
}
}
}
