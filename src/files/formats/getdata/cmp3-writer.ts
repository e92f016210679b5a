import type { Frame, Header } from '../recording.js';
import { field } from './ascii.js';
import {
  BLOCK,
  BLOCK_PREFIX,
  BLOCK_SIZE,
  END_KEY,
  FLAG,
  FRAME_PREFIX,
  KEYS_A_SECOND,
  KEY_OFFSET,
  NAME_WIDTH,
  RECORD_PREFIX,
} from './cmp3-format.js';

/** The interval between frames that hold every value. A reader can start at any such frame. */
const WHOLE_FRAME_INTERVAL = 200;
const MOST_INDEX_ENTRIES = 255;
const CODE = { mixed: 0, integer: 1, real: 2, text: 3, texts: 67 } as const;

/** Writes records to a chain of blocks of one type, as one continuous sequence of bytes. */
class Chain {
  readonly firstBlock: number;
  private block: Buffer;
  private number: number;
  private used = BLOCK_PREFIX;
  private readonly blocks: Buffer[];
  private readonly type: number;

  constructor(blocks: Buffer[], type: number) {
    this.blocks = blocks;
    this.type = type;
    this.block = this.newBlock();
    this.firstBlock = this.number = blocks.length;
  }

  /** The file offset just past the last byte written. */
  get position(): number {
    return (this.number - 1) * BLOCK_SIZE + this.used;
  }

  write(bytes: Buffer): void {
    for (let done = 0; done < bytes.length;) {
      if (this.used === BLOCK_SIZE) {
        this.number = this.blocks.length + 1;
        this.block.writeUIntBE(this.number, 1, 3);
        this.block = this.newBlock();
        this.used = BLOCK_PREFIX;
      }
      const copied = bytes.copy(this.block, this.used, done);
      this.used += copied;
      done += copied;
    }
  }

  private newBlock(): Buffer {
    const block = Buffer.alloc(BLOCK_SIZE);
    block[0] = this.type;
    this.blocks.push(block);
    return block;
  }
}

/**
 * An index of the keys and positions of whole frames. When the index would outgrow one block, every
 * second entry is dropped.
 */
class Index {
  private entries: [key: number, position: number][] = [];
  private stride = 1;
  private seen = 0;

  add(key: number, position: number): void {
    if (this.seen++ % this.stride !== 0) return;
    if (this.entries.push([key, position]) < MOST_INDEX_ENTRIES) return;
    this.entries = this.entries.filter((_, place) => place % 2 === 0);
    this.stride *= 2;
  }

  bytes(endPosition: number): Buffer {
    const entries = [...this.entries, [END_KEY, endPosition]];
    return Buffer.concat([Buffer.of(entries.length, 0, 0, 0), integers(...entries.flat())]);
  }
}

/**
 * Yields a complete cmp3 file. The file is built in memory, because its first block records where
 * it ends. The longest set that the format allows takes 16 MB.
 */
export function* cmp3Blocks(header: Header, frames: Iterable<Frame>): Generator<Buffer> {
  const blocks: Buffer[] = [];
  const head = new Chain(blocks, BLOCK.header);
  head.write(record('format', CODE.text, texts(['cmp 3', '.2'], 8)));
  const layoutAt = head.position + RECORD_PREFIX;
  head.write(record('blocks', CODE.mixed, integers(0, 0, 0, 0, 0, 0, 0)));
  head.write(describe(header));
  const indexChain = new Chain(blocks, BLOCK.index);
  const data = new Chain(blocks, BLOCK.data);

  const index = new Index();
  let previous: number[] = [];
  let [count, firstTime, lastTime] = [0, 0, 0];
  for (const { time, values } of frames) {
    const key = Math.round(time * KEYS_A_SECOND) + KEY_OFFSET;
    const reduced = values.map(threeBytes);
    const isWhole = count % WHOLE_FRAME_INTERVAL === 0;
    if (isWhole) index.add(key, data.position);
    data.write(isWhole ? frame(key, FLAG.whole, [], reduced) : changes(key, previous, reduced));
    if (count++ === 0) firstTime = time;
    [previous, lastTime] = [reduced, time];
  }
  indexChain.write(index.bytes(data.position));
  data.write(frame(END_KEY, FLAG.end, [], []));

  head.write(record('times', CODE.mixed, doubles(firstTime, lastTime), integers(count)));
  head.write(record('endHead', CODE.mixed));
  const file = Buffer.concat(blocks);
  const layout = [
    blocks.length,
    head.position,
    indexChain.firstBlock,
    1,
    data.firstBlock,
    data.position,
  ];
  integers(BLOCK_SIZE, ...layout).copy(file, layoutAt);
  yield file;
}

