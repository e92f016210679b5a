import { median } from '../core/median.js';
import { COLDEST_LIKELY } from '../core/quantities/flight.js';
import { type Unit, fromUnit, unitNamed } from '../core/units.js';
import { brief } from '../present/format-number.js';
import { InputError } from '../present/input-error.js';
import { quoted } from '../present/printable.js';
import type { Remark } from '../question/as-meant.js';
import { likelyPressureUnit, likelyTemperatureUnit } from '../question/doubts.js';
import type { CellReader, Column } from '../table/cell-reader.js';
import type { Table } from '../table/table.js';
import { referenceTo } from './request.js';

// A column with no unit is read in the unit in force, unless its values show that it cannot be.

/** K. No air outside an aircraft is hotter. */
const HOTTEST_LIKELY = 350;

/** Pa. Lower is above 90,000 ft, and higher is below the range. */
const LIKELY_PRESSURES = { least: 1700, most: 180_000 };

/** The unit in which a pressure above each number is most likely to be. */
// prettier-ignore
const ORDINARY_PRESSURES = [
  [3000, 'Pa'], [1100, 'psf'], [110, 'hPa'], [33, 'kPa'], [15.5, 'inHg'], [1.5, 'psi'],
] as const;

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
    if (!source.isAssumed || parameter.key === 'altimeterSetting') return [];
    const values = table.sample
      .map((row) => cells.number(row, column))
      .filter((value) => typeof value === 'number');
    if (values.length === 0) return [];
    const fix = (name: string): string => referenceTo(source, table.headings, name);
    const lead = `The column ${quoted(heading.name)} has no unit`;
    const spelt = unit.name === 'R' ? 'R (Rankine)' : unit.name;

    const value = median(values);
    const likely = likelyUnit(source, value);
    if (likely && isImpossible(source, fromUnit(value, unit))) {
      const cause = `${lead}, and values such as ${brief(value)} cannot be in ${spelt}.`;
      throw new InputError(
        'unknown-unit',
        `${cause} If they are in ${likely.name}, add ${fix(likely.name)}.`,
      );
    }
    const text = `${lead}, so ${spelt} is assumed.`;
    if (likely && parameter.kind === 'pressure') {
      return [
        {
          code: 'doubtful-unit',
          text: `${text} If it is in ${likely.name}, add ${fix(likely.name)}.`,
        },
      ];
    }
    return [
      { text: `${text} For another, add ${fix(parameter.kind === 'temperature' ? 'C' : 'UNIT')}.` },
    ];
  });
}

/** Another unit than the assumed one, in which the value would be ordinary. */
function likelyUnit({ parameter, unit }: Column, value: number): Unit | undefined {
  let likely: Unit | undefined;
  if (parameter.kind === 'temperature') likely = likelyTemperatureUnit(value);
  else if (parameter.key === 'staticPressure' || parameter.key === 'totalPressure') {
    const isOrdinary = !isImpossible({ parameter }, fromUnit(value, unit));
    likely = isOrdinary ? likelyPressureUnit(value, unit, 0.6, 1.1) : ordinaryPressureUnit(value);
  }
  return likely === unit ? undefined : likely;
}

function ordinaryPressureUnit(value: number): Unit {
  return unitNamed('pressure', ORDINARY_PRESSURES.find(([least]) => value > least)?.[1] ?? 'bar');
}

function isImpossible(
  { parameter: { key, kind } }: Pick<Column, 'parameter'>,
  si: number,
): boolean {
  if (kind === 'temperature') {
    return si < COLDEST_LIKELY || (key === 'staticTemperature' && si > HOTTEST_LIKELY);
  }
  return si < LIKELY_PRESSURES.least || (key === 'staticPressure' && si > LIKELY_PRESSURES.most);
}
