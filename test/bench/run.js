// npm run bench [solve|days|start|bulk|wide|calibrate|uncertainty]: every figure is a ratio to a baseline timed in the same run.
import { benchBulk } from './bulk.js';
import { benchCalibrate } from './calibrate.js';
import { benchDays } from './days.js';
import { benchSolve } from './solve.js';
import { benchStart } from './start.js';
import { benchUncertainty } from './uncertainty.js';
import { benchWide } from './wide.js';

const PARTS = {
  solve: benchSolve,
  days: benchDays,
  start: benchStart,
  bulk: benchBulk,
  wide: benchWide,
  calibrate: benchCalibrate,
  uncertainty: benchUncertainty,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

for (const name of wanted) {
  for (const { work, measured, target, unit = 'x', detail = '' } of await PARTS[name]()) {
    const figure = `${measured.toFixed(unit === 'x' ? 2 : 0)}${unit}`.padStart(8);
    const verdict = measured <= target ? 'ok    ' : 'MISSED';
    console.log(
      `${work.padEnd(44)}${figure}  of ${`${target}${unit}`.padEnd(7)}${verdict} ${detail}`.trimEnd(),
    );
    if (measured > target) process.exitCode = 1;
  }
}
