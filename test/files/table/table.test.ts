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
  async (rows, line, summarize) => {
    const run = (file) => folderWith({ file }).run(line);
    const plain = await run(rows.map((cells) => `${cells.join(',')}\n`).join(''));
    await fc.assert(
      fc.asyncProperty(layouts, async (layout) => {
        const file = written(rows, layout);
        const { status, stdout, stderr } = await run(file);
        expect(status, file + stderr).toBe(0);
        expect(summarize(stdout), file).toBe(summarize(plain.stdout));
        expect(stderr.includes('transposed'), file).toBe(layout.isTransposed);
        expect(stderr.includes('1 row of totals'), file).toBe(layout.summaryBelow !== '');
      }),
      runs(60),
    );
  },
);

// Small tables of any shape, including those that cannot be read.

const LABELS = ['climb', 'P1', 'AVE', 'Mean', 'Total', '#3', '7', '09:30:00', ''];
const smallTables = fc.record({
  separator: pick(',', ';', '\t', '|', ' ', '   '),
  lineEnd: pick('\n', '\r\n', '\r'),
  titles: fc.array(
    pick([''], ['Flight 12'], ['# note 4'], ['Mass', '1040', 'kg'], ['Trim curve'], ['-----']),
    { maxLength: 4 },
  ),
  headings: pick(
    undefined,
    ['fix', 'hp', 'cas', 'oat'],
    ['n', 'ps (hPa)', 'ias', 'cas'],
    ['fix', 'AltP (ft)', 'Temp', 'note'],
    ['a', 'b', 'c', 'd'],
  ),
  underHeader: pick([], [], [['']], [['-', 'ft', 'kt', '0']], [['# comment']]),
  rows: fc.array(fc.record({ label: pick(...LABELS), isSpaced: pick(false, false, true) }), {
    minLength: 1,
    maxLength: 5,
  }),
  hasLabels: fc.boolean(),
  footer: pick([], [['']], [['End of run']]),
});

/** Each data row has a number that appears nowhere else in the file or in the results. */
const markOf = (row: number) => String(701.25 + row);

function writeSmallTable({ separator, lineEnd, titles, headings, rows, hasLabels, ...more }) {
  const trim = (cells: string[]) => (hasLabels || cells.length < 4 ? cells : cells.slice(1));
  const header = headings ? [headings, ...more.underHeader] : [];
  const data = rows.flatMap(({ label, isSpaced }, row) => [
    [label, markOf(row), `${100 + row}`, `${12 - row}`],
    ...(isSpaced ? [['']] : []),
  ]);
  const lines = [...titles, ...[...header, ...data].map(trim), ...more.footer];
  return lines.map((cells) => cells.join(separator) + lineEnd).join('');
}

test('no reader has an internal error, and every data row is returned or counted', () =>
  fc.assert(
    fc.asyncProperty(smallTables, async (small) => {
      const file = writeSmallTable(small);
      const { run } = folderWith({ file });
      // `run` throws an internal error, and returns a refusal.
      for (const [, line] of READERS) await run(line);
      for (const line of [
        'export file',
        'batch file',
        'batch file hp=@2',
        'export file --header 0',
      ]) {
        const { status, stdout, stderr } = await run(line);
        if (status === 2) continue;
        const missing = small.rows.filter((_, row) => !stdout.includes(markOf(row)));
        const count = (what: string) => Number(new RegExp(`(\\d+) ${what}`).exec(stderr)?.[1] ?? 0);
        const summaries = missing.filter(({ label }) => /AVE|Mean|Total/.test(label)).length;
        const counted = Math.min(summaries, count('rows? of totals')) + count('comment');
        expect(missing.length, `${line}\n${file}\n${stderr}`).toBeLessThanOrEqual(counted);
      }
    }),
    runs(40),
  ));
