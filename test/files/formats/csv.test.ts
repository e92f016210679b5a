import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CsvWriter } from '../../../src/files/formats/csv.js';
import { formatTenDigits } from '../../../src/calculator/present/format-number.js';
import { between, runs } from '../../support/reference.js';

function rowOf(values, separator, mark) {
  const csv = new CsvWriter(separator, mark);
  for (const value of values) csv.number(value);
  csv.endRow();
  return csv.take().toString();
}

test('numbers have ten digits and no padding, also where rounding carries', () => {
  expect(
    rowOf([
      0.1 + 0.2,
      -2 / 3,
      30000,
      0,
      NaN,
      9.99999999996,
      0.0999999999996,
      999999999.96,
      1e-6,
      3.5e-7,
      9.9999999999e-7,
      -9.9999999999e-8,
      1e12,
    ]),
  ).toBe('0.3,-0.6666666667,30000,0,,10,0.1,1000000000,0.000001,3.5e-7,0.000001,-1e-7,1e+12\n');
});

test('any number is written as toPrecision rounds it', () => {
  const sized = fc
    .tuple(between(-9, 12), fc.constantFrom(1, -1))
    .map(([power, sign]) => sign * 10 ** power);
  fc.assert(
    fc.property(sized, (value) => Number(rowOf([value])) === Number(value.toPrecision(10))),
    runs(2000),
  );
});

test('the fast number writer matches the simple one exactly, even near a tie', () => {
  const ties = fc
    .tuple(fc.integer({ min: 1e9, max: 1e10 - 1 }), fc.integer({ min: -19, max: -1 }))
    .map(([digits, power]) => Number(`${digits}5e${power}`));
  const any = between(-9, 12).map((power) => 10 ** power);
  fc.assert(
    fc.property(fc.oneof(ties, any), (value) => rowOf([value]) === `${formatTenDigits(value)}\n`),
    runs(5000),
  );
});

test('a decimal comma is quoted only in a comma-separated file', () => {
  expect([rowOf([-1.5, 2], ';', ','), rowOf([-1.5, 2], ',', ',')]).toEqual([
    '-1,5;2\n',
    '"-1,5",2\n',
  ]);
});

test('a cell longer than the buffer is written whole', () => {
  const csv = new CsvWriter();
  csv.row(['a', '€"'.repeat(200_000)]);
  expect(csv.take().toString()).toBe(`a,"${'€""'.repeat(200_000)}"\n`);
});

test.each([',', ';', '\t'])(
  'a line that is copied with %j is what its cells would make',
  (separator) => {
    const cell = fc
      .array(fc.constantFrom('-', '+', '=', '@', '05', ':', '1.5', ' ', 'a', ';', '|'), {
        maxLength: 4,
      })
      .map((parts) => parts.join('').replaceAll(separator, ''));
    const written = (row) => {
      const csv = new CsvWriter(separator);
      csv.cells(row, row.cells.length, separator);
      return csv.take().toString();
    };
    fc.assert(
      fc.property(fc.array(cell, { minLength: 1 }), (cells) => {
        expect(written({ line: 1, cells, text: cells.join(separator) })).toBe(
          written({ line: 1, cells }),
        );
      }),
      runs(1000),
    );
  },
);
