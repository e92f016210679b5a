import { formatCautionLine } from '../../../calculator/present/caution-text.js';
import { quoteText } from '../../../calculator/present/printable.js';
import { formatList } from '../../../calculator/present/prose.js';
import {
  NO_UNIT_CHOICE,
  type UnitChoice,
  unitChoiceOf,
} from '../../../calculator/setup/unit-choice.js';
import type { Model } from '../../../core/atmosphere/model.js';
import type { Key } from '../../../core/quantities/solution.js';
import { UNITS, type Unit, unitNamed } from '../../../core/units.js';
import type { Column } from '../../table/cell-reader.js';
import { chooseNearestUnits, describeAssumedUnits } from '../../table/columns/assumed-units.js';
import { formatHeading } from '../../table/heading.js';
import type { Table } from '../../table/table.js';
import type { TableReadContext } from '../read-columns.js';
import { StandardFit } from './standard-fit.js';

// This file decides the units of a day's columns that state none. A unit that the user chose comes
// first. Otherwise the unit is guessed, because usually only one choice gives realistic weather.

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

/**
 * Returns the columns in their final units, and messages that say what was assumed.
 *
 * @param current The columns, in the current units unless they state their own.
 */
export function chooseDayUnits(
  table: Table,
  current: readonly Column[],
  model: Model,
  setup: TableReadContext,
): { columns: readonly Column[]; notes: string[] } {
  const fit = new StandardFit(table, current, model, setup);
  // A sounding, which is given by pressure, comes in its publisher's units. The units that its
  // reader chose are meant for the results.
  const isSounding = current[0]?.parameter.key === 'staticPressure';
  const choice = isSounding ? NO_UNIT_CHOICE : unitChoiceOf(setup);
  const chosen = current.filter(
    ({ isAssumed, parameter }) =>
      isAssumed && (choice.hasSet || choice.singles.includes(parameter.key)),
  );
  const kept = findPossibleChoices(current, chosen, choice, fit);
  const columns = guessUnits(current, kept, fit);
  return {
    columns,
    notes: [
      ...describeImpossibleChoices(chosen, columns),
      ...describeAssumedUnits(table, columns),
      ...kept.flatMap((column) => checkChosenUnit(column, columns, fit)),
    ],
  };
}

/** Returns the columns in the units nearest to the standard. Those in `kept` do not change. */
function guessUnits(
  columns: readonly Column[],
  kept: readonly Column[],
  fit: StandardFit,
): readonly Column[] {
  const unitsToTry = (column: Column): Unit[] => [
    column.unit,
    ...(kept.includes(column) ? [] : (USUAL_UNITS[column.parameter.key] ?? [])),
  ];
  return chooseNearestUnits(columns, unitsToTry, (trial) => fit.distance(trial));
}

/**
 * Returns the chosen columns that are possible in their units. A single unit is judged by itself,
 * and a unit set is kept or dropped as a whole.
 */
function findPossibleChoices(
  columns: readonly Column[],
  chosen: readonly Column[],
  { singles }: UnitChoice,
  fit: StandardFit,
): Column[] {
  const countImpossible = (kept: readonly Column[]): number =>
    fit.countImpossibleLevels(guessUnits(columns, kept, fit));
  // A level that is also impossible in the guessed units does not count against a choice.
  const isPossible = (kept: readonly Column[]): boolean =>
    countImpossible(kept) <= countImpossible([]);
  const isSingle = ({ parameter }: Column): boolean => singles.includes(parameter.key);
  const keptSingles = chosen.filter((column) => isSingle(column) && isPossible([column]));
  const withSet = [...keptSingles, ...chosen.filter((column) => !isSingle(column))];
  return isPossible(withSet) ? withSet : keptSingles;
}

function describeImpossibleChoices(
  chosen: readonly Column[],
  columns: readonly Column[],
): string[] {
  const dropped = chosen
    .filter(({ column, unit }) => columns.some((one) => one.column === column && one.unit !== unit))
    .map(({ heading, unit }) => `${quoteText(heading.name)} in ${unit.name}`);
  if (dropped.length === 0) return [];
  return [
    `The levels are impossible in the units that you chose (${formatList(dropped)}), so other units are used.`,
  ];
}

/** Returns a caution if another unit brings a column nearer to the standard than the chosen unit. */
function checkChosenUnit(chosen: Column, columns: readonly Column[], fit: StandardFit): string[] {
  const { parameter, heading, unit } = chosen;
  const others = parameter.kind === 'temperature' ? UNITS.temperature : USUAL_UNITS[parameter.key];
  const distanceIn = (other: Unit): number =>
    fit.distance(
      columns.map((one) => (one.column === chosen.column ? { ...one, unit: other } : one)),
    );
  const best = (others ?? []).reduce<Unit>((a, b) => (distanceIn(b) < distanceIn(a) ? b : a), unit);
  if (best === unit) return [];
  const fixed = quoteText(formatHeading(heading.name, best.name));
  return [
    formatCautionLine(
      `${quoteText(heading.name)} is read in ${unit.name}, as you chose, but its values are nearer to the standard atmosphere in ${best.name}. If they are in ${best.name}, change the heading to ${fixed}.`,
    ),
  ];
}
