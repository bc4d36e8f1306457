// surface
// ---- Surface (ForwardBase): vertex ----
struct appdata_full_ {
  vertex_: vec4f,
  tangent_: vec4f,
  normal_: vec3f,
  texcoord_: vec4f,
  texcoord1_: vec4f,
  texcoord2_: vec4f,
  texcoord3_: vec4f,
  color_: vec4f,
}
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
  ambient_: vec3f,
  _ShadowCoord_: vec4f,
}
struct Uniforms {
  unity_ObjectToWorld_: array<vec4f, 4>,
  unity_MatrixVP_: array<vec4f, 4>,
  unity_WorldToObject_: array<vec4f, 4>,
  unity_SHBr_: vec4f,
  unity_SHBg_: vec4f,
  unity_SHBb_: vec4f,
  unity_SHC_: vec4f,
  _ProjectionParams_: vec4f,
}
@group(0) @binding(0) var<uniform> uniforms: Uniforms;
struct Outputs {
  @builtin(position) @invariant output0: vec4f,
  @location(0) output1: vec3f,
  @location(1) output2: vec3f,
  @location(2) output3: vec3f,
  @location(3) output4: vec4f,
}

fn UnityObjectToClipPos_(pos_: vec3f) -> vec4f {
  let t1 = vec4f(pos_, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u]);
  var world_ = t1;
  return world_ * mat4x4f(uniforms.unity_MatrixVP_[0u], uniforms.unity_MatrixVP_[1u], uniforms.unity_MatrixVP_[2u], uniforms.unity_MatrixVP_[3u]);
}

fn UnityObjectToWorldNormal_(norm_: vec3f) -> vec3f {
  let t1 = mat4x4f(uniforms.unity_WorldToObject_[0u], uniforms.unity_WorldToObject_[1u], uniforms.unity_WorldToObject_[2u], uniforms.unity_WorldToObject_[3u]);
  return normalize((mat3x3f(t1[0].xyz, t1[1].xyz, t1[2].xyz) * norm_));
}

fn sconce_HarmonicsL2_(n_: vec3f, red_: vec4f, green_: vec4f, blue_: vec4f, last_: vec4f) -> vec3f {
  var products_ = vec4f((n_.x * n_.y), (n_.y * n_.z), (n_.z * n_.z), (n_.z * n_.x));
  return (products_ * mat3x4f(red_, green_, blue_)) + (last_.xyz * vec3f(((n_.x * n_.x) - (n_.y * n_.y))));
}

fn SHEvalLinearL2_(normal_2: vec4f) -> vec3f {
  let t1 = sconce_HarmonicsL2_(normal_2.xyz, uniforms.unity_SHBr_, uniforms.unity_SHBg_, uniforms.unity_SHBb_, uniforms.unity_SHC_);
  return t1;
}

fn ShadeSHPerVertex_(normal_: vec3f, ambient_: vec3f) -> vec3f {
  var vertexLights_ = ambient_;
  let t1 = vertexLights_;
  let t2 = vertexLights_;
  let t3 = SHEvalLinearL2_(vec4f(normal_, 1f));
  return t2 + t3;
}

fn sconce_ClipToScreen_(clipPos_: vec4f, ySign_: f32) -> vec4f {
  return vec4f((((clipPos_.xy * vec2f(1f, ySign_)) + vec2f(clipPos_.w)) * vec2f(0.5f)), clipPos_.zw);
}

fn ComputeScreenPos_(pos_2: vec4f) -> vec4f {
  let t1 = sconce_ClipToScreen_(pos_2, uniforms._ProjectionParams_.x);
  return t1;
}

fn vert_surf_(v_: appdata_full_) -> v2f_surf_ {
  var o_ = v2f_surf_();
  let t1 = UnityObjectToClipPos_(v_.vertex_.xyz);
  o_.pos_ = t1;
  let t2 = (vec4f(v_.vertex_.xyz, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u])).xyz;
  o_.worldPos_ = t2;
  let t3 = UnityObjectToWorldNormal_(v_.normal_);
  o_.worldNormal_ = t3;
  let t4 = ShadeSHPerVertex_(o_.worldNormal_, o_.ambient_);
  o_.ambient_ = t4;
  let t5 = ComputeScreenPos_(o_.pos_);
  o_._ShadowCoord_.x = t5.x;
  o_._ShadowCoord_.y = t5.y;
  o_._ShadowCoord_.z = t5.z;
  o_._ShadowCoord_.w = t5.w;
  return o_;
}

