import type { Cells } from '../../calculator/present/case-table.js';
import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { toPrintable } from '../../calculator/present/printable.js';
import { cutIntoRows, screenWidth, wrap } from '../../calculator/present/wrap.js';
import type { ParsedCommand } from '../../commands/arguments.js';
import type { Host, MenuServices } from '../../commands/host.js';
import { runCommand } from '../../commands/run-command.js';
import type { Chunk } from '../../io/chunks.js';
import { splitIntoLines } from '../../io/decode.js';
import { isUserError } from '../../io/file-error.js';
import { OutputClosed } from '../../io/standard-output.js';
import type { Dialog } from '../../terminal/dialog.js';
import { EndOfInput, Escaped } from '../../terminal/keyboard.js';
import type { Line } from '../../terminal/line.js';
import { Progress } from '../../terminal/progress.js';
import { type WindowSize, windowSize } from '../../terminal/window.js';
import type { Context } from '../context.js';
import { computeCase } from '../options/compute-solution.js';
import type { TypedCase } from '../session/case-request.js';
import { layOutBriefStatus } from '../status.js';
import { PLATFORM_SHELL } from './typed-line.js';
/** The setup, notes and label that go with a command typed at the prompt. */
export interface LineContext extends Pick<TypedCase, 'setup' | 'terms' | 'notes'> {
  readonly label: string | undefined;
}

/** Runs a command with the session's setup, and shows its output one page at a time. */
export async function runAtPrompt(
  context: Context,
  call: ParsedCommand,
  lineContext: LineContext,
): Promise<void> {
  const host = new MenuHost(context, call, lineContext);
  try {
    await runCommand(call, host);
  } catch (error) {
    if (isUserError(error) || error instanceof EndOfInput || error instanceof OutputClosed) {
      throw error;
    }
    // A fault in one command must not end the session, which may have unsaved cases.
    if (!(error instanceof Escaped)) {
      refuseInput(`Internal error, please report it. ${toPrintable(String(error))}`);
    }
    host.tell(
      call.flags.output === undefined
        ? 'Stopped.'
        : `Stopped. ${call.flags.output} was not changed.`,
    );
  } finally {
    await host.flush();
  }
}

/** The number of table rows between checks for the Esc key. */
const ROWS_PER_ESCAPE_CHECK = 1000;

class MenuHost implements Host {
  readonly shell = PLATFORM_SHELL;
  readonly menu: MenuServices;
  private readonly context: Context;
  private readonly dialog: Dialog;
  /** Messages are queued, because showing one may wait for a key and `tell` is synchronous. */
  private readonly messages: string[] = [];
  /**
   * Whether the user has skipped the rest of the output. The command keeps running so that its
   * report is complete.
   */
  private isSkipping = false;

  constructor(context: Context, { options }: ParsedCommand, lineContext: LineContext) {
    const { setup, terms, notes, label } = lineContext;
    this.context = context;
    this.dialog = context.dialog;
    this.menu = {
      setup,
      terms,
      files: context.session.settings.files,
      dialog: context.dialog,
      listCases: () => context.session.cases,
      showTable: (header, rows) => this.showTable(header, rows),
      recordCase: async (solved) => {
        await this.flush();
        return computeCase(context, solved, { label, options }, notes);
      },
    };
  }

  get isTerminal(): boolean {
    return this.dialog.isOnScreen;
  }

  /**
   * The window size minus the status line. A short report is subtracted too, so that a chart fits
   * below the report without a pause.
   */
  get size(): WindowSize {
    const { columns, rows } = windowSize();
    const free = rows - layOutBriefStatus(this.context).length;
    const waiting = this.messages.flatMap((message) => wrap(message, columns)).length;
    const report = this.dialog.isInteractive ? rows - 1 - this.dialog.freeRows + waiting : 0;
    return { columns, rows: report <= free / 3 ? free - report : free };
  }

  readonly tell = (...messages: readonly string[]): void => {
    this.messages.push(...messages.map(toPrintable));
  };

  async flush(): Promise<void> {
    const { dialog } = this;
    const colorCaution = (text: string): Line =>
      text.startsWith(formatCautionLine('')) ? { text, ink: dialog.style.caution } : text;
    await dialog.show(...this.messages.splice(0).map(colorCaution));
  }

  async print(lines: readonly string[]): Promise<void> {
    if (this.isSkipping) return;
    await this.flush();
    const { columns } = this.dialog.size;
    const rows = lines.flatMap((line) =>
      screenWidth(line) <= columns ? line : cutIntoRows(line, columns),
    );
    this.isSkipping = !(await this.dialog.list([rows.map((drawn) => ({ drawn }))]));
  }

  private async showTable(
    header: readonly Cells[],
    all: Iterable<Cells> | AsyncIterable<Cells>,
  ): Promise<void> {
    await this.flush();
    const rows = this.stoppable(all);
    if (await this.dialog.table(header, rows)) return;
    const skipped = new Progress('rows skipped', true, (count) => [count, undefined]).trackAsync(
      rows,
    );
    while (!(await skipped.next()).done);
  }

  private async *stoppable<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
    let count = 0;
    for await (const item of items) {
      if (++count % ROWS_PER_ESCAPE_CHECK === 0) await this.checkpoint();
      yield item;
    }
  }

  /** Prints one row at a time, so that each page is filled whatever the size of the chunks. */
  async write(chunk: Chunk): Promise<void> {
    if (this.isSkipping) return;
    const lines = splitIntoLines(Buffer.from(chunk).toString());
    if (!this.isTerminal) return this.print(lines);
    for (const line of lines) await this.print([line.replaceAll('\t', ' ')]);
  }

  async checkpoint(): Promise<void> {
    await this.flush();
    await this.dialog.checkpoint();
  }
}
