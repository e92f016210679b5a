import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PlainRow, cellOf, widthOf } from '../../../src/files/table/row.js';
import { runs } from '../../support/reference.js';

test('a row that is split on demand has the cells of a plain split, in whatever order they are read', () => {
  const cells = fc.array(fc.stringMatching(/^[ \w.-]{0,5}$/), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(
      cells,
      fc.constantFrom(',', ';', '\t', '|'),
      fc.array(fc.nat(70)),
      (all, separator, order) => {
        const row = new PlainRow(1, all.join(separator), separator);
        expect([widthOf(row), ...order.map((column) => cellOf(row, column))]).toEqual([
          all.length,
          ...order.map((column) => all[column] ?? ''),
        ]);
      },
    ),
    runs(200),
  );
});
