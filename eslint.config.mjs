import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE_ONLY_GLOBALS = Object.keys(globals.node).filter(
  (name) => !(name in globals['shared-node-browser']),
);

export default defineConfig(
  { ignores: ['dist', 'syntaxes/*/src', 'syntaxes/*/build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{client,server,renderer,scripts}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    // The import check (.dependency-cruiser.cjs) does the same for Node's modules.
    files: ['{server/src,renderer,client/shared,client/webview}/**/*.{ts,tsx}'],
    ignores: ['server/src/{node,cli}/**', 'server/src/lsp/server.ts', 'renderer/node/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {
          globals: NODE_ONLY_GLOBALS.map((name) => ({
            name,
            message: 'Only server/src/node and the entry points may use Node.',
          })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: ['renderer/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(mappedAtCreation|MAP_WRITE)$/]',
          message: 'Use queue.writeBuffer: in the GPU process a mapped range is a copy (copy-mapped.c).',
        },
      ],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
);