@vertex fn main(@location(0) input0: vec4f, @location(1) input1: vec4f, @location(2) input2: vec4f, @location(3) input3: vec4f, @location(4) input4: vec4f, @location(5) input5: vec4f, @location(6) input6: vec4f, @location(7) input7: vec4f) -> Outputs {
  let t1 = vert_surf_(appdata_full_(input0, input1, input2.xyz, input3, input4, input5, input6, input7));
  return Outputs(t1.pos_, t1.worldPos_, t1.worldNormal_, t1.ambient_, t1._ShadowCoord_);
}
// ---- Surface (ForwardBase): fragment ----
diagnostic(off, derivative_uniformity);
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
  ambient_: vec3f,
  _ShadowCoord_: vec4f,
}
struct Uniforms {
  _WorldSpaceCameraPos_: vec4f,
  _WorldSpaceLightPos0_: vec4f,
  _Scale_: vec4f,
  _Amount_: vec4f,
  _Color_: vec4f,
  _EdgeColor_: vec4f,
  _EdgeWidth_: vec4f,
  unity_MatrixV_: array<vec4f, 4>,
  unity_ShadowFadeCenterAndType_: vec4f,
  _LightShadowData_: vec4f,
  unity_OcclusionMaskSelector_: vec4f,
  _LightColor0_: vec4f,
  unity_SpecCube0_HDR_: vec4f,
  unity_SHAr_: vec4f,
  unity_SHAg_: vec4f,
  unity_SHAb_: vec4f,
  unity_SHBr_: vec4f,
  unity_SHBg_: vec4f,
  unity_SHBb_: vec4f,
  unity_SHC_: vec4f,
}
@group(1) @binding(0) var<uniform> uniforms: Uniforms;
struct Input_ {
  worldPos_: vec3f,
}
struct SurfaceOutput_ {
  Albedo_: vec3f,
  Normal_: vec3f,
  Emission_: vec3f,
  Specular_: f32,
  Gloss_: f32,
  Alpha_: f32,
}
fn discardPixel() { discard; }
@group(1) @binding(1) var _ShadowMapTexture_: texture_2d<f32>;
@group(1) @binding(2) var _ShadowMapTexture_sampler_: sampler;
struct UnityLight_ {
  color_: vec3f,
  dir_: vec3f,
  ndotl_: f32,
}
struct UnityIndirect_ {
  diffuse_: vec3f,
  specular_: vec3f,
}
struct UnityGI_ {
  light_: UnityLight_,
  indirect_: UnityIndirect_,
}
struct UnityGIInput_ {
  light_: UnityLight_,
  worldPos_: vec3f,
  worldViewDir_: vec3f,
  atten_: f32,
  ambient_: vec3f,
  lightmapUV_: vec4f,
  boxMin_: array<vec4f, 2>,
  boxMax_: array<vec4f, 2>,
  probePosition_: array<vec4f, 2>,
  probeHDR_: array<vec4f, 2>,
}
struct Outputs {
  @location(0) output0: vec4f,
}

fn UnityWorldSpaceViewDir_(worldPos_2: vec3f) -> vec3f {
  return uniforms._WorldSpaceCameraPos_.xyz - worldPos_2;
}

fn UnityWorldSpaceLightDir_(worldPos_3: vec3f) -> vec3f {
  return uniforms._WorldSpaceLightPos0_.xyz - (vec3f(uniforms._WorldSpaceLightPos0_.w) * worldPos_3);
}

fn Unity_SafeNormalize_(inVec_: vec3f) -> vec3f {
  return inVec_ * vec3f(inverseSqrt(max(dot(inVec_, inVec_), 0.001f)));
}

fn field_(p_: vec3f) -> f32 {
  return 0.5f + dot(sin((p_ + (vec3f(1.5f) * sin(p_.yzx)))), vec3f(0.16666667f));
}

