import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src imports only from those after it. */
const FOLDERS = ['cli', 'ui', 'session', 'batch', 'files', 'chart', 'text', 'core'];
const NO_PACKAGES = { regex: '^[^.]', message: 'This folder imports no package and no Node.' };
const NO_NODE = { regex: '^node:', message: 'This folder does no I/O.' };
const PURITY = { core: NO_PACKAGES, text: NO_PACKAGES, chart: NO_NODE, session: NO_NODE };

const importRules = FOLDERS.slice(1).map((folder, index) => {
  const upward = {
    regex: `\\.\\./(${FOLDERS.slice(0, index + 1).join('|')})/`,
    message: `Imports point one way: ${FOLDERS.join(' > ')}.`,
  };
  const purity = PURITY[folder];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: purity ? [upward, purity] : [upward] }],
      'no-restricted-globals': purity ? ['error', 'process', 'console', 'Buffer'] : 'off',
    },
  };
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  importRules,
);
