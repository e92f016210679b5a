import type { TypedOption, TypedTerm } from '../calculator/parse/term.js';
import type { Cells } from '../calculator/present/case-table.js';
import { type Shell, quoteForShell } from '../calculator/present/printable.js';
import type { SolvedCase } from '../calculator/question/solved-case.js';
import type { Setup } from '../calculator/setup/setup.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Chunk } from '../io/chunks.js';
import { type InputFile, requireNamedFile, openInput } from '../io/input.js';
import type { Dialog } from '../terminal/dialog.js';
import type { WindowSize } from '../terminal/window.js';
import type { Flags } from './flags.js';
import type { SettingFile } from './setting-files.js';

// This folder has one file for each command. A command line is parsed using command-table.ts, and
// the command then runs on a Host. The shell and the menu's prompt each provide a Host, so they
// share all of this code.

/** The number of rows that a long computation solves between calls of `checkpoint`. */
export const ROWS_PER_CHECKPOINT = 2048;

/** The environment in which a command runs: the shell or the menu's prompt. */
export interface Host {
  /** Whether the output goes to a terminal. */
  readonly isTerminal: boolean;
  /** The space available for a chart or a table. */
  readonly size: WindowSize;
  /** The shell whose quoting rules a suggested command must follow. */
  readonly shell: Shell;
  /** The menu's services. They are present only if the command was typed at the menu's prompt. */
  readonly menu?: MenuServices;
  /** Shows messages that are not part of the result. At the shell, they go to standard error. */
  readonly tell: (...messages: readonly string[]) => void;
  /** Returns the cautions that were held back for a readable table, and forgets them. */
  readonly takeCautions?: () => string[];
  /** Writes a short result. */
  print(lines: readonly string[]): Promise<void>;
  /** Writes the next chunk of a long result. A chunk of text must end with a complete line. */
  write(chunk: Chunk): Promise<void>;
  /** Throws if the user has asked to stop. Long computations call this regularly. */
  checkpoint(): Promise<void>;
}

export interface MenuServices {
  /** The session's current setup, which flags can override. */
  readonly setup: Setup;
  /** The inputs of a line that changes the last case. They replace the command's operands. */
  readonly terms?: readonly TypedTerm[] | undefined;
  /** The files that the session's settings were read from. They count as inputs of every command. */
  readonly files: readonly SettingFile[];
  readonly dialog: Dialog;
  /** Returns the session's single cases. The count includes any that it has only as text. */
  listCases(): { readonly count: number; readonly records: readonly SessionCase[] };
  /** Shows a table one page at a time. It consumes every row, even if the user skips the rest. */
  showTable(header: readonly Cells[], rows: Iterable<Cells> | AsyncIterable<Cells>): Promise<void>;
  /**
   * Logs and shows one case, as if its inputs had been typed at the prompt without a command.
   * Returns the solution that was chosen.
   */
  recordCase(solved: SolvedCase): Promise<Solution | undefined>;
}

/** A single case of the menu. Its solution has only the values that its inputs determine. */
interface SessionCase {
  readonly number: number;
  readonly label: string | undefined;
  readonly solution: Partial<Solution>;
}

/** The arguments and the host that a command runs with. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** The flags as the user typed them, for building a suggested command. */
  readonly options: readonly TypedOption[];
  readonly host: Host;
}

/**
 * Returns the name of an input file. The menu rejects standard input, which supplies its answers.
 */
export function checkInputName(name: string, { menu }: Host): string {
  return menu ? requireNamedFile(name) : name;
}

/** Opens a command's input file for `use`. At the menu, which keeps running, it is then closed. */
export async function withInput<T>(
  { operands: [path = '-'], host }: Invocation,
  use: (input: InputFile) => Promise<T>,
): Promise<T> {
  const input = await openInput(checkInputName(path, host));
  try {
    return await use(input);
  } finally {
    if (host.menu) await input.close();
  }
}

/** Formats a command line as the user would type it on this host. */
export function formatCommandLine(words: readonly string[], { menu, shell }: Host): string {
  return (menu ? words : ['aerofcn', ...words]).map((word) => quoteForShell(word, shell)).join(' ');
}
