import { median } from '../../core/statistics.js';
import { fromUnit } from '../../core/units.js';
import { brief } from '../../calculator/present/format-number.js';
import { InputError, refuseInput } from '../../calculator/present/input-error.js';
import { noun } from '../../calculator/present/mention.js';
import { quoted } from '../../calculator/present/printable.js';
import type { Remark } from '../../calculator/present/remark.js';
import {
  isFractionOrPercent,
  isPlausible,
  isPlausibleColumn,
  likelyUnit,
  spelledOut,
} from '../../calculator/question/likely-unit.js';
import type { CellReader, Column } from '../../files/table/cell-reader.js';
import type { Table } from '../../files/table/table.js';
import { referenceTo } from './request.js';

// A column with no unit is read in the unit in force, unless its values show that it cannot be.

/**
 * What to say of each given whose unit is assumed.
 *
 * @throws InputError, with the likely unit, where the values are impossible in the assumed one.
 */
export function assumedUnitRemarks(
  sources: readonly Column[],
  table: Table,
  cells: CellReader,
): Remark[] {
  return sources.flatMap((source) => {
    const { parameter, heading, unit, column } = source;
    if (!source.isAssumed || parameter.unitOfBare) return [];
    const values = table.sample
      .map((row) => cells.number(row, column))
      .filter((value) => typeof value === 'number');
    if (values.length === 0) return [];
    const fix = (name: string): string => referenceTo(source, table.headings, name);
    const lead = `The column ${quoted(heading.name)} has no unit`;
    const spelt = spelledOut(unit);

    const value = median(values);
    const guess = likelyUnit(source, value, 'column');
    const likely =
      guess &&
      isPlausibleColumn(
        parameter,
        values.map((one) => fromUnit(one, guess)),
      )
        ? guess
        : undefined;
    if (
      isFractionOrPercent(
        source,
        values.reduce((a, b) => Math.max(a, b)),
      )
    ) {
      refuseInput(
        `${lead}, and could hold fractions or percentages. Add ${fix('fraction')} or ${fix('%')}.`,
      );
    }
    if (guess && !isPlausible(parameter, fromUnit(value, unit))) {
      const cause = `${lead}, and values such as ${brief(value)} cannot be in ${spelt}.`;
      const advice = likely
        ? `If they are in ${likely.name}, add ${fix(likely.name)}.`
        : `They fit no other unit either. If it is ${noun(parameter)}, add ${fix('UNIT')}, with any factor before the unit, as in 0.1C.`;
      throw new InputError('unknown-unit', `${cause} ${advice}`);
    }
    const text = `${lead}, so ${spelt} is assumed.`;
    if (likely) {
      return [
        {
          code: 'doubtful-unit',
          text: `${text} If it is in ${likely.name}, add ${fix(likely.name)}.`,
        },
      ];
    }
    return [{ text: `${text} For another, add ${fix('UNIT')}.` }];
  });
}
