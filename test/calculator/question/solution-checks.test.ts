import { expect, test } from 'vitest';
import { command, folderWith } from '../../support/host.js';

// Expanded from 300 K to Mach 8, each of these gases is below 40 K, where air would have condensed.
test.each([
  ['air', { gamma: 1.4 }, false],
  ['a gas that differs from air only in gamma', { gamma: 1.67 }, true],
  ['a gas that differs from air only in molecular weight', { molecularWeight: 2.016 }, true],
])(
  "the caution about condensation says whether air's limit applies to %s",
  async (_, gas, isOther) => {
    const { run } = folderWith({ 'gas.json': JSON.stringify(gas) });
    const { stdout, stderr } = await run('solve --tunnel p0=50bar t0=300K M8 --model gas.json');
    expect(stdout + stderr).toContain('condense');
    expect((stdout + stderr).includes('Sutherland')).toBe(isOther);
  },
);

test.each([
  [
    'elev=5000 qnh=29.92 hi=100',
    /^Caution: The true altitude is 4900 ft below the field.*write agl/,
  ],
  ['elev=5000 qnh=29.92 agl=-201', /201 ft below the field elevation\.\n/],
  ['elev=5000 qnh=29.92 agl=-200', /^$/],
  // The altimeter reads 190 ft below the field, but hot air makes each foot 11 % longer.
  ['elev=5000 qnh=29.92 hi=4810 isadev=30', /210 ft below the field/],
  ['hi=-1000 qnh=29.92', /^$/],
  ['sweep elev=5000 qnh=29.92 hi=4000..6000:500', /^Caution.*1000 ft below the field[^\n]*\n$/],
])('the caution for an altitude below the field: %s', async (line, text) =>
  expect(await command(line)).toMatchObject({ status: 0, stderr: expect.stringMatching(text) }),
);
