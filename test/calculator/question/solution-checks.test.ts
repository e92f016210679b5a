import { expect, test } from 'vitest';
import { folderWith } from '../../support/host.js';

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
