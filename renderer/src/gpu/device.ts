const WANTED_FEATURES: GPUFeatureName[] = [
  'float32-filterable',
  'float32-blendable',
  'depth32float-stencil8',
  'depth-clip-control',
];

/** Engine shaders are written for Direct3D 11, which allows more of each than WebGPU's defaults. */
const WANTED_LIMITS = [
  'maxSampledTexturesPerShaderStage',
  'maxSamplersPerShaderStage',
  'maxStorageBuffersPerShaderStage',
  'maxStorageTexturesPerShaderStage',
  'maxUniformBuffersPerShaderStage',
  'maxUniformBufferBindingSize',
  'maxVertexAttributes',
  'maxInterStageShaderVariables',
  'maxTextureArrayLayers',
  'maxComputeInvocationsPerWorkgroup',
  'maxComputeWorkgroupSizeX',
  'maxComputeWorkgroupSizeY',
  'maxComputeWorkgroupStorageSize',
] as const;

/** Undefined when there is no adapter. Ask again after a device is lost: an adapter gives only one device. */
export async function requestDevice(
  gpu: GPU | undefined,
  options?: GPURequestAdapterOptions,
): Promise<GPUDevice | undefined> {
  const adapter = await gpu?.requestAdapter(options);
  return adapter?.requestDevice({
    requiredFeatures: WANTED_FEATURES.filter((feature) => adapter.features.has(feature)),
    requiredLimits: Object.fromEntries(WANTED_LIMITS.map((name) => [name, adapter.limits[name]])),
  });
}

/** Whether the processor draws, in place of a graphics card. */
export function isSoftwareDevice({ adapterInfo }: GPUDevice): boolean {
  return adapterInfo?.isFallbackAdapter || adapterInfo?.architecture === 'swiftshader';
}
