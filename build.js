import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function buildLibrary() {
  return build({ input: 'src/index.ts', platform: 'neutral', output: { file: 'dist/index.js' } });
}

/**
 * The program is built as CommonJS chunks that load on demand. Starting Node's ES module loader would
 * by itself use much of the start-up time that the benchmark allows.
 */
async function buildProgram() {
  const { output } = await build({
    input: 'src/cli/main.ts',
    platform: 'node',
    external: (id) => Object.keys(dependencies).some((name) => id.startsWith(name)),
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name].cjs',
      // Minified code takes Node less time to read at each start.
      minify: true,
      // Each extra file slows the start, so `solve` has one chunk and the menu's start has another.
      codeSplitting: {
        groups: [
          {
            name: 'shared',
            test: /src.(cli.shell|io.on-exit|commands.(arguments|run-command|solve))\.ts/,
            priority: 1,
          },
          { name: 'menu', test: /src.cli.start-menu\.ts/ },
        ],
      },
    },
  });

  // d3-scale has about 170 modules, so the parts that we use are bundled, with their licences.
  const folders = output
    .flatMap(({ moduleIds }) => moduleIds)
    .flatMap((path) => /^.*node_modules[/\\][^/\\]+/.exec(path) ?? []);
  for (const folder of new Set(folders)) {
    appendFileSync(
      'dist/cli/LICENSES.txt',
      `${basename(folder)}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}\n`,
    );
  }
}

function buildTypes() {
  const program = ts.createProgram(['src/index.ts'], {
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    rootDir: 'src',
    outDir: 'dist/types',
  });
  if (program.emit().emitSkipped) throw new Error('Could not write the type declarations.');
}

rmSync('dist', { recursive: true, force: true });
await buildLibrary();
await buildProgram();
buildTypes();
