import { benchBulk } from './bulk.js';
import { benchCalibrate } from './calibrate.js';
import { benchDays } from './days.js';
import { benchSolve } from './solve.js';
import { benchStart } from './start.js';
import { benchTables } from './tables.js';
import { benchUncertainty } from './uncertainty.js';
import { benchUndo } from './undo.js';
import { benchWide } from './wide.js';

/** Each part returns its rows, as `{ work, measured, target }` with an optional `unit` and `detail`. */
export const PARTS = {
  solve: benchSolve,
  days: benchDays,
  start: benchStart,
  bulk: benchBulk,
  wide: benchWide,
  tables: benchTables,
  calibrate: benchCalibrate,
  uncertainty: benchUncertainty,
  undo: benchUndo,
};
