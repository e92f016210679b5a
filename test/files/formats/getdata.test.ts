import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { cmp3Blocks } from '../../../src/files/formats/getdata/cmp3-writer.js';
import { formatFortranG, encodeLis1 } from '../../../src/files/formats/getdata/lis1-writer.js';
import { readPlotFile } from '../../../src/files/formats/read-plot-file.js';
import { FileError } from '../../../src/io/file-error.js';
import { openInput } from '../../../src/io/input.js';
import { workspace } from '../../support/program.js';
import { between, runs } from '../../support/reference.js';

const WRITERS = { cmp3: cmp3Blocks, lis1: encodeLis1 };
const PRECISION = { cmp3: 2 ** -15, lis1: 5e-5 };
const bytesOf = (format, header, frames) =>
  Buffer.concat([...WRITERS[format](header, frames)].map((chunk) => Buffer.from(chunk)));
const headerOf = (count, title = 'A title') => ({
  title,
  channels: Array.from({ length: count }, (_, i) => ({ name: `ch${i}`, unit: 'deg' })),
});
const framesOf = (count, valuesAt) =>
  Array.from({ length: count }, (_, i) => ({ time: i + 1, values: valuesAt(i) }));

function reader() {
  const path = workspace().path('file');
  return async (bytes) => {
    writeFileSync(path, bytes);
    const input = await openInput(path);
    try {
      const { title, channels, frames } = await readPlotFile(input, unitsOfSet('metric'));
      const all = [];
      for await (const batch of frames) all.push(...batch);
      return { title, channels, frames: all };
    } finally {
      await input.close();
    }
  };
}

describe("byte for byte as Richard Maine's GetData routines write them", () => {
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

  test.each([
    ['cmp3', '0325efb24ae9cc42797bc3a3aa20e7ccfb1cdc20d89c1c4dd176fda0bf90888d'],
    ['lis1', '029a78c6370999191ef2032e3670d3dd43bc8daca957799caf076df74f8213a3'],
  ])('a climb at Mach 0.8 in %s', (format, hash) => {
    const { run, read } = workspace();
    run(`sweep mach=0.8 alt=0..45000:100 --format ${format} -o climb`);
    expect(sha256(read('climb', null))).toBe(hash);
  });

  test.each([
    [0, ' 0.0000    '],
    [-0, '-0.0000    '],
    [0.8, '0.80000    '],
    [-0.8, '-.80000    '],
    [0.099999, '0.99999E-01'],
    [0.0999996, '0.10000    '],
    [9.99996, ' 10.000    '],
    [-99999.4, '-99999.    '],
    [99999.6, '0.10000E+06'],
    [-0.0123456, '-.12346E-01'],
    [1e100, '0.10000+101'],
    [12344.5, ' 12344.    '],
    [12345.5, ' 12346.    '],
    [1.03125, ' 1.0312    '],
    // Not a tie: the double nearest to it is a little above.
    [1.00005, ' 1.0001    '],
  ])('G11.5 of %d is %j', (value, text) => expect(formatFortranG(value)).toBe(text));
});

describe('cmp3', () => {
  test('a frame lists its changes if they are fewer than the bytes of a bit map', () => {
    const changed = [0, 0, 1, 2];
    const bytes = bytesOf(
      'cmp3',
      headerOf(9),
      framesOf(4, (i) =>
        Array.from({ length: 9 }, (_, channel) =>
          channel >= 9 - changed[i] ? i : i === 1 ? -0 : 0,
        ),
      ),
    );
    const afterFirst = 2 * 2048 + 4 + 7 + 27;
    expect(bytes.toString('hex', afterFirst, afterFirst + 8 + 12 + 15)).toBe(
      ['0008 00102000 03 00', '000c 00103000 03 0900 400000', '000f 00104000 02 0180 404000 404000']
        .join('')
        .replaceAll(' ', ''),
    );
  });

  test('the index is halved on reaching 255 entries', () => {
    const index = bytesOf(
      'cmp3',
      headerOf(1),
      framesOf(257 * 200, () => [0]),
    ).subarray(2048);
    const keys = Array.from({ length: index[4] }, (_, entry) => index.readInt32BE(8 + 8 * entry));
    expect(keys).toEqual([
      ...Array.from({ length: 129 }, (_, entry) => (1 + 400 * entry) * 4096 + 2 ** 20),
      2 ** 30,
    ]);
  });

  test.each([4, 8])('values of width %d are read', async (width) => {
    const bytes = bytesOf(
      'cmp3',
      headerOf(1),
      framesOf(1, () => [0]),
    );
    bytes.writeUInt16BE(width, bytes.indexOf('nChans') + 8);
    const value = width === 4 ? '3fc00000' : '3ff8000000000000';
    bytes.write(
      `00${(7 + width).toString(16).padStart(2, '0')}0010100001${value}00074000000000`,
      4100,
      'hex',
    );
    expect((await reader()(bytes)).frames).toEqual([{ time: 1, values: [1.5] }]);
  });

  test.each([
    ['cut short', (bytes) => bytes.subarray(0, 9000)],
    ['never closed', (bytes) => bytes.fill(0, 42, 70)],
    ['loops back to block 3', (bytes) => (bytes.writeUIntBE(3, 3 * 2048 + 1, 3), bytes)],
    ['not in the cmp3 format', (bytes) => (bytes.write('unc 3', 15), bytes)],
  ])('damage is named: %s', async (cause, damage) => {
    await expect(
      reader()(
        damage(
          bytesOf(
            'cmp3',
            headerOf(5),
            framesOf(600, (i) => [i, i, i, i, i]),
          ),
        ),
      ),
    ).rejects.toThrow(cause);
  });
});

