import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { solve } from '../../dist/index.js';
import { pairedRatio, timeProgram } from './measure.js';
import { fastest } from './solve.js';

const AMOUNTS = [
  ['pressureAltitude', 10, 'hp=30ft'],
  ['calibratedAirspeed', 1, 'cas=2kt'],
  ['staticTemperature', 0.5, 'oat=0.5C'],
];

/** How many times as long a case may take as it does with no uncertain input. */
const TARGETS = [
  { count: 1, library: 8, batch: 4 },
  { count: 3, library: 18, batch: 8 },
];

export async function benchUncertainty() {
  const flight = Array.from({ length: 64 }, (_, step) => ({
    pressureAltitude: 100 + step * 150,
    calibratedAirspeed: 130,
    staticTemperature: 295 - step,
  }));
  const cwd = mkdtempSync(join(tmpdir(), 'aerofcn-bench-'));
  const rows = Array.from({ length: 1e5 }, (_, row) => Object.values(flight[row % 64]));
  writeFileSync(join(cwd, 'log.csv'), `hp (m),cas (m/s),oat (K)\n${rows.join('\n')}\n`);
  const batch = (flags) =>
    timeProgram(['batch', 'log.csv', ...flags, '-o', 'out.csv', '--force'], cwd).time;

  const figures = [];
  try {
    for (const { count, ...targets } of TARGETS) {
      const some = AMOUNTS.slice(0, count);
      const options = { uncertainty: Object.fromEntries(some) };
      const flags = some.flatMap(([, , word]) => ['--uncertainty', word]);
      const ofLibrary = await pairedRatio(
        51,
        () => fastest((given) => solve(given, options), flight),
        () => fastest((given) => solve(given), flight),
      );
      const ofBatch = await pairedRatio(
        5,
        () => batch(flags),
        () => batch([]),
      );
      figures.push(
        {
          work: `solve(), ${count} of 3 inputs uncertain`,
          measured: ofLibrary,
          target: targets.library,
        },
        { work: `batch, ${count} of 3 inputs uncertain`, measured: ofBatch, target: targets.batch },
      );
    }
    return figures;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
