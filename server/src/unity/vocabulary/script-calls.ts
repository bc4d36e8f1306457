import type { Engine } from '../../shader/engine';

const VALUE = 'Float|Int|Integer|Bool|Color|Vector|Matrix|Texture|Buffer|ConstantBuffer|Property';

export const SCRIPT_CALLS: Engine['scriptCalls'] = [
  [/\bShader\.Find$/, 'shader'],
  [/\b(FindKernel|HasKernel)$/, 'kernel'],
  [/(Keyword|KeywordEnabled|Keyword\.Create)$/, 'keyword'],
  // These have `SetFloat` too, for names that are not a shader's.
  [/(anim(ator)?|Prefs|mixer|SessionState|vfx|visualEffect)\w*\.\w+$/i, 'attribute'],
  [
    new RegExp(
      `\\b((Set|Get|Has)(Global|Compute|RayTracing)?(${VALUE})(s|Array|Param|Params|ArrayParam|Offset|Scale)?|PropertyToID|FindProperty|FindPropertyIndex)$`,
    ),
    'material',
  ],
];