describe('lis1', () => {
  const text = bytesOf(
    'lis1',
    headerOf(7),
    framesOf(2, (i) => [1, 2, 3, 4, 5, 6, 123.45 + i]),
  ).toString();

  test('is read without its title, its trailing spaces or its line feeds', async () => {
    const bare = text.slice(text.indexOf('\n') + 1).replace(/ *\n/g, '\r\n');
    expect(await reader()(bare)).toMatchObject({
      title: '',
      frames: [{ time: 1 }, { values: [1, 2, 3, 4, 5, 6, 124.45] }],
    });
  });

  test('cut anywhere inside a frame is damaged', async () => {
    const read = reader();
    for (let end = text.indexOf(' 00.00.02') + 1; end < text.length - 1; end++) {
      await expect(read(text.slice(0, end))).rejects.toThrow(/cut short/);
    }
  });

  test('hours past 99 are stars, and time still rises', async () => {
    const times = [359_999, 360_000, 363_599.5, 363_601];
    const bytes = bytesOf(
      'lis1',
      headerOf(1),
      times.map((time) => ({ time, values: [0] })),
    );
    expect(bytes.toString()).toContain(' **.59.59.500');
    expect((await reader()(bytes)).frames.map(({ time }) => time)).toEqual(times);
  });
});

describe.each(['cmp3', 'lis1'])('%s', (format) => {
  const value = fc.oneof(
    fc.constantFrom(0, 1),
    between(-30, 30).map((power) => 10 ** power),
    between(-1e5, 1e5),
  );
  const contents = fc
    .oneof(
      { weight: 5, arbitrary: fc.integer({ min: 1, max: 20 }) },
      fc.integer({ min: 50, max: 300 }),
    )
    .chain((count) =>
      fc.tuple(
        fc.constantFrom('', 'Flight 12'),
        fc.array(value, { minLength: count, maxLength: count }),
        fc.array(
          fc.tuple(fc.integer({ min: 1, max: 9 }), fc.array(fc.tuple(fc.nat(count - 1), value))),
          { maxLength: 250, size: 'max' },
        ),
      ),
    )
    .map(([title, first, steps]) => {
      let frame = { time: 0.25, values: first };
      const frames = steps.map(
        ([pause, changes]) =>
          (frame = {
            time: frame.time + pause,
            values: Object.assign([...frame.values], Object.fromEntries(changes)),
          }),
      );
      return { header: headerOf(first.length, title), frames };
    });

  test('reads back what was written, within its precision', async () => {
    const read = reader();
    await fc.assert(
      fc.asyncProperty(contents, async ({ header, frames }) => {
        const back = await read(bytesOf(format, header, frames));
        expect(back.title).toBe(header.title);
        expect(back.channels.map(({ name }) => name)).toEqual(
          header.channels.map(({ name }) => name),
        );
        expect(back.frames.map(({ time }) => time)).toEqual(frames.map(({ time }) => time));
        const wrong = frames.filter(({ values }, i) =>
          values.some(
            (v, j) => !(Math.abs(back.frames[i].values[j] - v) <= PRECISION[format] * Math.abs(v)),
          ),
        );
        expect(wrong).toEqual([]);
      }),
      runs(40),
    );
  });

  test('when damaged, is read or refused, and never crashes or hangs the reader', async () => {
    const read = reader();
    const whole = bytesOf(
      format,
      headerOf(18),
      framesOf(220, (i) => Array.from({ length: 18 }, (_, j) => (i % (j + 1) === 0 ? i * j : j))),
    );
    const place = fc.oneof(
      fc.nat(900),
      fc.nat(4).chain((block) => fc.nat(12).map((byte) => block * 2048 + byte)),
      fc.nat(whole.length - 1),
    );
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1 }),
        fc.option(fc.integer({ min: 1, max: whole.length }), { freq: 2 }),
        async (changes, length) => {
          const bytes = Buffer.from(whole);
          for (const [at, byte] of changes) bytes[at] = byte;
          await read(bytes.subarray(0, length ?? undefined)).catch((error) => {
            expect(error).toBeInstanceOf(FileError);
            refused++;
          });
        },
      ),
      runs(400),
    );
    expect(refused).toBeGreaterThan(100);
  });
});
