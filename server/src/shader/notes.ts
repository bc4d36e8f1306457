/** What the preview says beside its picture. */
import type { Note } from '../../../renderer/src/plan';

/** The picture may differ from the engine's. */
export const warning = (message: string): Note => ({ severity: 'warning', message });

export const information = (message: string): Note => ({ severity: 'information', message });
