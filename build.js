import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';

rmSync('dist', { recursive: true, force: true });

// Node takes about a millisecond to load each module, so the source is bundled: the library into one
// file, and the program into a chunk for each command.
const common = {
  bundle: true,
  format: 'esm',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};
await build({ ...common, entryPoints: ['src/index.ts'], outdir: 'dist', platform: 'neutral' });
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist/cli',
  platform: 'node',
  splitting: true,
});

const declarations = {
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  strict: true,
  types: [],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  rootDir: 'src',
  outDir: 'dist/types',
};
if (ts.createProgram(['src/index.ts'], declarations).emit().emitSkipped)
  throw new Error('Could not write the type declarations.');
