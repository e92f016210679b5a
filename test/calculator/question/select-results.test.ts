import { expect, test } from 'vitest';
import { command } from '../../support/host.js';
import { valuesIn } from '../../support/program.js';

const labelsOf = async (line) => Object.keys(valuesIn((await command(line)).stdout));

test.each(['alt=30000 mach=0.8', 'alt=30000 mach=0.8 isadev=0'])(
  "%s is the manual's question, and gets its 18 parameters",
  async (line) => expect(await labelsOf(line)).toHaveLength(18),
);

test.each(['hp=30000 mach=0.8', 'alt=30000 mach=0.8 isadev=10K', 'alt=30000 mach=0.8 --day hot'])(
  '%s is not, and gets the altitudes of the day too',
  async (line) =>
    expect(await labelsOf(line)).toEqual(
      expect.arrayContaining(['Pressure altitude', 'Density altitude']),
    ),
);
