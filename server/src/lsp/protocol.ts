// What Sconce adds to the Language Server Protocol. Types only, so that a client can import this file.
import type { Range } from 'vscode-languageserver';
import type { VariantOptions } from '../features/variants';
import type { VariantChoice } from '../workspace/workspace';

export type { VariantChoice, VariantOptions };

export interface InitializationOptions {
  /** The client opens `sconce-library:` URIs through `sconce/libraryDocument`. Otherwise they become file URIs. */
  libraryDocuments?: boolean;
  /** The client dims what `sconce/inactiveRanges` names. Otherwise semantic tokens mark it as a comment. */
  inactiveRanges?: boolean;
  /** The client wants `sconce/filesChanged`. */
  filesChanged?: boolean;
  /** The client answers `sconce/editorTexts`. */
  editorTexts?: boolean;
  /** False makes the server ignore all settings that name folders, for a client that cannot tell whose they are. */
  trusted?: boolean;
  /** Milliseconds between the last edit and the check. The default is 120. */
  diagnosticsDelay?: number;
}

/** Requests from the client, by method. */
export interface Requests {
  'sconce/libraryDocument': { params: { uri: string }; result: string | null };
  /** The folder that a new shader for the engine belongs in, for a user who is at work in `folder`. It may not exist yet. */
  'sconce/newShaderFolder': { params: { engine: string; folder: string }; result: string };
  'sconce/variantOptions': { params: { uri: string }; result: VariantOptions | null };
  /** Replaces the document's choice. The server keeps it in memory only; a client sends it again after a restart. */
  'sconce/chooseVariant': { params: { uri: string; choice: VariantChoice }; result: VariantOptions | null };
}

/** Requests from the server, by method. */
export interface ServerRequests {
  /** The text of each file as the editor has it, or null if it is not open. For scripts and materials in a rename. */
  'sconce/editorTexts': { params: { uris: string[] }; result: (string | null)[] };
}

/** Notifications from the server, by method. */
export interface Notifications {
  /** Sent with each round of diagnostics. */
  'sconce/inactiveRanges': { uri: string; version: number; ranges: Range[] };
  /** The choice for this shader or include file changed, so a picker or a preview should ask again. */
  'sconce/variantChanged': { uri: string };
  /** Something on disk that results rest on has changed, so a preview should ask again. */
  'sconce/filesChanged': Record<string, never>;
}