function describe({ title, channels }: Header): Buffer {
  const timeStep = Buffer.alloc(4);
  timeStep.writeFloatBE(1);
  return Buffer.concat([
    record('nChans', CODE.integer, integers(channels.length)),
    record(
      'timeKey',
      CODE.mixed,
      doubles(0, 1 / KEYS_A_SECOND),
      integers(KEY_OFFSET, WHOLE_FRAME_INTERVAL),
    ),
    record(
      'names',
      CODE.texts,
      texts(
        channels.map(({ name }) => name),
        NAME_WIDTH,
      ),
    ),
    ...(title === '' ? [] : [record('title', CODE.text, Buffer.from(field(title, 80).trimEnd()))]),
    record('dt', CODE.real, timeStep),
    record(
      'units',
      CODE.texts,
      texts(
        channels.map(({ unit }) => unit),
        NAME_WIDTH,
      ),
    ),
  ]);
}

function record(name: string, code: number, ...body: Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.of(0, 0, code), texts([name], 8), ...body]);
  bytes.writeUInt16BE(bytes.length);
  return bytes;
}

/**
 * Encodes a frame with only the channels that changed. The channels are identified by a list or a
 * bit map, whichever is shorter.
 */
function changes(key: number, previous: readonly number[], values: readonly number[]): Buffer {
  const hasChanged = (value: number, channel: number): boolean => {
    const before = previous[channel] as number;
    return value !== before && !(isZero(value) && isZero(before));
  };
  const changed = [...values.keys()].filter((channel) =>
    hasChanged(values[channel] as number, channel),
  );
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  if (changed.length < bits.length && values.length < 255) {
    return frame(
      key,
      FLAG.list,
      [...changed.map((channel) => channel + 1), 0],
      values.filter(hasChanged),
    );
  }
  for (const channel of changed) (bits[channel >> 3] as number) |= 0x80 >> (channel % 8);
  return frame(key, FLAG.bitMap, bits, values.filter(hasChanged));
}

function frame(
  key: number,
  flag: number,
  lead: ArrayLike<number>,
  values: readonly number[],
): Buffer {
  const bytes = Buffer.allocUnsafe(FRAME_PREFIX + lead.length + 3 * values.length);
  bytes.writeUInt16BE(bytes.length);
  bytes.writeInt32BE(key, 2);
  bytes[6] = flag;
  bytes.set(lead, FRAME_PREFIX);
  let offset = FRAME_PREFIX + lead.length;
  for (const value of values) offset = bytes.writeUIntBE(value, offset, 3);
  return bytes;
}

const float = new DataView(new ArrayBuffer(4));

/** Returns the first three bytes of the value's float32 encoding. */
function threeBytes(value: number): number {
  float.setFloat32(0, value);
  return float.getUint32(0) >>> 8;
}

/** Returns whether a three-byte value is +0 or −0. */
function isZero(reduced: number): boolean {
  return (reduced & 0x7fffff) === 0;
}

function texts(values: readonly string[], width: number): Buffer {
  return Buffer.from(values.map((text) => field(text, width)).join(''));
}

function integers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, place) => bytes.writeInt32BE(value, 4 * place));
  return bytes;
}

function doubles(...values: number[]): Buffer {
  const bytes = Buffer.alloc(8 * values.length);
  values.forEach((value, place) => bytes.writeDoubleBE(value, 8 * place));
  return bytes;
}
