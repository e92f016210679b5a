import { expect, test } from 'vitest';
import { legOf } from '../../support/flight-test.js';
import { folderWith } from '../../support/host.js';
import { rowsOf } from '../../support/program.js';

const RADIAN = 180 / Math.PI;

function cardWith(heading, degreesPerUnit) {
  const legs = [0, 120, 240].map((direction) => legOf(100, direction, 20, 60));
  const rows = legs.map(({ groundSpeed, track }) => `${groundSpeed},${track / degreesPerUnit},97`);
  return folderWith({ card: [`gs (kt),${heading},Dial`, ...rows].join('\n') });
}

test.each([
  ['track_rad', RADIAN, ''],
  ['course', RADIAN, 'track=@course:rad'],
  ['track (rad)', 1, 'track=@track:deg'],
])('a direction headed %s is read in the stated unit', async (heading, scale, reference) => {
  const { stdout } = await cardWith(heading, scale).run(`calibrate card ${reference}`);
  expect(Number(rowsOf(stdout)[0]['tas (kt)'])).toBeCloseTo(100, 6);
});

test('a direction in another kind of unit is refused', async () => {
  expect(await cardWith('track', 1).run('calibrate card track=@track:kt')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Use deg or rad'),
  });
});

test('the export hint keeps the unit of a direction in radians', async () => {
  const { stderr } = await cardWith('track_rad', RADIAN).run('calibrate card ias=@Dial');
  expect(stderr).toContain('track=@track_rad:rad');
});

test('with --headings, the advice asks for a column of headings', async () => {
  const { stderr } = await cardWith('track', 1).run('calibrate card --headings');
  expect(stderr).toContain('add gs=@COLUMN heading=@COLUMN');
});

test('a reference altitude that the user states is not dropped silently', async () => {
  const line = 'calibrate card ias=@Dial hp=0 oat=15C href=20';
  expect((await cardWith('track', 1).run(line)).stderr).toContain('href is not used');
});
