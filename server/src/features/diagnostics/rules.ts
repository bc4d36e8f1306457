import type { Rule } from '../../text/diagnostic';

export const MAX_FILE_CHARACTERS = 32_000_000;

export const WORKSPACE_RULES = {
  duplicateShaderName: {
    code: 'duplicate-shader-name',
    severity: 'warning',
    summary: 'Two shaders of a project have one name, so a look-up by name may find either.',
  },
  uncheckedInclude: {
    code: 'unchecked-include',
    severity: 'information',
    summary:
      'An include file is not checked, because the shaders that name it leave it out in the variants tried.',
  },
  swallowedLine: {
    code: 'comment-swallows-line',
    severity: 'warning',
    summary:
      'A `//` comment in Shift-JIS, Big5 or GBK ends in the byte of a backslash, so a compiler skips the next line.',
  },
  fileTooLarge: {
    code: 'file-too-large',
    severity: 'warning',
    summary: 'The file is longer than 32 million characters, and is not checked.',
  },
  unreadableFile: {
    code: 'unreadable-file',
    severity: 'error',
    summary: 'A file or folder cannot be read, or a file holds binary data.',
  },
} as const satisfies Record<string, Rule>;
