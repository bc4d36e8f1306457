import type { ScriptApi } from '../../shader/engine';

export const SCRIPT_API: ScriptApi = {
  calls: [
    { pattern: /\.(Set|Get)(Combo|Feature)\w*$/, kinds: ['keyword'] },
    {
      pattern:
        /\.(Grab(Frame|Depth)Texture|SetGlobal\w*)$|^(RenderAttributes\.(Set|Get)\w*|(CommandList|Graphics)\.Set(Data|Value)?)$/,
      kinds: ['attribute'],
    },
    { pattern: /^Material\.(Set|Get(Texture|Vector4|Color))$/, kinds: ['material'] },
    // A model's renderer sets its animation graph's parameters in the same way.
    { pattern: /^(SkinnedModelRenderer|Cookie)\./, kinds: [] },
    { pattern: /\.(Set|Get(Texture|Vector4|Color))$/, kinds: ['material', 'attribute'], isDoubtful: true },
    {
      pattern: /\.(Set(Data|Value)|Get(Float|Int|Bool|Vector|Matrix))$/,
      kinds: ['attribute'],
      isDoubtful: true,
    },
  ],
  memberTypes: {
    Attributes: 'RenderAttributes',
    GlobalAttributes: 'RenderAttributes',
    MaterialOverride: 'Material',
    CreateCopy: 'Material',
    FromShader: 'Material',
  },
  shorthands: [],
  stockNames: new Set(),
  sceneEndings: ['.scene', '.prefab'],
  graphEndings: ['.shdrgrph'],
};
