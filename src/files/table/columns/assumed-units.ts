import { formatBrief } from '../../../calculator/present/format-number.js';
import { InputError } from '../../../calculator/present/input-error.js';
import { labelInSentence } from '../../../calculator/present/phrases.js';
import { quoteText } from '../../../calculator/present/printable.js';
import { formatList } from '../../../calculator/present/prose.js';
import type { Notice } from '../../../calculator/present/notice.js';
import {
  isFractionOrPercent,
  isPlausible,
  isPlausibleColumn,
  guessUnit,
  spellOutUnit,
} from '../../../calculator/question/likely-unit.js';
import { median } from '../../../core/statistics.js';
import { type Unit, fromUnit } from '../../../core/units.js';
import type { CellReader, Column } from '../cell-reader.js';
import { cellOf, isNumber } from '../row.js';
import type { Table } from '../table.js';
import { formatShellReference } from './references.js';

// A column without a unit is read in the current unit, unless its values are impossible in it.

/**
 * Returns a notice for each input column whose unit is assumed.
 *
 * @throws InputError if the values are impossible in that unit. The message names each such column,
 * with its likely unit.
 */
export function checkAssumedUnits(
  sources: readonly Column[],
  table: Table,
  cells: CellReader,
): Notice[] {
  const refusals: string[] = [];
  const notices = sources.flatMap((source): Notice[] => {
    const { parameter, heading, unit, column } = source;
    if (!source.isAssumed || parameter.inferUnit) return [];
    const values = table.sample
      .map((row) => cells.number(row, column))
      .filter((value) => typeof value === 'number');
    if (values.length === 0) return [];
    const fix = (name: string): string => formatShellReference(source, table.headings, name);
    const noUnit = `The column ${quoteText(heading.name)} has no unit`;
    const unitName = spellOutUnit(unit);

    const value = median(values);
    const guess = guessUnit(source, value, 'column');
    const inSI = (candidate: Unit): number[] => values.map((one) => fromUnit(one, candidate));
    const likely = guess && isPlausibleColumn(parameter, inSI(guess)) ? guess : undefined;
    const highest = values.reduce((a, b) => Math.max(a, b));
    if (isFractionOrPercent(source, highest)) {
      refusals.push(
        `${noUnit}, and could hold fractions or percentages. Add ${fix('fraction')} or ${fix('%')}.`,
      );
    }
    if (guess && !isPlausible(parameter, fromUnit(value, unit))) {
      const cause = `${noUnit}, and values such as ${formatBrief(value)} cannot be in ${unitName}.`;
      const advice = likely
        ? `If they are in ${likely.name}, add ${fix(likely.name)}.`
        : `They fit no other unit either. If the column holds ${labelInSentence(parameter)}, add ${fix('UNIT')}. A scale factor can go before the unit, as in 0.1C.`;
      refusals.push(`${cause} ${advice}`);
    }
    const text = `${noUnit}, so ${unitName} is assumed.`;
    if (!likely) return [{ text: `${text} To use another unit, add ${fix('UNIT')}.` }];
    const advice = `If it is in ${likely.name}, add ${fix(likely.name)}.`;
    return [{ code: 'doubtful-unit', text: `${text} ${advice}` }];
  });
  if (refusals.length > 0) throw new InputError('unknown-unit', refusals.join(' '));
  return notices;
}

/**
 * Tries every combination of units for the columns whose unit is assumed, and returns the one for
 * which `measureDistance` is smallest. In a tie, the earlier unit wins.
 */
export function chooseNearestUnits(
  columns: readonly Column[],
  unitsToTry: (column: Column) => readonly Unit[],
  measureDistance: (columns: readonly Column[]) => number,
): readonly Column[] {
  let combinations: Column[][] = [[]];
  for (const column of columns) {
    const units = column.isAssumed ? unitsToTry(column) : [column.unit];
    const options = units.map((unit) => ({ ...column, unit }));
    combinations = combinations.flatMap((start) => options.map((option) => [...start, option]));
  }
  if (combinations.length === 1) return columns;
  const distances = combinations.map(measureDistance);
  return combinations[distances.indexOf(Math.min(...distances))] ?? columns;
}

/** Reports the units assumed for columns that have no unit in their heading or their cells. */
export function describeAssumedUnits(
  { name, sample }: Table,
  columns: readonly Column[],
): string[] {
  const unitless = columns.filter(
    ({ isAssumed, column }) => isAssumed && sample.some((row) => isNumber(cellOf(row, column))),
  );
  const units = unitless.map(({ heading, unit }) => `${quoteText(heading.name)} in ${unit.name}`);
  return unitless.length > 0
    ? [`${name} gives no unit, so it is read with ${formatList(units)}.`]
    : [];
}
