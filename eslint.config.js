import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src imports only from those after it. */
// prettier-ignore
const FOLDERS = [
  'cli', 'ui', 'commands', 'session', 'calibrate', 'batch', 'terminal', 'formats', 'table', 'io', 'chart', 'library',
  'question', 'parse', 'present', 'core',
];
const NO_PACKAGES = { regex: '^[^.]', message: 'This folder imports no package and no Node.' };
const NO_NODE = { regex: '^node:', message: 'This folder does no I/O.' };
const PURITY = {
  core: NO_PACKAGES,
  present: NO_PACKAGES,
  parse: NO_PACKAGES,
  question: NO_PACKAGES,
  library: NO_PACKAGES,
  chart: NO_NODE,
  session: NO_NODE,
  batch: NO_NODE,
  calibrate: NO_NODE,
};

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

const fileOf = (importer, source) => resolve(dirname(importer), source.replace(/js$/, 'ts'));

function leadsTo(goal, file, seen = new Set()) {
  if (file === goal) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  const sources = readFileSync(file, 'utf8').match(/(?<=(from |import\()')\.[^']+\.js(?=')/g) ?? [];
  return sources.some((source) => leadsTo(goal, fileOf(file, source), seen));
}

/** Our own, since the rule of eslint-plugin-import passes over imports of types. */
const noCycle = {
  create: ({ filename, report }) => ({
    'ImportDeclaration[source.value=/^\\..*\\.js$/]'(node) {
      if (!leadsTo(filename, fileOf(filename, node.source.value))) return;
      report({ node, message: 'This import leads back to this file.' });
    },
  }),
};

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  importRules,
);
