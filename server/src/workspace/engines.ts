import { sboxEngine } from '../sbox/engine';
import type { Engine } from '../shader/engine';
import { unityEngine } from '../unity/engine';

export const ENGINES: readonly [Engine, ...Engine[]] = [unityEngine, sboxEngine];
