import { extname } from 'node:path';
import type { Chunks } from '../io/chunks.js';
import { cannot } from '../io/file-error.js';
import type { Input } from '../io/input.js';
import { isSameFile } from '../io/paths.js';
import { wouldReplace, writeSafely } from '../io/safe-write.js';
import { writeOutput } from '../io/standard-output.js';
import { InputError } from '../text/input-error.js';
import type { Flags } from './flags.js';

const STANDARD_OUTPUT = 1;

/** Where a command's result goes: the file of `-o`, or standard output. */
export class Destination {
  /** Undefined for standard output. */
  readonly name: string | undefined;
  private readonly mayReplace: boolean;

  /**
   * @throws FileError at once, before any work is done, if the file may not or cannot be written.
   */
  constructor({ output, force = false }: Flags, input?: Input) {
    this.name = output === '-' ? undefined : output;
    this.mayReplace = force;
    if (input && isSameFile(this.name ?? STANDARD_OUTPUT, input.stats)) {
      throw cannot('write', this.name ?? 'standard output', 'it is the input. Choose another name');
    }
    if (this.name !== undefined && wouldReplace(this.name) && !force) {
      throw cannot('write', this.name, 'it exists. Add --force to replace it');
    }
  }

  get extension(): string {
    return extname(this.name ?? '').toLowerCase();
  }

  get isTerminal(): boolean {
    return this.name === undefined && process.stdout.isTTY === true;
  }

  get takesSvg(): boolean {
    return this.name !== undefined;
  }

  checkTakesChart(): void {
    if (this.extension === '' || this.extension === '.svg') return;
    throw new InputError(
      'invalid-value',
      `A chart is saved as SVG, not as ${this.extension}. End the name with .svg.`,
    );
  }

  async write(chunks: Chunks): Promise<void> {
    const { name } = this;
    if (name !== undefined) {
      return writeSafely({ name, ifExists: this.mayReplace ? 'overwrite' : 'refuse' }, chunks);
    }
    const { isTerminal } = this;
    for await (const chunk of chunks) {
      // A user's cells go to a file as they are, but must not steer a terminal.
      await writeOutput(
        isTerminal && typeof chunk === 'string' ? chunk.replace(/[^\P{Cc}\t\n]/gu, '') : chunk,
      );
    }
  }
}