fn surf_(IN_2: Input_, o_2: ptr<function, SurfaceOutput_>) {
  let t1 = field_((IN_2.worldPos_ * vec3f(uniforms._Scale_.x)));
  var remaining_ = t1 - uniforms._Amount_.x;
  if (any((remaining_ < 0f))) {
    discardPixel();
  }
  (*o_2).Albedo_ = uniforms._Color_.xyz;
  (*o_2).Emission_ = uniforms._EdgeColor_.xyz * vec3f(saturate((1f - (remaining_ / uniforms._EdgeWidth_.x))));
}

fn unitySampleShadow_(shadowCoord_: vec4f) -> f32 {
  let t1 = shadowCoord_;
  return textureSample(_ShadowMapTexture_, _ShadowMapTexture_sampler_, (t1 / vec4f(t1.w)).xy).x;
}

fn UnityComputeShadowFadeDistance_(wpos_: vec3f, z_: f32) -> f32 {
  return mix(z_, distance(wpos_, uniforms.unity_ShadowFadeCenterAndType_.xyz), uniforms.unity_ShadowFadeCenterAndType_.w);
}

fn UnityComputeShadowFade_(fadeDist_: f32) -> f32 {
  return saturate(((uniforms._LightShadowData_.z * fadeDist_) + uniforms._LightShadowData_.w));
}

fn UnityGetRawBakedOcclusions_(lightmapUV_3: vec2f, worldPos_6: vec3f) -> vec4f {
  return vec4f(1f);
}

fn UnitySampleBakedOcclusion_(lightmapUV_2: vec2f, worldPos_5: vec3f) -> f32 {
  let t1 = UnityGetRawBakedOcclusions_(lightmapUV_2, worldPos_5);
  return 1f - saturate(dot((vec4f(1f) - t1), uniforms.unity_OcclusionMaskSelector_));
}

fn UnityMixRealtimeAndBakedShadows_(realtimeShadowAttenuation_: f32, bakedShadowAttenuation_: f32, fade_2: f32) -> f32 {
  return min(saturate((realtimeShadowAttenuation_ + fade_2)), bakedShadowAttenuation_);
}

fn UnityComputeForwardShadows_(lightmapUV_: vec2f, worldPos_4: vec3f, screenPos_: vec4f) -> f32 {
  let t1 = unitySampleShadow_(screenPos_);
  var realtime_ = t1;
  var eyeDepth_ = -(vec4f(worldPos_4, 1f) * mat4x4f(uniforms.unity_MatrixV_[0u], uniforms.unity_MatrixV_[1u], uniforms.unity_MatrixV_[2u], uniforms.unity_MatrixV_[3u])).z;
  let t2 = UnityComputeShadowFadeDistance_(worldPos_4, eyeDepth_);
  let t3 = UnityComputeShadowFade_(t2);
  var fade_ = t3;
  let t4 = realtime_;
  let t5 = UnitySampleBakedOcclusion_(lightmapUV_, worldPos_4);
  let t6 = UnityMixRealtimeAndBakedShadows_(t4, t5, fade_);
  return t6;
}

fn sconce_HarmonicsL0L1_(normal_3: vec4f, red_: vec4f, green_: vec4f, blue_: vec4f) -> vec3f {
  return normal_3 * mat3x4f(red_, green_, blue_);
}

fn SHEvalLinearL0L1_(normal_2: vec4f) -> vec3f {
  let t1 = sconce_HarmonicsL0L1_(normal_2, uniforms.unity_SHAr_, uniforms.unity_SHAg_, uniforms.unity_SHAb_);
  return t1;
}

fn sconce_HarmonicsL2_(n_: vec3f, red_2: vec4f, green_2: vec4f, blue_2: vec4f, last_: vec4f) -> vec3f {
  var products_ = vec4f((n_.x * n_.y), (n_.y * n_.z), (n_.z * n_.z), (n_.z * n_.x));
  return (products_ * mat3x4f(red_2, green_2, blue_2)) + (last_.xyz * vec3f(((n_.x * n_.x) - (n_.y * n_.y))));
}

fn SHEvalLinearL2_(normal_4: vec4f) -> vec3f {
  let t1 = sconce_HarmonicsL2_(normal_4.xyz, uniforms.unity_SHBr_, uniforms.unity_SHBg_, uniforms.unity_SHBb_, uniforms.unity_SHC_);
  return t1;
}

