export interface AttributeDoc {
  /** How it is written, without the brackets. */
  readonly usage: string;
  readonly doc: string;
}

const ROWS: readonly (readonly [usage: string, doc: string])[] = [
  [
    'unroll(count?)',
    "Writes the loop's body out once for each round. The compiler must know the count, or be given a limit.",
  ],
  ['loop', 'Keeps the loop as a real loop, which compiles faster and can end early.'],
  ['fastopt', "Skips the compiler's slow analysis of the loop, and never unrolls it."],
  ['allow_uav_condition', "Lets the loop's end depend on a value read from a writable resource."],
  ['branch', 'Runs only the side that is taken. It pays when neighbouring pixels mostly agree.'],
  ['flatten', 'Runs both sides and keeps one result, which avoids a jump.'],
  ['forcecase', "Compiles a `switch` to the GPU's own switch instruction."],
  ['call', 'Compiles each case of a `switch` as a subroutine.'],
  [
    'numthreads(x, y, z)',
    'The size of a compute thread group. The three numbers may multiply to at most 1024.',
  ],
  [
    'earlydepthstencil',
    'Tests depth and stencil before the fragment stage runs, even if it has side effects.',
  ],
  ['maxvertexcount(count)', 'The most vertices that one run of a geometry shader writes.'],
  ['instance(count)', 'Runs a geometry shader this many times for each primitive.'],
  ['domain("shape")', 'The shape of the patch to tessellate.'],
  [
    'partitioning("scheme")',
    'How tessellation factors are rounded. The fractional schemes slide new vertices in, without popping.',
  ],
  ['outputtopology("shape")', 'The primitives that are made, and their winding.'],
  ['outputcontrolpoints(count)', 'How many control points a hull shader writes, one for each run.'],
  ['patchconstantfunc("name")', 'The function that gives the tessellation factors of each patch.'],
  ['maxtessfactor(factor)', 'The greatest tessellation factor that the hull shader gives, up to 64.'],
  ['shader("stage")', 'Marks a function as an entry point of a ray tracing library.'],
  ['WaveSize(lanes)', 'Asks for waves of this many lanes.'],
  ['RootSignature(text)', 'The Direct3D 12 root signature to build into the shader.'],
  ['noinline', 'Asks the compiler to keep the function as a call.'],
];

/** By lower-case name: letter case does not matter. */
export const ATTRIBUTES: ReadonlyMap<string, AttributeDoc> = new Map(
  ROWS.map(([usage, doc]) => [usage.replace(/\(.*/, '').toLowerCase(), { usage, doc }]),
);
