import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin/aerofcn.js');

/** The environment, without the variables that would change how Node starts or what the program shows. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_|NO_COLOR|FORCE_COLOR|AEROFCN_)/.test(name),
    ),
  ),
  PATH: dirname(process.execPath) + delimiter + process.env.PATH,
};

/** An empty folder in which the built program runs. It is removed when the test ends. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);

  const options = { cwd, env: { ...ENV, HOME: cwd } };
  const execute = (command, args, input) => {
    const limits = { timeout: 50_000, maxBuffer: 1e9 };
    const { status, stdout, stderr } = spawnSync(command, args, {
      ...options,
      ...limits,
      input,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
  const split = (args) => (typeof args === 'string' ? args.split(' ').filter(Boolean) : args);
  const run = (args, input) => execute(process.execPath, [BIN, ...split(args)], input);

  return {
    cwd,
    path,
    run,
    /** Answers are separated by spaces, and `_` is Enter alone. */
    menu: (answers, args = '') =>
      run(
        args,
        split(answers)
          .map((answer) => `${answer === '_' ? '' : answer}\n`)
          .join(''),
      ),
    shell: (script) => execute('bash', ['-c', `aerofcn() { node "${BIN}" "$@"; }\n${script}`]),
    start: (args) => watched(spawn(process.execPath, [BIN, ...split(args)], options)),
    /** Runs the program with some of node:fs replaced: `patch` is code, with `fs`, `real` and `fail(code)` in scope. */
    patched(patch, args) {
      writeFileSync(
        path('.patch.cjs'),
        `const fs = require('fs'), real = { ...fs }, fail = (code) => { throw Object.assign(new Error(code), { code }); }; ${patch}`,
      );
      return execute('bash', ['-c', `node -r ./.patch.cjs "${BIN}" ${args}`]);
    },
    read: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    list: () => readdirSync(cwd).sort(),
  };
}

function watched(child) {
  const run = {
    child,
    stdout: '',
    ended: new Promise((done) => child.on('close', (code, signal) => done(code ?? signal))),
  };
  child.stdout.on('data', (data) => (run.stdout += data));
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill('SIGKILL'));
  return run;
}

export const rowsOf = (csv, delimiter = ',') => parse(csv, { columns: true, delimiter, bom: true });

/** The values of each case in a text, as shown, by label. */
export function casesIn(text) {
  return text
    .split('Parameter Values:')
    .slice(1)
    .map((block) => valuesIn(block.split('\n\n')[0]));
}

export function valuesIn(block) {
  const rows = block.matchAll(/^(?:\* \[| {3})([A-Za-z ]+?)\]? +=\s+(\S+)/gm);
  return Object.fromEntries([...rows].map(([, label, value]) => [label, value]));
}
