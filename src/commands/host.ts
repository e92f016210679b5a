import type { TypedOption } from '../calculator/parse/term.js';
import type { Cells } from '../calculator/present/case-table.js';
import { type Shell, shellWord } from '../calculator/present/printable.js';
import type { Prepare } from '../calculator/question/prepare.js';
import type { SolvedCase } from '../calculator/question/solved-case.js';
import type { Setup } from '../calculator/setup/setup.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Chunk } from '../io/chunks.js';
import { type Input, fileToRead, openInput } from '../io/input.js';
import type { Dialog } from '../terminal/dialog.js';
import type { WindowSize } from '../terminal/window.js';
import type { Flags } from './flags.js';

// The commands, one file each. A command line is read against command-table.ts, and the command
// then runs on a host, so the shell and the menu's prompt share all of this folder.

/** Where a command runs. */
export interface Host {
  /** Whether its output is read on a terminal. */
  readonly isTerminal: boolean;
  /** The room that a chart or a table has there. */
  readonly size: WindowSize;
  /** Whose quotes a command that is offered must have. */
  readonly shell: Shell;
  /** What the menu adds, when the command was typed at its prompt. */
  readonly menu?: MenuServices;
  /** Says something beside the result, on standard error at the shell. */
  readonly tell: (...messages: readonly string[]) => void;
  /** Writes a short result. */
  print(lines: readonly string[]): Promise<void>;
  /** Writes the next piece of a long one, which ends with a whole line if it is text. */
  write(chunk: Chunk): Promise<void>;
  /** Long work calls this now and then. It throws if the user has asked to stop. */
  checkpoint(): Promise<void>;
}

export interface MenuServices {
  /** What is in force unless a flag changes it. */
  readonly setup: Setup;
  /** Prepares a question with only those of the session's settings that are meant for it. */
  readonly prepare: Prepare;
  readonly dialog: Dialog;
  /** Shows a table a page at a time. It takes all the rows, even those that the user skips. */
  showTable(header: readonly Cells[], rows: Iterable<Cells> | AsyncIterable<Cells>): Promise<void>;
  /** Logs and shows a single case, as if its givens had been typed alone. It returns the solution that is chosen. */
  takeCase(solved: SolvedCase): Promise<Solution | undefined>;
}

/** What a command is run with. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** The flags as they were typed, for a command that is offered in place of this one. */
  readonly options: readonly TypedOption[];
  readonly host: Host;
}

/** The name of a file to read. At the menu, standard input has another use. */
export function readable(name: string, { menu }: Host): string {
  return menu ? fileToRead(name) : name;
}

/** Opens a command's input, and closes it afterwards, since the menu goes on. */
export async function usingInput<T>(
  { operands: [path = '-'], host }: Invocation,
  use: (input: Input) => Promise<T>,
): Promise<T> {
  const input = await openInput(readable(path, host));
  try {
    return await use(input);
  } finally {
    if (host.menu) await input.close();
  }
}

/** A command line as the user would type it there. */
export function lineOf(words: readonly string[], { menu, shell }: Host): string {
  return (menu ? words : ['aerofcn', ...words]).map((word) => shellWord(word, shell)).join(' ');
}
