import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE_ONLY_GLOBALS = Object.keys(globals.node).filter(
  (name) => !(name in globals['shared-node-browser']),
);

/** Asking which engine one has needs its id, as a string or as a key. The import check keeps the engines' code out. */
const NO_ENGINE_ID = {
  selector:
    ':not(TSLiteralType) > Literal[value=/^(unity(-built-in|-urp)?|sbox)$/], Property > Identifier.key[name=/^(unity|sbox)$/]',
  message: 'Do not ask which engine this is. Add a member to Engine, ShaderModel or Conventions.',
};
const NO_MAPPED_WRITES = {
  selector: 'Identifier[name=/^(mappedAtCreation|MAP_WRITE)$/]',
  message: 'Use queue.writeBuffer: in the GPU process a mapped range is a copy (copy-mapped.c).',
};

export default defineConfig(
  { ignores: ['test-results/', 'dist', 'syntaxes/*/src', 'syntaxes/*/build'] },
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
    files: ['{server/src,client}/**/*.{ts,tsx}'],
    // The settings have a section named `unity`, and New Shader lists each engine's templates.
    ignores: [
      'server/src/{unity,sbox}/**',
      'server/src/lsp/configuration.ts',
      'client/src/editor/new-shader.ts',
    ],
    rules: { 'no-restricted-syntax': ['error', NO_ENGINE_ID] },
  },
  {
    files: ['renderer/**/*.ts'],
    rules: { 'no-restricted-syntax': ['error', NO_ENGINE_ID, NO_MAPPED_WRITES] },
  },
  {
    // These list the conventions and name the default ones.
    files: ['renderer/src/conventions/registry.ts', 'renderer/src/renderer.ts'],
    rules: { 'no-restricted-syntax': ['error', NO_MAPPED_WRITES] },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
);
