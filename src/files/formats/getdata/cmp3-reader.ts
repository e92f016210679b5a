import { cannot } from '../../../io/file-error.js';
import type { InputFile } from '../../../io/input.js';
import { letSignalsThrough } from '../../../io/on-exit.js';
import type { Frame, Recording } from '../recording.js';
import { type Blocks, ChainReader, openBlocks } from './cmp3-blocks.js';
import { BLOCK, BLOCK_SIZE, FLAG, FRAME_PREFIX, NAME_WIDTH, RECORD_PREFIX } from './cmp3-format.js';

/** The number of values in one batch of frames. */
const BATCH_SIZE = 20_000;

/** The largest relative error of a value, by its width in bytes. */
const PRECISION: Readonly<Record<number, number>> = { 3: 2 ** -15, 4: 2 ** -24, 8: Number.EPSILON };

const KNOWN_RECORDS = ['format', 'blocks', 'nChans', 'timeKey', 'names', 'title', 'units', 'times'];

/** The information from the header that is needed to decode the frames. */
interface FrameFormat {
  readonly firstDataBlock: number;
  readonly channelCount: number;
  readonly width: number;
  readonly frameCount: number | undefined;
  keyToTime(key: number): number;
}

export function isCmp3({ head }: InputFile): boolean {
  return head[0] === BLOCK.header && head.toString('latin1', 7, 13) === 'format';
}

export async function readCmp3(input: InputFile): Promise<Recording> {
  const blocks = await openBlocks(input);
  const format = input.head.toString('latin1', 15, 23);
  if (format.length === 8 && format.trim() !== 'cmp 3') {
    throw cannot('read', input.name, 'it is a GetData file, but not in the cmp3 format');
  }
  const records = readHeader(blocks);
  const layout = readFrameFormat(records, blocks);
  const textAt = (name: string, channel: number): string =>
    records
      .get(name)
      ?.toString('latin1', channel * NAME_WIDTH, (channel + 1) * NAME_WIDTH)
      .trim() ?? '';
  return {
    title: records.get('title')?.toString('latin1').trim() ?? '',
    channels: Array.from({ length: layout.channelCount }, (_, channel) => ({
      name: textAt('names', channel),
      unit: textAt('units', channel),
    })),
    precision: PRECISION[layout.width] as number,
    frames: readFrames(blocks, layout),
  };
}

/** Returns the body of each header record, by name. */
function readHeader(blocks: Blocks): Map<string, Buffer> {
  const chain = new ChainReader(blocks, BLOCK.header, 1);
  const records = new Map<string, Buffer>();
  for (;;) {
    const record = chain.next(RECORD_PREFIX);
    const name = record.toString('latin1', 3, RECORD_PREFIX).trim();
    const body = record.subarray(RECORD_PREFIX);
    if (name === 'endHead') return records;
    if (name === 'blocks') checkClosed(body, blocks);
    if (KNOWN_RECORDS.includes(name)) records.set(name, body);
  }
}

/** Checks that the file is complete, using the `blocks` record, which a writer fills in last. */
function checkClosed(body: Buffer, blocks: Blocks): void {
  if (body.length < 28) return;
  const count = body.readInt32BE(4);
  if (count === 0) throw blocks.createDamageError('it was never closed');
  if (body.readInt32BE(0) !== BLOCK_SIZE) {
    throw blocks.createDamageError(`its blocks are not ${BLOCK_SIZE} bytes long`);
  }
  if (count > blocks.count) {
    throw blocks.createDamageError(`it is cut short, with ${blocks.count} of its ${count} blocks`);
  }
}

function readFrameFormat(records: ReadonlyMap<string, Buffer>, blocks: Blocks): FrameFormat {
  const body = (name: string, length: number): Buffer => {
    const found = records.get(name);
    if (found && found.length >= length) return found;
    throw blocks.createDamageError(`its ${name} record is missing or too short`);
  };
  const width = body('nChans', 4).readUInt16BE(0) || 3;
  const channelCount = body('nChans', 4).readUInt16BE(2);
  if (!(width in PRECISION)) throw blocks.createDamageError(`its values are ${width} bytes wide`);
  body('names', channelCount * NAME_WIDTH);

  const timeKey = body('timeKey', 20);
  const [base, scale, offset] = [
    timeKey.readDoubleBE(0),
    timeKey.readDoubleBE(8),
    timeKey.readInt32BE(16),
  ];
  if (!(scale > 0 && Number.isFinite(base + scale * 2 ** 32))) {
    throw blocks.createDamageError('its time scale is impossible');
  }
  return {
    firstDataBlock: body('blocks', 28).readInt32BE(20),
    channelCount,
    width,
    frameCount: records.has('times') ? body('times', 20).readInt32BE(16) : undefined,
    keyToTime: (key) => base + (key - offset) * scale,
  };
}

async function* readFrames(blocks: Blocks, layout: FrameFormat): AsyncGenerator<Frame[]> {
  const chain = new ChainReader(blocks, BLOCK.data, layout.firstDataBlock);
  let batch: Frame[] = [];
  let values: number[] | undefined;
  let [count, lastKey] = [0, -Infinity];
  for (
    let frame = chain.next(FRAME_PREFIX);
    frame[6] !== FLAG.end;
    frame = chain.next(FRAME_PREFIX)
  ) {
    const key = frame.readInt32BE(2);
    values = key >= lastKey ? decodeFrame(frame, values, layout) : undefined;
    if (!values) throw blocks.createDamageError(`frame ${count + 1} cannot be decoded`);
    count++;
    lastKey = key;
    batch.push({ time: layout.keyToTime(key), values });
    if (batch.length * (values.length + 1) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
    await letSignalsThrough();
  }
  if (count !== (layout.frameCount ?? count)) {
    throw blocks.createDamageError(`it has ${count} frames, and should have ${layout.frameCount}`);
  }
  yield batch;
}

/** Returns the frame's values, or undefined if the frame is malformed. */
function decodeFrame(
  frame: Buffer,
  previous: readonly number[] | undefined,
  layout: FrameFormat,
): number[] | undefined {
  const { channelCount, width } = layout;
  const flag = frame[6];
  let channels = Array.from({ length: channelCount }, (_, channel) => channel);
  let start = FRAME_PREFIX;
  if (flag === FLAG.bitMap && previous) {
    start += Math.ceil(channelCount / 8);
    channels = channels.filter(
      (channel) => (frame[FRAME_PREFIX + (channel >> 3)] ?? 0) & (0x80 >> (channel % 8)),
    );
  } else if (flag === FLAG.list && previous) {
    start = frame.indexOf(0, FRAME_PREFIX) + 1;
    channels = [...frame.subarray(FRAME_PREFIX, start - 1)].map((number) => number - 1);
    if (start === 0 || channels.some((channel) => channel >= channelCount)) return undefined;
  } else if (flag !== FLAG.whole) {
    return undefined;
  }
  if (frame.length !== start + channels.length * width) return undefined;

  const values = previous ? [...previous] : [];
  for (const [index, channel] of channels.entries()) {
    values[channel] = decodeValue(frame, start + index * width, width);
  }
  return values;
}

const float = new DataView(new ArrayBuffer(4));

function decodeValue(frame: Buffer, offset: number, width: number): number {
  if (width === 8) return frame.readDoubleBE(offset);
  if (width === 4) return frame.readFloatBE(offset);
  float.setUint32(0, frame.readUIntBE(offset, 3) * 256);
  return float.getFloat32(0);
}
