export interface KeywordDoc {
  readonly kind: 'statement' | 'declaration' | 'modifier' | 'value';
  readonly doc: string;
}

const TABLE: Readonly<Record<KeywordDoc['kind'], Readonly<Record<string, string>>>> = {
  statement: {
    break: 'Leaves the innermost loop or `switch`.',
    case: 'Where a `switch` goes for one constant value.',
    continue: "Skips to the loop's next round.",
    default: 'Where a `switch` goes when no case matches.',
    discard: 'Throws this pixel away: neither its colour nor its depth is written.',
    do: 'A loop that runs its body once before it first tests its condition.',
    else: 'What runs when the condition of the `if` is false.',
    for: 'A loop with a start, a condition and a step.',
    if: 'Runs a statement when a scalar is not zero. For a vector, use `any` or `all`.',
    return: 'Leaves the function, giving its result.',
    switch: 'Jumps to the case that matches an integer.',
    while: 'A loop that runs as long as its condition holds.',
  },
  declaration: {
    cbuffer: 'A block of uniforms that are uploaded together. Its variables are globals.',
    class: 'Like `struct`: fields and methods, copied by value.',
    enum: 'A set of named integers.',
    interface: 'A list of methods for classes to implement.',
    matrix: '`matrix<float, 3, 4>` is `float3x4`. By itself it is `float4x4`.',
    namespace: 'Groups names under a prefix, reached with `::`.',
    packoffset: 'Places a variable at a given register and component of its `cbuffer`.',
    register:
      'Binds a resource to a slot: `t` textures, `s` samplers, `b` constant buffers, `u` writable resources.',
    struct: 'A type made of named fields, copied by value.',
    tbuffer: 'A block of uniforms that is read like a texture, which suits scattered access.',
    typedef: 'Gives a type another name.',
    using:
      '`using namespace N` makes the names of `N` usable without `N::`, and `using A = T` names a type. Not in FXC.',
    vector: '`vector<float, 3>` is `float3`. By itself it is `float4`.',
    void: 'The result of a function that returns nothing.',
  },
  modifier: {
    centroid:
      'Interpolates inside the covered part of the pixel, so that multisampled edges do not overshoot.',
    column_major: 'Stores a matrix column by column, which is the default. The maths does not change.',
    const:
      'Cannot be assigned. A global needs `static const` to be a constant: without `static` it is a uniform.',
    extern: 'A global that the application sets, which is the default.',
    globallycoherent: "Makes a resource's writes visible to other thread groups after a barrier.",
    groupshared: 'Fast memory that the threads of one compute group share. It starts with no set value.',
    in: 'The argument is copied into the function, which is the default.',
    inline: 'Has no effect: functions are inlined anyway.',
    inout: 'The argument is copied in, and copied back when the function returns.',
    line: 'The geometry shader receives the two ends of a line.',
    lineadj: 'The geometry shader receives a line and its two neighbouring vertices.',
    linear: 'Interpolates with perspective correction, which is the default for floats.',
    nointerpolation: "Every pixel gets the value of the triangle's first vertex.",
    noperspective: 'Interpolates in screen space, without perspective correction.',
    out: 'The function must set it, and it is copied to the argument on return.',
    point: 'The geometry shader receives one vertex.',
    precise: 'Forbids optimisations that would change how the value is rounded.',
    row_major: 'Stores a matrix row by row. The maths does not change.',
    sample: 'Interpolates at each multisample, and so runs the fragment stage for each.',
    shared: 'Shares a global between Direct3D effects. Engines ignore it.',
    snorm: 'A float that is stored as a fraction from -1 to 1.',
    static:
      'A global that the application cannot see, a local that keeps its value between calls, or a member of the type itself.',
    triangle: 'The geometry shader receives the three corners of a triangle.',
    triangleadj: 'The geometry shader receives a triangle and its three neighbouring vertices.',
    uniform:
      'The application sets it, and it is the same for the whole draw. Globals are uniform by default.',
    unorm: 'A float that is stored as a fraction from 0 to 1.',
    unsigned: '`unsigned int` is `uint`.',
    volatile: 'A hint that a local changes often. Compilers ignore it.',
  },
  value: {
    false: 'The `bool` that counts as 0.',
    sizeof: 'The bytes that a type or value takes in a structured buffer. Not in FXC.',
    this: 'The value that the method was called on.',
    true: 'The `bool` that counts as 1.',
  },
};

export const KEYWORDS: ReadonlyMap<string, KeywordDoc> = new Map(
  Object.entries(TABLE).flatMap(([kind, words]) =>
    Object.entries(words).map(([word, doc]) => [word, { kind: kind as KeywordDoc['kind'], doc }] as const),
  ),
);

/** The words besides `KEYWORDS` and the types that FXC refuses as the name of a variable. */
const RESERVED_WORDS = new Set(
  (
    'BlendState CompileShader ComputeShader DepthStencilState DepthStencilView DomainShader GeometryShader ' +
    'HullShader NULL PixelShader RasterizerState RenderTargetView String VertexShader asm_fragment auto catch ' +
    'compile compile_fragment const_cast delete dynamic_cast explicit export friend fxgroup goto mutable new ' +
    'operator pixelfragment pixelshader private protected public reinterpret_cast sampler_state signed ' +
    'stateblock stateblock_state static_cast string technique10 technique11 template texture1D texture2D ' +
    'texture3D textureCUBE throw try typename union vertexfragment vertexshader virtual'
  ).split(' '),
);
const RESERVED_IN_ANY_CASE = /^(asm|decl|pass|technique)$/i;

/** Our own parser takes these as names. `defined` would break an `#if`. */
export function isReservedByCompilers(word: string): boolean {
  return RESERVED_WORDS.has(word) || RESERVED_IN_ANY_CASE.test(word) || word === 'defined';
}

/** By name, without the `#`. `defined` is here too. */
export const DIRECTIVES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    define: 'Makes a macro: from here on, the name is replaced by the rest of the line.',
    defined: 'In an `#if`, 1 when the name is a macro and 0 when it is not.',
    elif: 'Another condition, tried when those before it were false.',
    else: 'The code to keep when no condition before it held.',
    endif: 'Ends an `#if`, `#ifdef` or `#ifndef`.',
    error: 'Stops the compile with a message.',
    if: 'Keeps the code that follows only when an integer expression is not zero. Unknown names count as 0.',
    ifdef: 'Keeps the code that follows only when the name is a macro.',
    ifndef: 'Keeps the code that follows only when the name is not a macro.',
    include: "Puts another file's text here.",
    include_with_pragmas: "Like `#include`, and Unity also obeys the file's own `#pragma` lines.",
    line: 'Sets the line number and file name that the compiler reports.',
    pragma: 'An instruction to the compiler or the engine.',
    undef: 'Forgets a macro.',
    warning: 'Prints a message and lets the compile go on.',
  }),
);
