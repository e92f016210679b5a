import { describe, expect, test } from 'vitest';
import { on } from '../support/log.js';
import { folderWith } from '../support/host.js';

describe('the chart of a log', () => {
  const LOG =
    'n,Time,hp,CAS,Oil Temp\n1,23:59:00,0,100,5\n2,23:59:30,0,110,\n3,00:00:00,0,,7\n4,00:00:30,0,130,\n5,00:01:00,0,140,9\n';
  async function svgOf(command, ...args) {
    const { run, read } = folderWith({ log: LOG });
    await run([command, 'log', ...args, '-o', 'chart.svg']);
    return read('chart.svg');
  }
  const curveIn = (svg) => /<path d="([^"]*)" fill="none" stroke="#0072b2"/.exec(svg)[1];

  test('uses the time of day, continues through midnight, and a slower channel is a line', async () => {
    const svg = await svgOf('plot', '--y', 'Oil Temp');
    expect([svg.match(/>(23:59:00|00:01:00)</g), curveIn(svg)]).toEqual([
      ['>23:59:00<', '>00:01:00<'],
      expect.stringMatching(/^M[^M]+L[^M]+L[^M]+$/),
    ]);
  });

  test('batch draws results beside columns of the file', async () => {
    expect(await svgOf('batch', '--plot', 'tas,@5', '--title', 'R&D')).toMatch(
      />R&amp;D<[^]*True velocity \(kt\)[^]*Oil Temp/,
    );
  });

  test('ranges are the ends of the axes, and clip the curve at the frame', async () => {
    const svg = await svgOf(
      'plot',
      '--y',
      'Oil Temp',
      '--y-range',
      '6..8',
      '--x-range',
      '23:59..00:01',
    );
    const [, x, y, width, height] =
      /<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)" fill="none"/.exec(svg).map(Number);
    const ends = [x + width / 4, y + height, x + width / 2, y + height / 2, x + (3 * width) / 4, y];
    expect(
      curveIn(svg)
        .match(/[\d.]+/g)
        .map(Number),
    ).toEqual(ends.map((end) => expect.closeTo(end, 0)));
  });
});

test('a cell that is not a number is mentioned, but only in a column that is drawn', async () => {
  const { stderr } = await on(
    'time (s),y (m),remark\n0,1,fine\n1,(2),odd\n2,3,fine\n',
    'plot',
    '--y',
    'y',
  );
  expect(stderr).toBe(
    'Skipped the cells of "y" that are not numbers. The first is "(2)", in line 3.\n' +
      'The chart leaves out 1 row with no value for "time" or "y".\n',
  );
});

describe('--by', () => {
  const plotBy = (rows) =>
    folderWith({ card: `label,hp (ft),mach\n${rows.join('\n')}\n` }).run(
      'plot card --x mach --y hp --by label',
    );

  test('draws a curve for each label, and a label that comes back keeps its letter', async () => {
    const rows = ['1.1,1000,.2', 'climb,5000,.4', '1.10,9000,.5', 'climb,12000,.6'];
    expect(await plotBy(rows)).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        /^Pressure altitude against Mach number, by label\n[^]*label: {2}A 1\.1 {2}B climb {2}C 1\.10\n$/,
      ),
      stderr: '',
    });
  });

  test('gives each separate point its letter', async () => {
    const rows = [1, 2, 3, 4, 5].flatMap((n) => [`up,${n}000,.${n}`, `down,${n}000,.${n + 4}`]);
    const { stdout } = await plotBy(rows);
    expect(stdout.match(/[⠁-⣿]A/g)).toHaveLength(5);
  });

  test('treats labels that look the same as one', async () => {
    const { stdout } = await plotBy(['mont\u00e9e,5000,.4', 'monte\u0301e,6000,.5']);
    expect(stdout).toMatch(/label: {2}A montée\n$/);
  });

  test('counts the rows that have no label or no value', async () => {
    const rows = ['climb,5000,.4', ',6000,.4', 'dive,,.5', 'dive,9000,', 'dive,8000,.6'];
    expect((await plotBy(rows)).stderr).toBe(
      'The chart leaves out 3 rows with no value for "mach", "hp" or "label".\n',
    );
  });

  test("keeps a label's control codes out of the terminal", async () => {
    expect((await plotBy(['a\x1b[2J,5000,.4', 'b,6000,.5'])).stdout).toContain('A a[2J  B b');
  });
});

describe('batch --plot', () => {
  const batch = (options) =>
    folderWith({ log: 'time,hp,mach,oat (C)\n1,0,0,15\n2,0,1,15\n3,0,2,15\n' }).run(
      `batch log ${options}`,
    );

  test('draws an uncertainty as a difference', async () => {
    // The uncertainty of tt is that of ts times 1 + 0.2 M², so it goes from 2 to 3.6 degrees.
    const { stdout } = await batch('--uncertainty oat=2C --unit tt=C --plot u_tat');
    expect(stdout).toMatch(/^Uncertainty of total temperature \(C\)\n *3\.6 ┤/m);
  });

  test.each([
    ['--plot u_tas', /only if it was computed with --uncertainty/],
    ['--uncertainty oat=2C --plot tas', /Add an uncertainty such as u_tas to --plot/],
  ])('with %s is refused with %s', async (options, cause) => {
    expect(await batch(options)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  });

  test('is subtitled with the file and its conditions', async () => {
    expect((await batch('--plot re')).stdout).toContain(
      '\nlog: Air temperature from the inputs; Reynolds length 1 ft\n',
    );
  });
});
