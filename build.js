import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function buildLibrary() {
  return build({ input: 'src/index.ts', platform: 'neutral', output: { file: 'dist/index.js' } });
}

/**
 * The program is CommonJS, in chunks that load on demand: starting Node's loader of ES modules would
 * alone take much of the time allowed for an answer.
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
      // Less text is less for Node to read at each start.
      minify: true,
      // Each file costs a look-up. So all that `solve` needs is one, and the start of the menu another.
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

  // d3-scale comes as some 170 modules, so what is used of it is bundled, and its licences go along.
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