fn sconce_ToProjectSpace_(light_2: vec3f) -> vec3f {
  return light_2;
}

fn ShadeSHPerPixel_(normal_: vec3f, ambient_: vec3f, worldPos_7: vec3f) -> vec3f {
  let t1 = ambient_;
  let t2 = SHEvalLinearL0L1_(vec4f(normal_, 1f));
  var light_ = t1 + t2;
  if (false) {
    let t3 = SHEvalLinearL2_(vec4f(normal_, 1f));
    light_ = light_ + t3;
  }
  let t4 = sconce_ToProjectSpace_(max(light_, vec3f()));
  return t4;
}

fn UnityGI_Base_(data_2: UnityGIInput_, occlusion_: f32, normalWorld_: vec3f) -> UnityGI_ {
  var gi_3 = UnityGI_();
  gi_3.light_ = data_2.light_;
  gi_3.light_.color_ = data_2.light_.color_ * vec3f(data_2.atten_);
  var diffuse_ = vec3f();
  let t1 = ShadeSHPerPixel_(normalWorld_, data_2.ambient_, data_2.worldPos_);
  diffuse_ = t1;
  gi_3.indirect_.diffuse_ = vec3f(occlusion_) * diffuse_;
  return gi_3;
}

fn LightingLambert_GI_(s_: SurfaceOutput_, data_: UnityGIInput_, gi_2: ptr<function, UnityGI_>) {
  let t1 = UnityGI_Base_(data_, 1f, s_.Normal_);
  (*gi_2) = t1;
}

fn UnityLambertLight_(s_3: SurfaceOutput_, light_3: UnityLight_) -> vec4f {
  return vec4f(((s_3.Albedo_ * light_3.color_) * vec3f(max(dot(s_3.Normal_, light_3.dir_), 0f))), s_3.Alpha_);
}

fn sconce_Indirect_(s_4: SurfaceOutput_, gi_5: UnityGI_) -> vec4f {
  return vec4f((s_4.Albedo_ * gi_5.indirect_.diffuse_), 0f);
}

fn LightingLambert_(s_2: SurfaceOutput_, gi_4: UnityGI_) -> vec4f {
  let t1 = UnityLambertLight_(s_2, gi_4.light_);
  let t2 = sconce_Indirect_(s_2, gi_4);
  return t1 + t2;
}

fn frag_surf_(IN_: v2f_surf_) -> vec4f {
  var worldPos_ = IN_.worldPos_;
  let t1 = UnityWorldSpaceViewDir_(worldPos_);
  var worldViewDir_ = normalize(t1);
  let t2 = UnityWorldSpaceLightDir_(worldPos_);
  let t3 = Unity_SafeNormalize_(t2);
  var lightDir_ = t3;
  var surfIN_ = Input_();
  surfIN_.worldPos_ = worldPos_;
  var o_ = SurfaceOutput_();
  let t4 = IN_.worldNormal_;
  o_.Normal_.x = t4.x;
  o_.Normal_.y = t4.y;
  o_.Normal_.z = t4.z;
  var t5 = o_;
  surf_(surfIN_, &t5);
  o_ = t5;
  let t6 = UnityComputeForwardShadows_(vec2f(), worldPos_, IN_._ShadowCoord_);
  var atten_ = t6;
  var gi_ = UnityGI_();
  gi_.light_.color_ = uniforms._LightColor0_.xyz;
  gi_.light_.dir_ = lightDir_;
  var giInput_ = UnityGIInput_();
  giInput_.light_ = gi_.light_;
  giInput_.worldPos_ = worldPos_;
  giInput_.worldViewDir_ = worldViewDir_;
  giInput_.atten_ = atten_;
  giInput_.ambient_ = IN_.ambient_;
  giInput_.probeHDR_[0] = uniforms.unity_SpecCube0_HDR_;
  var t7 = gi_;
  LightingLambert_GI_(o_, giInput_, &t7);
  gi_ = t7;
  let t8 = LightingLambert_(o_, gi_);
  var c_ = t8;
  let t9 = c_.xyz + o_.Emission_;
  c_.x = t9.x;
  c_.y = t9.y;
  c_.z = t9.z;
  c_.w = 1f;
  return c_;
}

