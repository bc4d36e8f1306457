/** What the extension host and its GPU process say to each other. */
import type { ProcessTrouble, RendererAnswer, RendererCall } from './renderer-calls';

export type FileContents = { bytes: Uint8Array } | { error: string };

export type ToProcess =
  /** `editor` is the editor's executable, beside which a software driver may lie. */
  | { type: 'open'; softwareOnly: boolean; editor: string }
  | { type: 'call'; call: RendererCall }
  | { type: 'file'; id: number; contents: FileContents };

export type FromProcess =
  | { type: 'opened'; isSoftware: boolean; adapter: string }
  | { type: 'trouble'; trouble: ProcessTrouble }
  | { type: 'lost'; detail: string }
  | { type: 'answer'; answer: RendererAnswer }
  | { type: 'readFile'; id: number; uri: string };
