import { rule } from '../../text/diagnostic';

export const MAX_FILE_CHARACTERS = 32_000_000;

export const WORKSPACE_RULES = {
  duplicateShaderName: rule(
    'duplicate-shader-name',
    'warning',
    'Two shaders of a project have one name, so a look-up by name may find either.',
  ),
  uncheckedInclude: rule(
    'unchecked-include',
    'information',
    'An include file is not checked, because the shaders that name it leave it out in the variants tried.',
  ),
  swallowedLine: rule(
    'comment-swallows-line',
    'warning',
    'A `//` comment in Shift-JIS, Big5 or GBK ends in the byte of a backslash, so a compiler skips the next line.',
  ),
  fileTooLarge: rule(
    'file-too-large',
    'warning',
    'The file is longer than 32 million characters, and is not checked.',
  ),
  unreadableFile: rule(
    'unreadable-file',
    'error',
    'A file or folder cannot be read, or a file holds binary data.',
  ),
} as const;
