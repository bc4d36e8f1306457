/** Valid WGSL that FXC refuses at once, with X3662: a derivative of a value from a writable buffer. */
export const REFUSED_BY_FXC = `
@group(0) @binding(0) var<storage, read_write> values: array<f32>;
@fragment fn main(@builtin(position) position: vec4f) -> @location(0) vec4f {
  return vec4f(dpdx(values[0] * position.x));
}`;
const VERTEX = '@vertex fn main() -> @builtin(position) vec4f { return vec4f(); }';

/** WebGPU on Windows compiles with FXC where the editor ships no DXC. Only a refusal tells which it is. */
export async function compilesWithFxc(device: GPUDevice): Promise<boolean> {
  try {
    await device.createRenderPipelineAsync({
      layout: 'auto',
      vertex: { module: device.createShaderModule({ code: VERTEX }) },
      fragment: {
        module: device.createShaderModule({ code: REFUSED_BY_FXC }),
        targets: [{ format: 'rgba8unorm' }],
      },
    });
    return false;
  } catch {
    return true;
  }
}
