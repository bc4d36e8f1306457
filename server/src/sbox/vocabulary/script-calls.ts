import type { Engine } from '../../shader/engine';

export const SCRIPT_CALLS: Engine['scriptCalls'] = [
  [/\b(Set|Get)(Combo|Feature)\w*$/, 'keyword'],
  [
    /\b(Grab(Frame|Depth)Texture|\w*attr\w*\.(Set|Get)\w*|SetGlobal\w*|(\w*(command|list|cmd)\w*|cl|Graphics)\.Set(Data|Value)?)$/i,
    'attribute',
  ],
  [/\w*(mat|material)\w*\.(Set|Get\w+)$/i, 'material'],
];
