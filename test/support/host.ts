import { workspace } from './program.js';
import { readArguments } from '../../src/commands/arguments.js';
import { runCommand } from '../../src/commands/run-command.js';
import { isUserError } from '../../src/io/file-error.js';

/** Runs a command line in this process, with the result that a shell's pipes would get. */
export async function command(line, shell = 'posix', overrides = {}) {
  const result = { status: 2, stdout: '', stderr: '' };
  const host = {
    isTerminal: false,
    shell,
    size: { columns: 80, rows: 24 },
    tell: (...messages) => messages.forEach((message) => (result.stderr += `${message}\n`)),
    print: async (lines) => lines.forEach((text) => (result.stdout += `${text}\n`)),
    write: async (chunk) => void (result.stdout += Buffer.from(chunk).toString()),
    checkpoint: async () => {},
    ...overrides,
  };
  try {
    const words = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
    result.status = await runCommand(readArguments(words), host);
  } catch (error) {
    if (!isUserError(error)) throw error;
    result.stderr += `aerofcn: ${error.message}\n`;
  }
  return result;
}

/** A workspace whose commands run in this process. They share its working folder, so await each in turn. */
export function folderWith(files = {}) {
  const { cwd, path, read, list } = workspace(files);
  const run = async (line) => {
    const before = process.cwd();
    process.chdir(cwd);
    try {
      return await command(line);
    } finally {
      process.chdir(before);
    }
  };
  return { path, read, list, run };
}

/** As `map`, but each step waits for the one before. */
export async function inTurn(items, step) {
  const results = [];
  for (const item of items) results.push(await step(item));
  return results;
}
