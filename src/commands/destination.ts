import { extname } from 'node:path';
import type { Chunk, Chunks } from '../io/chunks.js';
import { cannot } from '../io/file-error.js';
import type { Input } from '../io/input.js';
import { isSameFile, isTerminalFile, statsOf } from '../io/paths.js';
import { wouldReplace, writeSafely } from '../io/safe-write.js';
import { isOutputTerminal, writeOutput } from '../io/standard-output.js';
import { refuseInput } from '../present/input-error.js';
import type { Flags } from './flags.js';

const STANDARD_OUTPUT = 1;

/** Where a command's result goes: the file of `-o`, or standard output. */
export class Destination {
  /** Undefined for standard output, under whatever name. */
  readonly name: string | undefined;
  /** As it was written after `-o`; empty without one, and for `-`. */
  readonly typedName: string;
  readonly isTerminal: boolean;
  private readonly mayReplace: boolean;

  /** @throws FileError at once, before any work is done, if the file may not or cannot be written. */
  constructor({ output = '-', force = false }: Flags, input?: Input) {
    const own = statsOf(STANDARD_OUTPUT);
    const stats = output === '-' ? own : statsOf(output);
    this.name = output === '-' || isSameFile(stats, own) ? undefined : output;
    this.typedName = output === '-' ? '' : output;
    this.isTerminal = this.name === undefined ? isOutputTerminal() : isTerminalFile(this.name);
    this.mayReplace = force;
    if (stats?.isFile() && isSameFile(stats, input?.stats)) {
      throw cannot('write', this.name ?? 'standard output', 'it is the input. Choose another name');
    }
    if (this.name !== undefined && wouldReplace(this.name) && !force) {
      throw cannot('write', this.name, 'it exists. Add --force to replace it');
    }
  }

  get extension(): string {
    return extname(this.typedName).toLowerCase();
  }

  /** Otherwise a chart is drawn in characters. */
  get takesSvg(): boolean {
    return this.typedName !== '' && !this.isTerminal;
  }

  checkTakesChart(): void {
    if (this.extension === '' || this.extension === '.svg') return;
    refuseInput(`A chart is saved as SVG, not as ${this.extension}. End the name with .svg.`);
  }

  async write(all: Chunks): Promise<void> {
    const { name } = this;
    const chunks = this.isTerminal ? withoutControls(all) : all;
    if (name !== undefined) {
      return writeSafely({ name, ifExists: this.mayReplace ? 'overwrite' : 'refuse' }, chunks);
    }
    for await (const chunk of chunks) await writeOutput(chunk);
  }
}

/** A user's cells go to a file as they are, but must not steer a terminal. No chunk ends in mid-letter. */
async function* withoutControls(chunks: Chunks): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    yield Buffer.from(chunk)
      .toString()
      .replace(/[^\P{Cc}\t\n]/gu, '');
  }
}
