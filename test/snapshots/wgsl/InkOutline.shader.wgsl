// effect
// ---- Forward: vertex ----
struct VS_INPUT_ {
  vCorner_: vec3f,
}
struct PS_INPUT_ {
  vPixel_: vec4f,
}
struct Outputs {
  @builtin(position) @invariant output0: vec4f,
}

fn MainVs_(i_: VS_INPUT_) -> PS_INPUT_ {
  var o_ = PS_INPUT_(vec4f(i_.vCorner_.xy, 0f, 1f));
  return o_;
}

@vertex fn main(@location(0) input0: vec4f) -> Outputs {
  let t1 = MainVs_(VS_INPUT_(input0.xyz));
  return Outputs(t1.vPixel_);
}
// ---- Forward: fragment ----
diagnostic(off, derivative_uniformity);
struct PS_INPUT_ {
  vPixel_: vec4f,
}
struct Uniforms {
  g_vViewportOffset_: vec4f,
  g_vInvViewportSize_: vec4f,
  g_nLevels_: vec4i,
  g_vViewportSize_: vec4f,
  g_flThreshold_: vec4f,
  g_vInk_: vec4f,
}
@group(1) @binding(0) var<uniform> uniforms: Uniforms;
@group(1) @binding(1) var g_tScene_: texture_2d<f32>;
@group(1) @binding(2) var g_sPointClamp_: sampler;
fn hlsl_clamp_vec2f(a: vec2f, b: vec2f, c: vec2f) -> vec2f { return min(max(a, b), c); }
@group(1) @binding(3) var g_tDepthChain_: texture_2d<f32>;
fn g_tDepthChain_load(at: vec3u, level: u32) -> vec4f {
  let inRange = level < textureNumLevels(g_tDepthChain_) && all(at.xy < textureDimensions(g_tDepthChain_, level));
  return select(vec4f(), textureLoad(g_tDepthChain_, at.xy, level), inRange);
}
struct Outputs {
  @location(0) output0: vec4f,
}

fn CalculateViewportUv_(positionSs_: vec2f) -> vec2f {
  return (positionSs_ - uniforms.g_vViewportOffset_.xy) * uniforms.g_vInvViewportSize_.xy;
}

fn SrgbLinearToGamma_(color_: vec3f) -> vec3f {
  return mix(((vec3f(1.055f) * pow(max(color_, vec3f()), vec3f(0.41666666f))) - vec3f(0.055f)), (color_ * vec3f(12.92f)), step(color_, vec3f(0.0031308f)));
}

fn GetLuminance_(color_3: vec3f) -> f32 {
  return dot(color_3, vec3f(0.2126729f, 0.7151522f, 0.072175f));
}

fn Depth_Get_(positionSs_2: vec2f) -> f32 {
  let t1 = vec3i(vec2i(hlsl_clamp_vec2f(positionSs_2, vec2f(), (uniforms.g_vViewportSize_.xy - vec2f(1f)))), 0i);
  let t2 = vec3u(t1);
  return g_tDepthChain_load(vec3u(t2.xy, 0u), u32(t1.z)).x;
}

fn Bend_(pixel_: vec2f, stride_: vec2f) -> f32 {
  let t1 = Depth_Get_(pixel_);
  var here_ = t1;
  let t2 = Depth_Get_((pixel_ - stride_));
  let t3 = Depth_Get_((pixel_ + stride_));
  var sides_ = vec2f(t2, t3);
  return abs(((sides_.x + sides_.y) - (2f * here_))) / max(max(sides_.x, sides_.y), 0.000001f);
}

fn SrgbGammaToLinear_(color_4: vec3f) -> vec3f {
  return mix(pow((max((color_4 + vec3f(0.055f)), vec3f()) / vec3f(1.055f)), vec3f(2.4f)), (color_4 / vec3f(12.92f)), step(color_4, vec3f(0.04045f)));
}

fn MainPs_(i_: PS_INPUT_) -> vec4f {
  let t1 = CalculateViewportUv_(i_.vPixel_.xy);
  let t2 = textureSample(g_tScene_, g_sPointClamp_, t1);
  let t3 = SrgbLinearToGamma_(t2.xyz);
  var color_2 = t3;
  let t4 = GetLuminance_(color_2);
  var brightness_ = max(t4, 0.001f);
  color_2 = color_2 * vec3f(((ceil((brightness_ * f32(uniforms.g_nLevels_.x))) / f32(uniforms.g_nLevels_.x)) / brightness_));
  let t5 = Bend_(i_.vPixel_.xy, vec2f(1f, 0f));
  let t6 = Bend_(i_.vPixel_.xy, vec2f(0f, 1f));
  var isEdge_ = max(t5, t6) > uniforms.g_flThreshold_.x;
  let t7 = SrgbGammaToLinear_(select(color_2, uniforms.g_vInk_.xyz, isEdge_));
  return vec4f(t7, 1f);
}

@fragment fn main(@builtin(position) position: vec4f) -> Outputs {
  let t1 = MainPs_(PS_INPUT_(vec4f(position.xyz, 1 / position.w)));
  return Outputs(t1);
}
