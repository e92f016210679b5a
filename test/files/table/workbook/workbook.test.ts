import { describe, expect, test } from 'vitest';
import { MACH, batch, columnOf, on } from '../../../support/log.js';
import { workbook, workbookParts, zip } from '../../../support/workbook.js';

const SHEET = 'xl/worksheets/sheet0.xml';

/** A workbook whose cell B2 is this XML. */
function withCell(cell, heading = 'x', change = (parts) => parts) {
  const parts = workbookParts({
    a: [
      ['hp', heading],
      [10000, 777],
    ],
  });
  parts[SHEET] = parts[SHEET].replace(/<c r="B2".*?<\/c>/, cell);
  return zip(change(parts));
}
const inline = (text) => `<c r="B2" t="inlineStr"><is><t>${text}</t></is></c>`;

// The forms are those of ECMA-376, part 1: 18.3.1.4 for a cell, and 22.9.2.19 for escapes.
test.each([
  ['<c r="B2" t="inlineStr"><v>50</v><is><t>50</t></is></c>', '50'],
  [inline('<![CDATA[a<b &amp;]]>'), 'a<b &amp;'],
  [inline('a_x0042_c_x005F_x0042_'), 'aBc_x0042_'],
  [inline('&#x1F600;&#128512;'), '😀😀'],
  ['<c r="B2" t="inlineStr"><is><t>a</t><rPh><t>b</t></rPh></is></c>', 'a'],
])('the cell %s is %s', async (cell, text) => {
  expect(columnOf((await on(withCell(cell), 'export')).stdout, 'x')).toEqual([text]);
});

test('--decimal concerns only the cells of text', async () => {
  const { stdout } = await batch(
    workbook({
      a: [
        ['hp', 'cas'],
        [0, 50.125],
        [0, '50,125'],
      ],
    }),
    '--decimal',
    'comma',
    '--show',
    'tas',
  );
  expect(stdout.match(/50[.,]12\d+"?[,;]$/gm)).toHaveLength(2);
});

describe('a formula that was never calculated', () => {
  const toBeWorkedOut = (parts) => ({
    ...parts,
    'xl/workbook.xml': parts['xl/workbook.xml'].replace(
      '</workbook>',
      '<calcPr fullCalcOnLoad="1"/></workbook>',
    ),
  });
  const formula = (value) => `<c r="B2"><f>A2/40</f>${value}</c>`;

  test.each([
    ['has no value', withCell(formula(''), 'cas')],
    ['has a zero in its place', withCell(formula('<v>0</v>'), 'cas', toBeWorkedOut)],
  ])('is refused if it %s', async (_, content) => {
    expect(await batch(content)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/save/i),
    });
  });

  test('does not matter in a column that is not used, and one with a value is read', async () => {
    expect((await batch(withCell(formula('')))).status).toBe(0);
    expect(
      columnOf((await batch(withCell(formula('<v>250</v>'), 'cas', toBeWorkedOut))).stdout, 'mach'),
    ).toEqual([MACH]);
  });
});

test('the first sheet that has a table is taken, and named', async () => {
  const { stdout, stderr } = await batch(
    workbook({
      Cover: [['Flight 12']],
      Data: [
        ['hp', 'cas'],
        [10000, 250],
      ],
    }),
  );
  expect([columnOf(stdout, 'mach'), stderr]).toEqual([[MACH], expect.stringContaining('"Data"')]);
});

test('the other sheets are listed, in case the first one lacks a column', async () => {
  // prettier-ignore
  const book = workbook({ Power: [['rpm', 'cas'], [2400, 250]], Cruise: [['hp', 'cas'], [10000, 250]] });
  expect((await batch(book)).stderr).toContain('To read "Cruise" instead, add --sheet NAME.');
  const { stdout, stderr } = await batch(book, '--sheet', 'Cruise');
  expect([columnOf(stdout, 'mach'), stderr.includes('--sheet')]).toEqual([[MACH], false]);
});
