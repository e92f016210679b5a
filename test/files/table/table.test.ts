import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_PARAMETERS } from '../../../src/core/quantities/parameters.js';
import { folderWith } from '../../support/host.js';
import { runs } from '../../support/reference.js';

// One table in any layout must give each reader what its plainest form gives. What those plain
// forms give is compared with the manual and derivations elsewhere.

const table = (...lines) => lines.map((line) => line.split(','));
const LOG = table('run,hp (ft),cas (kt),oat (C)', '1,4000,100,10', '2,6000,120,6', '3,8000,140,2');
const DAY = table(
  'n,PRES (hPa),TEMP (C),HGHT (m)',
  '1,950,14,520',
  '2,700,-1,3040',
  '3,500,-18,5620',
);
const CALIBRATION = table('n,ias (kt),cas (kt)', '1,50,54', '2,70,71', '3,90,89');
const CARD = table(
  'n,ias (kt),hp (ft),oat (C),gs (kt),track',
  '1,100,4000,10,98,10',
  '2,100,4000,10,118,130',
  '3,100,4000,10,105,250',
);
const READERS = [
  [
    LOG,
    'batch file --show tas',
    (text) =>
      text
        .match(/\d{3}[.,]\d{6,}/g)
        .join()
        .replaceAll(',', '.'),
  ],
  [LOG, 'export file hp=@hp cas=@cas', String],
  [LOG, 'plot file --y cas --x hp', String],
  [DAY, 'ps=600hPa --day file --json', String],
  [CALIBRATION, 'hp=0 ias=60 --calibration file --json', String],
  [CARD, 'calibrate file', String],
];

const pick = (...items) => fc.noBias(fc.constantFrom(...items));
const names = pick(...ALL_PARAMETERS.flatMap(({ name, label }) => [name, label]));
const layouts = fc.record({
  separator: pick(',', ';', '\t', '|', '   '),
  preamble: fc.array(
    fc.tuple(names, pick('12', '3.5 m/s', 'unknown', ''), pick('\t', ': ', ',', ' ')),
    {
      maxLength: 6,
      size: 'max',
    },
  ),
  hasSummaryAbove: fc.boolean(),
  summaryBelow: pick('', 'Total', 'mean', 'AVERAGE', 'Sum'),
  isTransposed: fc.boolean(),
});

function written(rows, { separator, preamble, hasSummaryAbove, summaryBelow, isTransposed }) {
  const summed = summaryBelow ? [...rows, rows[1].with(0, summaryBelow)] : rows;
  const laid = isTransposed ? rows[0].map((_, column) => summed.map((row) => row[column])) : summed;
  const above =
    hasSummaryAbove && !isTransposed ? table('Serial,Battery,Channel', '7,12.5,403') : [];
  const lineOf = (cells) =>
    cells.map((cell) => cell.padStart(separator.length > 1 ? 12 : 0)).join(separator);
  return [
    ...preamble.map(([name, value, gap]) => name + gap + value),
    ...[...above, ...laid].map(lineOf),
    '',
  ].join('\n');
}

test.each(READERS)(
  'any layout of table %# gives what its plain form gives',
  async (rows, line, gist) => {
    const run = (file) => folderWith({ file }).run(line);
    const plain = await run(rows.map((cells) => `${cells.join(',')}\n`).join(''));
    await fc.assert(
      fc.asyncProperty(layouts, async (layout) => {
        const file = written(rows, layout);
        const { status, stdout, stderr } = await run(file);
        expect(status, file + stderr).toBe(0);
        expect(gist(stdout), file).toBe(gist(plain.stdout));
        expect(stderr.includes('transposed'), file).toBe(layout.isTransposed);
        expect(stderr.includes('1 row of totals'), file).toBe(layout.summaryBelow !== '');
      }),
      runs(60),
    );
  },
);
