// surface
// ---- Pass 0: vertex ----
struct Uniforms {
  unity_ObjectToWorld_: array<vec4f, 4>,
  unity_MatrixVP_: array<vec4f, 4>,
}
@group(0) @binding(0) var<uniform> uniforms: Uniforms;
struct Outputs {
  @builtin(position) @invariant output0: vec4f,
}

fn TransformObjectToWorld_(positionOS_3: vec3f) -> vec3f {
  let t1 = (vec4f(positionOS_3, 1f) * mat4x4f(uniforms.unity_ObjectToWorld_[0u], uniforms.unity_ObjectToWorld_[1u], uniforms.unity_ObjectToWorld_[2u], uniforms.unity_ObjectToWorld_[3u])).xyz;
  return t1;
}

fn TransformWorldToHClip_(positionWS_: vec3f) -> vec4f {
  return vec4f(positionWS_, 1f) * mat4x4f(uniforms.unity_MatrixVP_[0u], uniforms.unity_MatrixVP_[1u], uniforms.unity_MatrixVP_[2u], uniforms.unity_MatrixVP_[3u]);
}

fn TransformObjectToHClip_(positionOS_2: vec3f) -> vec4f {
  let t1 = TransformObjectToWorld_(positionOS_2);
  let t2 = TransformWorldToHClip_(t1);
  return t2;
}

fn Vertex_(positionOS_: vec3f) -> vec4f {
  let t1 = TransformObjectToHClip_(positionOS_);
  return t1;
}

@vertex fn main(@location(0) input0: vec4f) -> Outputs {
  let t1 = Vertex_(input0.xyz);
  return Outputs(t1);
}
// ---- Pass 0: fragment ----
diagnostic(off, derivative_uniformity);
struct Uniforms {
  _BaseColor_: vec4f,
}
@group(1) @binding(0) var<uniform> uniforms: Uniforms;
struct Outputs {
  @location(0) output0: vec4f,
}

fn Fragment_() -> vec4f {
  return uniforms._BaseColor_;
}

@fragment fn main() -> Outputs {
  let t1 = Fragment_();
  return Outputs(t1);
}
