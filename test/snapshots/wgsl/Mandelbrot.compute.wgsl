// compute
// ---- Mandelbrot: compute ----
@group(0) @binding(0) var Result_: texture_storage_2d<rgba32float, write>;
@group(0) @binding(1) var<storage, read_write> loopFlag: u32;
var<private> loopRounds: u32;
var<private> loopsEnded: bool;
fn loopEnds() -> bool {
  loopRounds++;
  if (loopRounds > 1048576u) { loopsEnded = true; loopFlag = 1u; }
  if (loopRounds % 256u == 0u && loopFlag != 0u) { loopsEnded = true; }
  return loopsEnded;
}
fn thisLoopEnds(rounds: u32) -> bool { return loopEnds(); }
var<private> roundsOfLoop1: u32;
fn Result_write(at: vec3u, texel: vec4f) { if (all(at.xy < textureDimensions(Result_))) { textureStore(Result_, at.xy, texel); } }

fn Mandelbrot_(id_: vec3u) {
  var size_: vec2f;
  let t1 = textureDimensions(Result_);
  size_.x = f32(t1.x);
  size_.y = f32(t1.y);
  var c_ = ((((vec2f(id_.xy) + vec2f(0.5f)) / size_) - vec2f(0.5f)) * vec2f(3f)) - vec2f(0.6f, 0f);
  var z_ = vec2f();
  var steps_ = 0u;
  loop {
    if (!((steps_ < 48u) & (dot(z_, z_) < 4f))) { break; }
    roundsOfLoop1++; if (thisLoopEnds(roundsOfLoop1)) { break; }
    z_ = vec2f(((z_.x * z_.x) - (z_.y * z_.y)), ((2f * z_.x) * z_.y)) + c_;
    continuing {
      steps_ = steps_ + 1u;
    }
  }
  var heat_ = select(0f, (f32(steps_) / 48f), (steps_ < 48u));
  let t2 = id_.xy;
  Result_write(vec3u(t2, 0u), vec4f((2f * heat_), ((1.5f * heat_) * heat_), (0.3f * heat_), 1f));
}

@compute @workgroup_size(8, 8, 1) fn main(@builtin(global_invocation_id) global_invocation_id: vec3u) {
  Mandelbrot_(global_invocation_id);
}
