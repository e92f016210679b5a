import { readSync } from 'node:fs';
import { type FileError, runFileOperation, cannot } from '../../../io/file-error.js';
import { type InputFile, readWholePipe } from '../../../io/input.js';
import { BLOCK_PREFIX, BLOCK_SIZE } from './cmp3-format.js';

/** Gives random access to the blocks of a cmp3 file, which are numbered from 1. */
export interface Blocks {
  readonly count: number;
  read(number: number): Buffer;
  createDamageError(cause: string): FileError;
}

export async function openBlocks(input: InputFile): Promise<Blocks> {
  const { name, file, stats } = input;
  const createDamageError = (cause: string): FileError =>
    cannot('read', name, `this cmp3 file is damaged: ${cause}`);
  if (stats.isFile()) {
    const read = (number: number): Buffer => {
      const block = Buffer.alloc(BLOCK_SIZE);
      runFileOperation('read', name, () =>
        readSync(file, block, 0, BLOCK_SIZE, (number - 1) * BLOCK_SIZE),
      );
      return block;
    };
    return { count: Math.floor(Number(stats.size) / BLOCK_SIZE), read, createDamageError };
  }

  const whole = await readWholePipe(input, 'cmp3 file');
  const read = (number: number): Buffer =>
    whole.subarray((number - 1) * BLOCK_SIZE, number * BLOCK_SIZE);
  return { count: Math.floor(whole.length / BLOCK_SIZE), read, createDamageError };
}

/** Reads records from a chain of blocks of one type. A record can span several blocks. */
export class ChainReader {
  private block: Buffer;
  private used = BLOCK_PREFIX;
  private readonly visited: Uint8Array;
  private readonly blocks: Blocks;
  private readonly type: number;

  constructor(blocks: Blocks, type: number, firstBlock: number) {
    this.blocks = blocks;
    this.type = type;
    this.visited = new Uint8Array(blocks.count + 1);
    this.block = this.enter(firstBlock);
  }

  /** Returns the next record or frame, including its two-byte length. */
  next(minimumLength: number): Buffer {
    const prefix = this.take(2);
    const length = prefix.readUInt16BE();
    if (length < minimumLength) {
      throw this.blocks.createDamageError('a record has an impossible length');
    }
    return Buffer.concat([prefix, this.take(length - 2)]);
  }

  private take(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      if (this.used === BLOCK_SIZE) {
        this.block = this.enter(this.block.readUIntBE(1, 3));
        this.used = BLOCK_PREFIX;
      }
      const copied = this.block.copy(bytes, done, this.used);
      this.used += copied;
      done += copied;
    }
    return bytes;
  }

  private enter(number: number): Buffer {
    const { blocks } = this;
    if (number < 1) throw blocks.createDamageError('its chain of blocks ends too soon');
    if (number > blocks.count) {
      throw blocks.createDamageError(`it is cut short before block ${number}`);
    }
    if (this.visited[number]) {
      throw blocks.createDamageError(`its chain of blocks loops back to block ${number}`);
    }
    this.visited[number] = 1;
    const block = blocks.read(number);
    if (block[0] !== this.type) {
      throw blocks.createDamageError(`block ${number} is of the wrong type`);
    }
    return block;
  }
}
