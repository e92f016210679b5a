import { detectShell } from '../calculator/present/printable.js';
import type { Host } from '../commands/host.js';
import { isOutputTerminal, writeAnswer, writeOutput } from '../io/standard-output.js';
import { tell } from '../terminal/messages.js';
import { windowSize } from '../terminal/window.js';

/**
 * The host for commands typed at the shell. Results go to standard output, and messages to standard
 * error.
 */
export const SHELL: Host = {
  get isTerminal() {
    return isOutputTerminal();
  },
  get size() {
    return windowSize();
  },
  shell: detectShell(process.platform),
  tell,
  print: writeAnswer,
  write: writeOutput,
  // At the shell a signal stops a command, so there is nothing to check.
  checkpoint: () => Promise.resolve(),
};
