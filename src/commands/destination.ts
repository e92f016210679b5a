import { extname } from 'node:path';
import { type Cells, joinCells } from '../calculator/present/case-table.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { joinLines } from '../calculator/present/lines.js';
import { isScratchName } from '../files/formats/log/scratch-files.js';
import { checkWorkbookName } from '../files/formats/workbook-name.js';
import { CHUNK_LENGTH, type Chunk, type Chunks } from '../io/chunks.js';
import { cannot } from '../io/file-error.js';
import type { InputFile } from '../io/input.js';
import { isSameFile, isSameLocation, isTerminalFile, tryStat } from '../io/paths.js';
import { wouldReplace, writeSafely } from '../io/safe-write.js';
import type { Host, Invocation } from './host.js';
import { readFormatName } from './output-format.js';
import { checkNotSettingFile } from './setting-files.js';

const STANDARD_OUTPUT = 1;
/** The flags whose value can be the name of an input file. */
const INPUT_FILE_FLAGS = ['model', 'day', 'calibration'] as const;

/** Where a command writes its result: the file named by `-o`, or standard output. */
export class Destination {
  /** The file name. It is undefined for standard output, even if that is named `/dev/stdout`. */
  readonly name: string | undefined;
  /** The name as typed after `-o`. It is empty if there is no `-o`, or if the name is `-`. */
  readonly typedName: string;
  readonly isTerminal: boolean;
  readonly host: Host;
  private readonly mayReplace: boolean;
  /** The format that the flags name. Only a caution about the file's name uses it. */
  private readonly format: string;

  /** @throws FileError before any work is done if the file cannot, or must not, be written. */
  constructor({ flags, host }: Pick<Invocation, 'flags' | 'host'>, input?: InputFile) {
    const { output = '-', force = false } = flags;
    this.host = host;
    const standardOutputStats = tryStat(STANDARD_OUTPUT);
    const stats = output === '-' ? standardOutputStats : tryStat(output);
    this.name = output === '-' || isSameFile(stats, standardOutputStats) ? undefined : output;
    this.typedName = output === '-' ? '' : output;
    this.isTerminal = this.name === undefined ? host.isTerminal : isTerminalFile(this.name);
    this.mayReplace = force;
    this.format = flags.json ? 'json' : flags.format === undefined ? 'csv' : readFormatName(flags);
    const flag = INPUT_FILE_FLAGS.find(
      (one) => flags[one] !== undefined && isSameFile(stats, tryStat(flags[one])),
    );
    if (stats?.isFile() && (flag || isSameFile(stats, input?.stats))) {
      const cause = `it is the input${flag ? ` of --${flag}` : ''}. Choose another name`;
      throw cannot('write', this.name ?? 'standard output', cause);
    }
    // The purpose of `calibrate --save` is to make a new calibration, so it may replace the old one.
    const replaceable = output === flags.save ? 'calibration' : undefined;
    checkNotSettingFile(output, host.menu?.files ?? [], replaceable);
    if (stats && isScratchName(output)) {
      throw cannot(
        'write',
        output,
        'it is a scratch log that holds unsaved cases. Choose another name',
      );
    }
    if (this.name !== undefined && wouldReplace(this.name) && !force) {
      throw cannot('write', this.name, 'it exists. Add --force to replace it');
    }
  }

  get extension(): string {
    return extname(this.typedName).toLowerCase();
  }

  get acceptsBinary(): boolean {
    return !this.isTerminal && (this.name !== undefined || !this.host.menu);
  }

  /** Whether a chart is written as SVG instead of being drawn with characters. */
  get acceptsSvg(): boolean {
    return this.typedName !== '' && !this.isTerminal;
  }

  isSameAs({ name }: Destination): boolean {
    return name === undefined || this.name === undefined
      ? name === this.name
      : isSameLocation(name, this.name);
  }

  checkAcceptsChart(): void {
    if (this.extension === '' || this.extension === '.svg') return;
    refuseInput(
      `A chart is saved as SVG, not as ${this.extension}. Use a file name that ends in .svg.`,
    );
  }

  /** Writes an aligned table. At the menu, the table is shown one page at a time. */
  async writeTable(
    header: readonly Cells[],
    rows: Iterable<Cells> | AsyncIterable<Cells>,
  ): Promise<void> {
    const { menu } = this.host;
    await (menu && this.name === undefined
      ? menu.showTable(header, rows)
      : this.write(formatTableChunks(header, rows)));
  }

  async write(all: Chunks): Promise<void> {
    const { name, host } = this;
    const chunks = addCheckpoints(this.isTerminal ? stripControlCharacters(all) : all, host);
    if (name !== undefined) {
      await writeSafely({ name, ifExists: this.mayReplace ? 'overwrite' : 'refuse' }, chunks);
      return host.tell(...checkWorkbookName(name, this.format));
    }
    for await (const chunk of chunks) await host.write(chunk);
  }
}

async function* formatTableChunks(
  header: readonly Cells[],
  rows: Iterable<Cells> | AsyncIterable<Cells>,
): AsyncGenerator<string> {
  let chunk = joinLines(header.map(joinCells));
  for await (const cells of rows) {
    chunk += `${joinCells(cells)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

async function* addCheckpoints(chunks: Chunks, host: Host): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    await host.checkpoint();
    yield chunk;
  }
}

/**
 * Removes control characters, so that text from a user's file cannot control the terminal. Each
 * chunk can be decoded separately, because no chunk ends in the middle of a character.
 */
async function* stripControlCharacters(chunks: Chunks): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    yield Buffer.from(chunk)
      .toString()
      .replace(/[^\P{Cc}\t\n]/gu, '');
  }
}
