import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellReader } from '../../../src/files/table/cell-reader.js';
import { openTextTable } from '../../../src/files/table/table.js';
import { runs } from '../../support/reference.js';

/** Returns the result for each cell of the second column, which is a message if it is refused. */
function readColumn(table, options, rows) {
  const cells = new CellReader(table, options, []);
  return rows.map((row) => {
    try {
      return cells.number(row, 1);
    } catch (error) {
      return error.message;
    }
  });
}

test('the shortcut for plain numbers gives the same values as the full reading', async () => {
  const cell = fc.oneof(
    fc.stringMatching(/^ ?-?\d{1,4}(\.\d{0,4})?$/),
    fc.constantFrom('1.013', '1,013', '2,5', '-0', '-1.0', '-999', '-9999.0', ''),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(cell, { minLength: 1 }),
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom(undefined, '.', ','),
      async (cells, separator, mark) => {
        const rows = cells.map((one) => `0${separator}${one}${separator}0\n`).join('');
        const text = `${['run', 'hp', 'cas'].join(separator)}\n${rows}`;
        const table = await openTextTable('log', text, [].values(), { headerLine: 1 });
        const options = { mark, missing: ['-1'] };
        // The shortcut is never taken in a row that has a list of quoted cells, even an empty list.
        const slowRows = table.sample.map(({ line, cells }) => ({ line, cells, quoted: [] }));
        expect(readColumn(table, options, table.sample)).toEqual(
          readColumn(table, options, slowRows),
        );
      },
    ),
    runs(60),
  );
});