@fragment fn main(@builtin(position) position: vec4f, @location(0) input0: vec3f, @location(1) input1: vec3f, @location(2) input2: vec3f, @location(3) input3: vec4f) -> Outputs {
  let t1 = frag_surf_(v2f_surf_(vec4f(position.xyz, 1 / position.w), input0, input1, input2, input3));
  return Outputs(t1);
}
// ---- Surface (ForwardAdd): vertex ----
struct appdata_full_ {
  vertex_: vec4f,
  tangent_: vec4f,
  normal_: vec3f,
  texcoord_: vec4f,
  texcoord1_: vec4f,
  texcoord2_: vec4f,
  texcoord3_: vec4f,
  color_: vec4f,
}
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
}
struct Uniforms {
  unity_ObjectToWorld_: array<vec4f, 4>,
  unity_MatrixVP_: array<vec4f, 4>,
  unity_WorldToObject_: array<vec4f, 4>,
}
@group(0) @binding(0) var<uniform> uniforms: Uniforms;
struct Outputs {
  @builtin(position) @invariant output0: vec4f,
  @location(0) output1: vec3f,
  @location(1) output2: vec3f,
}

fn UnityObjectToClipPos_(pos_: vec3f) -> vec4f {
  let t1 = vec4f(pos_, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u]);
  var world_ = t1;
  return world_ * mat4x4f(uniforms.unity_MatrixVP_[0u], uniforms.unity_MatrixVP_[1u], uniforms.unity_MatrixVP_[2u], uniforms.unity_MatrixVP_[3u]);
}

fn UnityObjectToWorldNormal_(norm_: vec3f) -> vec3f {
  let t1 = mat4x4f(uniforms.unity_WorldToObject_[0u], uniforms.unity_WorldToObject_[1u], uniforms.unity_WorldToObject_[2u], uniforms.unity_WorldToObject_[3u]);
  return normalize((mat3x3f(t1[0].xyz, t1[1].xyz, t1[2].xyz) * norm_));
}

fn vert_surf_(v_: appdata_full_) -> v2f_surf_ {
  var o_ = v2f_surf_();
  let t1 = UnityObjectToClipPos_(v_.vertex_.xyz);
  o_.pos_ = t1;
  let t2 = (vec4f(v_.vertex_.xyz, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u])).xyz;
  o_.worldPos_ = t2;
  let t3 = UnityObjectToWorldNormal_(v_.normal_);
  o_.worldNormal_ = t3;
  return o_;
}

@vertex fn main(@location(0) input0: vec4f, @location(1) input1: vec4f, @location(2) input2: vec4f, @location(3) input3: vec4f, @location(4) input4: vec4f, @location(5) input5: vec4f, @location(6) input6: vec4f, @location(7) input7: vec4f) -> Outputs {
  let t1 = vert_surf_(appdata_full_(input0, input1, input2.xyz, input3, input4, input5, input6, input7));
  return Outputs(t1.pos_, t1.worldPos_, t1.worldNormal_);
}
// ---- Surface (ForwardAdd): fragment ----
diagnostic(off, derivative_uniformity);
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
}
struct Uniforms {
  _WorldSpaceCameraPos_: vec4f,
  _WorldSpaceLightPos0_: vec4f,
  _Scale_: vec4f,
  _Amount_: vec4f,
  _Color_: vec4f,
  _EdgeColor_: vec4f,
  _EdgeWidth_: vec4f,
  unity_WorldToLight_: array<vec4f, 4>,
  _LightColor0_: vec4f,
}
@group(1) @binding(0) var<uniform> uniforms: Uniforms;
struct Input_ {
  worldPos_: vec3f,
}
struct SurfaceOutput_ {
  Albedo_: vec3f,
  Normal_: vec3f,
  Emission_: vec3f,
  Specular_: f32,
  Gloss_: f32,
  Alpha_: f32,
}
fn discardPixel() { discard; }
struct UnityLight_ {
  color_: vec3f,
  dir_: vec3f,
  ndotl_: f32,
}
struct UnityIndirect_ {
  diffuse_: vec3f,
  specular_: vec3f,
}
struct UnityGI_ {
  light_: UnityLight_,
  indirect_: UnityIndirect_,
}
struct Outputs {
  @location(0) output0: vec4f,
}

