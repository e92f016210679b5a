import type { Frame, RecordingHeader } from '../recording.js';
import { formatField } from './ascii.js';
import {
  BLOCK,
  BLOCK_PREFIX,
  BLOCK_SIZE,
  END_KEY,
  FLAG,
  FRAME_PREFIX,
  KEYS_PER_SECOND,
  KEY_OFFSET,
  NAME_WIDTH,
  RECORD_PREFIX,
} from './cmp3-format.js';

/** The interval between frames that hold every value. A reader can start at any such frame. */
const WHOLE_FRAME_INTERVAL = 200;
const MAX_INDEX_ENTRIES = 255;
const CODE = { mixed: 0, integer: 1, real: 2, text: 3, texts: 67 } as const;

/** Writes records to a chain of blocks of one type, as one continuous sequence of bytes. */
class ChainWriter {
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
class FrameIndex {
  private entries: [key: number, position: number][] = [];
  private stride = 1;
  private seen = 0;

  add(key: number, position: number): void {
    if (this.seen++ % this.stride !== 0) return;
    this.entries.push([key, position]);
    if (this.entries.length < MAX_INDEX_ENTRIES) return;
    this.entries = this.entries.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  bytes(endPosition: number): Buffer {
    const entries = [...this.entries, [END_KEY, endPosition]];
    return Buffer.concat([Buffer.of(entries.length, 0, 0, 0), encodeIntegers(...entries.flat())]);
  }
}

/**
 * Yields a complete cmp3 file. The file is built in memory, because its first block records where
 * it ends. The longest set that the format allows takes 16 MB.
 */
export function* encodeCmp3(header: RecordingHeader, frames: Iterable<Frame>): Generator<Buffer> {
  const blocks: Buffer[] = [];
  const head = new ChainWriter(blocks, BLOCK.header);
  head.write(encodeRecord('format', CODE.text, encodeTexts(['cmp 3', '.2'], 8)));
  const layoutAt = head.position + RECORD_PREFIX;
  head.write(encodeRecord('blocks', CODE.mixed, encodeIntegers(0, 0, 0, 0, 0, 0, 0)));
  head.write(encodeHeader(header));
  const indexChain = new ChainWriter(blocks, BLOCK.index);
  const data = new ChainWriter(blocks, BLOCK.data);

  const index = new FrameIndex();
  let previous: number[] = [];
  let [count, firstTime, lastTime] = [0, 0, 0];
  for (const { time, values } of frames) {
    const key = Math.round(time * KEYS_PER_SECOND) + KEY_OFFSET;
    const truncated = values.map(truncateToThreeBytes);
    const isWhole = count % WHOLE_FRAME_INTERVAL === 0;
    if (isWhole) index.add(key, data.position);
    data.write(
      isWhole
        ? encodeFrame(key, FLAG.whole, [], truncated)
        : encodeChanges(key, previous, truncated),
    );
    if (count === 0) firstTime = time;
    count++;
    previous = truncated;
    lastTime = time;
  }
  indexChain.write(index.bytes(data.position));
  data.write(encodeFrame(END_KEY, FLAG.end, [], []));

  head.write(
    encodeRecord('times', CODE.mixed, encodeDoubles(firstTime, lastTime), encodeIntegers(count)),
  );
  head.write(encodeRecord('endHead', CODE.mixed));
  const file = Buffer.concat(blocks);
  const layout = [
    blocks.length,
    head.position,
    indexChain.firstBlock,
    1,
    data.firstBlock,
    data.position,
  ];
  encodeIntegers(BLOCK_SIZE, ...layout).copy(file, layoutAt);
  yield file;
}

function encodeHeader({ title, channels }: RecordingHeader): Buffer {
  const timeStep = Buffer.alloc(4);
  timeStep.writeFloatBE(1);
  return Buffer.concat([
    encodeRecord('nChans', CODE.integer, encodeIntegers(channels.length)),
    encodeRecord(
      'timeKey',
      CODE.mixed,
      encodeDoubles(0, 1 / KEYS_PER_SECOND),
      encodeIntegers(KEY_OFFSET, WHOLE_FRAME_INTERVAL),
    ),
    encodeRecord(
      'names',
      CODE.texts,
      encodeTexts(
        channels.map(({ name }) => name),
        NAME_WIDTH,
      ),
    ),
    ...(title === ''
      ? []
      : [encodeRecord('title', CODE.text, Buffer.from(formatField(title, 80).trimEnd()))]),
    encodeRecord('dt', CODE.real, timeStep),
    encodeRecord(
      'units',
      CODE.texts,
      encodeTexts(
        channels.map(({ unit }) => unit),
        NAME_WIDTH,
      ),
    ),
  ]);
}

function encodeRecord(name: string, code: number, ...body: Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.of(0, 0, code), encodeTexts([name], 8), ...body]);
  bytes.writeUInt16BE(bytes.length);
  return bytes;
}

/**
 * Encodes a frame with only the channels that changed. The channels are identified by a list or a
 * bit map, whichever is shorter.
 */
function encodeChanges(
  key: number,
  previous: readonly number[],
  values: readonly number[],
): Buffer {
  const hasChanged = (value: number, channel: number): boolean => {
    const before = previous[channel] as number;
    return value !== before && !(isZero(value) && isZero(before));
  };
  const changed = [...values.keys()].filter((channel) =>
    hasChanged(values[channel] as number, channel),
  );
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  if (changed.length < bits.length && values.length < 255) {
    return encodeFrame(
      key,
      FLAG.list,
      [...changed.map((channel) => channel + 1), 0],
      values.filter(hasChanged),
    );
  }
  for (const channel of changed) (bits[channel >> 3] as number) |= 0x80 >> (channel % 8);
  return encodeFrame(key, FLAG.bitMap, bits, values.filter(hasChanged));
}

function encodeFrame(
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
function truncateToThreeBytes(value: number): number {
  float.setFloat32(0, value);
  return float.getUint32(0) >>> 8;
}

/** Returns whether a three-byte value is +0 or −0. */
function isZero(truncated: number): boolean {
  return (truncated & 0x7fffff) === 0;
}

function encodeTexts(values: readonly string[], width: number): Buffer {
  return Buffer.from(values.map((text) => formatField(text, width)).join(''));
}

function encodeIntegers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeInt32BE(value, 4 * index));
  return bytes;
}

function encodeDoubles(...values: number[]): Buffer {
  const bytes = Buffer.alloc(8 * values.length);
  values.forEach((value, index) => bytes.writeDoubleBE(value, 8 * index));
  return bytes;
}
