import { shellOf } from '../calculator/present/printable.js';
import type { Host } from '../commands/host.js';
import { isOutputTerminal, writeAnswer, writeOutput } from '../io/standard-output.js';
import { tell } from '../terminal/messages.js';
import { windowSize } from '../terminal/window.js';

/** Commands at the shell: results go to standard output, and all else to standard error. */
export const SHELL: Host = {
  get isTerminal() {
    return isOutputTerminal();
  },
  get size() {
    return windowSize();
  },
  shell: shellOf(process.platform),
  tell,
  print: writeAnswer,
  write: writeOutput,
  // Here a signal is what stops a command.
  checkpoint: () => Promise.resolve(),
};