fn UnityWorldSpaceViewDir_(worldPos_2: vec3f) -> vec3f {
  return uniforms._WorldSpaceCameraPos_.xyz - worldPos_2;
}

fn UnityWorldSpaceLightDir_(worldPos_3: vec3f) -> vec3f {
  return uniforms._WorldSpaceLightPos0_.xyz - (vec3f(uniforms._WorldSpaceLightPos0_.w) * worldPos_3);
}

fn Unity_SafeNormalize_(inVec_: vec3f) -> vec3f {
  return inVec_ * vec3f(inverseSqrt(max(dot(inVec_, inVec_), 0.001f)));
}

fn field_(p_: vec3f) -> f32 {
  return 0.5f + dot(sin((p_ + (vec3f(1.5f) * sin(p_.yzx)))), vec3f(0.16666667f));
}

fn surf_(IN_2: Input_, o_2: ptr<function, SurfaceOutput_>) {
  let t1 = field_((IN_2.worldPos_ * vec3f(uniforms._Scale_.x)));
  var remaining_ = t1 - uniforms._Amount_.x;
  if (any((remaining_ < 0f))) {
    discardPixel();
  }
  (*o_2).Albedo_ = uniforms._Color_.xyz;
  (*o_2).Emission_ = uniforms._EdgeColor_.xyz * vec3f(saturate((1f - (remaining_ / uniforms._EdgeWidth_.x))));
}

fn sconce_Falloff_(reachSq_: f32) -> f32 {
  return saturate(((1f - reachSq_) / 0.36f)) / (1f + (25f * reachSq_));
}

fn sconce_LightReach_(coord_: vec3f) -> f32 {
  let t1 = sconce_Falloff_(dot(coord_, coord_));
  return t1;
}

fn UnityLambertLight_(s_2: SurfaceOutput_, light_: UnityLight_) -> vec4f {
  return vec4f(((s_2.Albedo_ * light_.color_) * vec3f(max(dot(s_2.Normal_, light_.dir_), 0f))), s_2.Alpha_);
}

fn sconce_Indirect_(s_3: SurfaceOutput_, gi_3: UnityGI_) -> vec4f {
  return vec4f((s_3.Albedo_ * gi_3.indirect_.diffuse_), 0f);
}

fn LightingLambert_(s_: SurfaceOutput_, gi_2: UnityGI_) -> vec4f {
  let t1 = UnityLambertLight_(s_, gi_2.light_);
  let t2 = sconce_Indirect_(s_, gi_2);
  return t1 + t2;
}

fn frag_surf_(IN_: v2f_surf_) -> vec4f {
  var worldPos_ = IN_.worldPos_;
  let t1 = UnityWorldSpaceViewDir_(worldPos_);
  var worldViewDir_ = normalize(t1);
  let t2 = UnityWorldSpaceLightDir_(worldPos_);
  let t3 = Unity_SafeNormalize_(t2);
  var lightDir_ = t3;
  var surfIN_ = Input_();
  surfIN_.worldPos_ = worldPos_;
  var o_ = SurfaceOutput_();
  let t4 = IN_.worldNormal_;
  o_.Normal_.x = t4.x;
  o_.Normal_.y = t4.y;
  o_.Normal_.z = t4.z;
  var t5 = o_;
  surf_(surfIN_, &t5);
  o_ = t5;
  let t6 = vec4f(worldPos_, 1f) * mat4x4f(uniforms.unity_WorldToLight_[0u], uniforms.unity_WorldToLight_[1u], uniforms.unity_WorldToLight_[2u], uniforms.unity_WorldToLight_[3u]);
  var lightCoord_ = t6.xyz;
  var shadow_ = 1f;
  let t7 = shadow_;
  let t8 = sconce_LightReach_(lightCoord_);
  var atten_ = t7 * t8;
  var gi_ = UnityGI_();
  gi_.light_.color_ = uniforms._LightColor0_.xyz;
  gi_.light_.dir_ = lightDir_;
  gi_.light_.color_ = gi_.light_.color_ * vec3f(atten_);
  let t9 = LightingLambert_(o_, gi_);
  var c_ = t9;
  c_.w = 0f;
  return c_;
}

