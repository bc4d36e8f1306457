/**
 * Valid HLSL that the GPU's own compiler refuses: WGSL needs no more than 127 levels of nested statements.
 * It is all on one line, so the line of the error does not depend on the compiler's exact limit.
 */
export const TOO_DEEP_FOR_THE_GPU = `float deep(float x) { ${'if (x > 0) { x -= 1; '.repeat(70)}${'}'.repeat(70)} return x; }`;
