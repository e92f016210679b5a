import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unitsOfSet } from '../../../src/core/quantities/parameters.js';
import { readPlotFile } from '../../../src/files/formats/read-plot-file.js';
import { FileError } from '../../../src/io/file-error.js';
import { openInput } from '../../../src/io/input.js';
import { bytesOf, framesOf, headerOf } from '../../support/getdata.js';
import { workspace } from '../../support/program.js';
import { between, runs } from '../../support/reference.js';

const PRECISION = { cmp3: 2 ** -15, lis1: 5e-5 };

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

describe('cmp3', () => {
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
  ])('the error names the damage: %s', async (cause, damage) => {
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
    const withoutFirstLine = text.slice(text.indexOf('\n') + 1).replace(/ *\n/g, '\r\n');
    expect(await reader()(withoutFirstLine)).toMatchObject({
      title: '',
      frames: [{ time: 1 }, { values: [1, 2, 3, 4, 5, 6, 124.45] }],
    });
  });

  test('is reported as damaged if it ends anywhere inside a frame', async () => {
    const read = reader();
    for (let end = text.indexOf(' 00.00.02') + 1; end < text.length - 1; end++) {
      await expect(read(text.slice(0, end))).rejects.toThrow(/cut short/);
    }
  });

  test('hours above 99 are written as asterisks, and the time still increases', async () => {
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
    const position = fc.oneof(
      fc.nat(900),
      fc.nat(4).chain((block) => fc.nat(12).map((byte) => block * 2048 + byte)),
      fc.nat(whole.length - 1),
    );
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1 }),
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