@fragment fn main(@builtin(position) position: vec4f, @location(0) input0: vec3f, @location(1) input1: vec3f) -> Outputs {
  let t1 = frag_surf_(v2f_surf_(vec4f(position.xyz, 1 / position.w), input0, input1));
  return Outputs(t1);
}
// ---- Surface (ShadowCaster): vertex ----
struct appdata_full_ {
  vertex_: vec4f,
  tangent_: vec4f,
  normal_: vec3f,
  texcoord_: vec4f,
  texcoord1_: vec4f,
  texcoord2_: vec4f,
  texcoord3_: vec4f,
  color_: vec4f,
}
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
}
struct Uniforms {
  unity_ObjectToWorld_: array<vec4f, 4>,
  unity_LightShadowBias_: vec4f,
  unity_WorldToObject_: array<vec4f, 4>,
  _WorldSpaceLightPos0_: vec4f,
  unity_MatrixVP_: array<vec4f, 4>,
}
@group(0) @binding(0) var<uniform> uniforms: Uniforms;
fn hlsl_clamp_f32(a: f32, b: f32, c: f32) -> f32 { return min(max(a, b), c); }
struct Outputs {
  @builtin(position) @invariant output0: vec4f,
  @location(0) output1: vec3f,
  @location(1) output2: vec3f,
}

fn UnityObjectToWorldNormal_(norm_: vec3f) -> vec3f {
  let t1 = mat4x4f(uniforms.unity_WorldToObject_[0u], uniforms.unity_WorldToObject_[1u], uniforms.unity_WorldToObject_[2u], uniforms.unity_WorldToObject_[3u]);
  return normalize((mat3x3f(t1[0].xyz, t1[1].xyz, t1[2].xyz) * norm_));
}

fn UnityWorldSpaceLightDir_(worldPos_: vec3f) -> vec3f {
  return uniforms._WorldSpaceLightPos0_.xyz - (vec3f(uniforms._WorldSpaceLightPos0_.w) * worldPos_);
}

fn UnityClipSpaceShadowCasterPos_2(vertex_2: vec4f, normal_2: vec3f) -> vec4f {
  var world_ = vertex_2 * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u]);
  var bias_ = uniforms.unity_LightShadowBias_.z;
  if (bias_ != 0f) {
    let t1 = UnityObjectToWorldNormal_(normal_2);
    var worldNormal_ = t1;
    let t2 = worldNormal_;
    let t3 = UnityWorldSpaceLightDir_(world_.xyz);
    var grazing_ = length(cross(t2, normalize(t3)));
    let t4 = world_.xyz - (vec3f((bias_ * grazing_)) * worldNormal_);
    world_.x = t4.x;
    world_.y = t4.y;
    world_.z = t4.z;
  }
  return world_ * mat4x4f(uniforms.unity_MatrixVP_[0u], uniforms.unity_MatrixVP_[1u], uniforms.unity_MatrixVP_[2u], uniforms.unity_MatrixVP_[3u]);
}

fn UnityClipSpaceShadowCasterPos_(vertex_: vec3f, normal_: vec3f) -> vec4f {
  let t1 = UnityClipSpaceShadowCasterPos_2(vec4f(vertex_, 1f), normal_);
  return t1;
}

fn UnityApplyLinearShadowBias_(clipPos_: vec4f) -> vec4f {
  var biased_ = clipPos_.z + hlsl_clamp_f32((uniforms.unity_LightShadowBias_.x / clipPos_.w), (-1f), 0f);
  var beforeNearPlane_ = min(biased_, (clipPos_.w * 1f));
  return vec4f(clipPos_.xy, mix(biased_, beforeNearPlane_, uniforms.unity_LightShadowBias_.y), clipPos_.w);
}

fn vert_surf_(v_: appdata_full_) -> v2f_surf_ {
  var o_ = v2f_surf_();
  let t1 = UnityClipSpaceShadowCasterPos_(v_.vertex_.xyz, v_.normal_);
  let t2 = UnityApplyLinearShadowBias_(t1);
  o_.pos_ = t2;
  let t3 = (vec4f(v_.vertex_.xyz, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u])).xyz;
  o_.worldPos_ = t3;
  let t4 = UnityObjectToWorldNormal_(v_.normal_);
  o_.worldNormal_ = t4;
  return o_;
}

