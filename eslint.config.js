import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src imports only from the layers below its own. docs/code.md shows the same layers. */
const LAYERS = [
  ['cli'],
  ['ui'],
  ['commands'],
  ['flight'],
  ['files', 'terminal'],
  ['io', 'chart', 'library'],
  ['calculator'],
  ['core'],
];
/** Inside these folders, a subfolder imports only from the subfolders listed after it. */
const SUBFOLDERS = {
  flight: ['calibrate', 'batch'],
  files: ['formats', 'table'],
  calculator: ['envelope', 'question', 'setup', 'parse', 'present'],
};

const findLayer = (folder) => LAYERS.findIndex((line) => line.includes(folder));
const splitSourcePath = (file) => relative(resolve(import.meta.dirname, 'src'), file).split(sep);

function findLayoutFault([folder, part], [target, targetPart]) {
  if (folder === 'index.ts' || target === '..') return undefined;
  if (target === folder) {
    const parts = SUBFOLDERS[folder] ?? [];
    const isUpward = parts.includes(targetPart) && parts.indexOf(targetPart) < parts.indexOf(part);
    return isUpward ? `Inside ${folder}, imports point one way: ${parts.join(' > ')}.` : undefined;
  }
  if (target === 'library') return 'Only src/index.ts imports the library.';
  const isBelow = findLayer(folder) >= 0 && findLayer(target) > findLayer(folder);
  return isBelow ? undefined : `${folder} imports only from the layers below it.`;
}

const layout = {
  create: ({ filename, report }) => ({
    ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration)[source.value=/^\\./]'(
      node,
    ) {
      const message = findLayoutFault(
        splitSourcePath(filename),
        splitSourcePath(resolveImport(filename, node.source.value)),
      );
      if (message) report({ node, message });
    },
  }),
};

const forbidImports = (folders, regex, message) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-globals': ['error', 'process', 'console', 'Buffer'],
  },
});

const resolveImport = (importer, source) => resolve(dirname(importer), source.replace(/js$/, 'ts'));

function leadsTo(goal, file, seen = new Set()) {
  if (file === goal) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  const sources = readFileSync(file, 'utf8').match(/(?<=(from |import\()')\.[^']+\.js(?=')/g) ?? [];
  return sources.some((source) => leadsTo(goal, resolveImport(file, source), seen));
}

/** This rule is our own, because the rule in eslint-plugin-import ignores imports of types. */
const noCycle = {
  create: ({ filename, report }) => ({
    'ImportDeclaration[source.value=/^\\..*\\.js$/]'(node) {
      if (!leadsTo(filename, resolveImport(filename, node.source.value))) return;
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
    plugins: { local: { rules: { layout, 'no-cycle': noCycle } } },
    rules: {
      'local/layout': 'error',
      'local/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  forbidImports(
    ['core', 'calculator', 'library'],
    '^[^.]',
    'This folder imports no package and no Node module.',
  ),
  {
    // This file loads the packages that measure text. The library does not use it.
    files: ['src/calculator/present/wrap.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^node:(?!module$)' }] }] },
  },
  forbidImports(['chart', 'flight', 'ui/session'], '^node:', 'This folder does no I/O.'),
);
