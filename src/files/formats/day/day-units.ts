import type { Model } from '../../../core/atmosphere/model.js';
import type { Key } from '../../../core/quantities/solution.js';
import { type Unit, unitNamed } from '../../../core/units.js';
import type { Column } from '../../table/cell-reader.js';
import { chooseNearestUnits } from '../../table/columns/assumed-units.js';
import type { Table } from '../../table/table.js';
import type { TableReadContext } from '../read-columns.js';
import { StandardFit } from './standard-fit.js';

// A sounding's columns often have no units. This file infers them, because only one choice of units
// gives realistic weather.

const HEIGHT_UNITS = [unitNamed('length', 'm'), unitNamed('length', 'ft')];

/**
 * The units to try after the current unit. A pressure altitude without a unit always keeps the
 * current unit.
 */
const USUAL_UNITS: Partial<Record<Key, readonly Unit[]>> = {
  staticPressure: [unitNamed('pressure', 'hPa'), unitNamed('pressure', 'Pa')],
  staticTemperature: [unitNamed('temperature', 'C'), unitNamed('temperature', 'K')],
  geopotentialAltitude: HEIGHT_UNITS,
  geometricAltitude: HEIGHT_UNITS,
};

/** Returns the columns with the units that bring the levels closest to the standard atmosphere. */
export function inferSoundingUnits(
  table: Table,
  columns: readonly Column[],
  model: Model,
  setup: TableReadContext,
): readonly Column[] {
  const fit = new StandardFit(table, columns, model, setup);
  const unitsToTry = ({ parameter, unit }: Column): Unit[] => [
    unit,
    ...(USUAL_UNITS[parameter.key] ?? []),
  ];
  return chooseNearestUnits(columns, unitsToTry, (trial) => fit.distance(trial));
}