@vertex fn main(@location(0) input0: vec4f, @location(1) input1: vec4f, @location(2) input2: vec4f, @location(3) input3: vec4f, @location(4) input4: vec4f, @location(5) input5: vec4f, @location(6) input6: vec4f, @location(7) input7: vec4f) -> Outputs {
  let t1 = vert_surf_(appdata_full_(input0, input1, input2.xyz, input3, input4, input5, input6, input7));
  return Outputs(t1.pos_, t1.worldPos_, t1.worldNormal_);
}
// ---- Surface (ShadowCaster): fragment ----
diagnostic(off, derivative_uniformity);
struct v2f_surf_ {
  pos_: vec4f,
  worldPos_: vec3f,
  worldNormal_: vec3f,
}
struct Uniforms {
  _WorldSpaceCameraPos_: vec4f,
  _WorldSpaceLightPos0_: vec4f,
  _Scale_: vec4f,
  _Amount_: vec4f,
  _Color_: vec4f,
  _EdgeColor_: vec4f,
  _EdgeWidth_: vec4f,
}
@group(1) @binding(0) var<uniform> uniforms: Uniforms;
struct Input_ {
  worldPos_: vec3f,
}
struct SurfaceOutput_ {
  Albedo_: vec3f,
  Normal_: vec3f,
  Emission_: vec3f,
  Specular_: f32,
  Gloss_: f32,
  Alpha_: f32,
}
fn discardPixel() { discard; }
struct Outputs {
  @location(0) output0: vec4f,
}

fn UnityWorldSpaceViewDir_(worldPos_2: vec3f) -> vec3f {
  return uniforms._WorldSpaceCameraPos_.xyz - worldPos_2;
}

fn UnityWorldSpaceLightDir_(worldPos_3: vec3f) -> vec3f {
  return uniforms._WorldSpaceLightPos0_.xyz - (vec3f(uniforms._WorldSpaceLightPos0_.w) * worldPos_3);
}

fn Unity_SafeNormalize_(inVec_: vec3f) -> vec3f {
  return inVec_ * vec3f(inverseSqrt(max(dot(inVec_, inVec_), 0.001f)));
}

fn field_(p_: vec3f) -> f32 {
  return 0.5f + dot(sin((p_ + (vec3f(1.5f) * sin(p_.yzx)))), vec3f(0.16666667f));
}

fn surf_(IN_2: Input_, o_2: ptr<function, SurfaceOutput_>) {
  let t1 = field_((IN_2.worldPos_ * vec3f(uniforms._Scale_.x)));
  var remaining_ = t1 - uniforms._Amount_.x;
  if (any((remaining_ < 0f))) {
    discardPixel();
  }
  (*o_2).Albedo_ = uniforms._Color_.xyz;
  (*o_2).Emission_ = uniforms._EdgeColor_.xyz * vec3f(saturate((1f - (remaining_ / uniforms._EdgeWidth_.x))));
}

fn frag_surf_(IN_: v2f_surf_) -> vec4f {
  var worldPos_ = IN_.worldPos_;
  let t1 = UnityWorldSpaceViewDir_(worldPos_);
  var worldViewDir_ = normalize(t1);
  let t2 = UnityWorldSpaceLightDir_(worldPos_);
  let t3 = Unity_SafeNormalize_(t2);
  var lightDir_ = t3;
  var surfIN_ = Input_();
  surfIN_.worldPos_ = worldPos_;
  var o_ = SurfaceOutput_();
  let t4 = IN_.worldNormal_;
  o_.Normal_.x = t4.x;
  o_.Normal_.y = t4.y;
  o_.Normal_.z = t4.z;
  var t5 = o_;
  surf_(surfIN_, &t5);
  o_ = t5;
  return vec4f();
}

@fragment fn main(@builtin(position) position: vec4f, @location(0) input0: vec3f, @location(1) input1: vec3f) -> Outputs {
  let t1 = frag_surf_(v2f_surf_(vec4f(position.xyz, 1 / position.w), input0, input1));
  return Outputs(t1);
}
