import type { DecimalMark } from '../../../calculator/parse/read-number.js';
import { formatApproximate } from '../../../calculator/present/phrases.js';
import { quoteText } from '../../../calculator/present/printable.js';
import { findLevelAltitude } from '../../../calculator/setup/check-day.js';
import type { Model } from '../../../core/atmosphere/model.js';
import { median, minAndMax } from '../../../core/statistics.js';
import { FOOT } from '../../../core/units.js';
import { isUserError } from '../../../io/file-error.js';
import { CellReader, type Column } from '../../table/cell-reader.js';
import type { TableColumns } from '../../table/columns/table-columns.js';
import { hasUnreadableUnit } from '../../table/heading.js';
import type { Table } from '../../table/table.js';
import type { TableReadContext } from '../read-columns.js';

// Some atmosphere models print a "pressure altitude" with a definition of their own, such as a
// fixed scale height. A pressure has only one meaning, so it is the better guide.

/** The two columns disagree if they differ by more than this fraction plus this altitude. */
const [RELATIVE_LIMIT, ABSOLUTE_LIMIT] = [0.02, 300 * FOOT];

/**
 * A pressure that spans less than this fraction of the altitudes is not the pressure of the levels.
 * It may be the station's, or an altimeter setting. Feet that are read as metres give a ratio of 0.3.
 */
const MIN_SPAN_RATIO = 0.2;

interface AltitudePair {
  readonly stated: number;
  readonly computed: number;
}

/**
 * Returns the column that locates a day's levels. A pressure altitude is replaced by a pressure
 * that states its unit, if the two disagree.
 */
export function checkAltitudeColumn(
  coordinate: Column,
  columns: TableColumns,
  model: Model,
  { mark, units, tell }: TableReadContext,
): Column {
  if (coordinate.parameter.key !== 'pressureAltitude') return coordinate;
  const pressure = columns.best(['staticPressure'], ({ heading }) => !hasUnreadableUnit(heading));
  if (!pressure || pressure.isAssumed) return coordinate;

  const pairs = readAltitudePairs(columns.table, coordinate, pressure, model, mark);
  if (pairs.length < 2) return coordinate;
  const altitudes = pairs.map(({ computed }) => Math.abs(computed));
  const difference = median(pairs.map(({ stated, computed }) => Math.abs(stated - computed)));
  if (difference <= RELATIVE_LIMIT * median(altitudes) + ABSOLUTE_LIMIT) return coordinate;

  const quoteHeading = ({ heading }: Column): string => quoteText(heading.text.trim());
  const finding = `${quoteHeading(coordinate)} differs from the pressure altitude of ${quoteHeading(pressure)} by a median of ${formatApproximate(difference, units.pressureAltitude)}`;
  if (measureSpan(pairs, 'computed') < MIN_SPAN_RATIO * measureSpan(pairs, 'stated')) {
    tell(`${finding}. The pressure hardly changes between the levels, so it is not used.`);
    return coordinate;
  }
  tell(`${finding}, so the day uses the pressure.`);
  return pressure;
}

function measureSpan(pairs: readonly AltitudePair[], key: keyof AltitudePair): number {
  const [lowest, highest] = minAndMax(pairs.map((pair) => pair[key]));
  return highest - lowest;
}

/**
 * Returns each sample row's stated pressure altitude, and the one computed from its pressure. The
 * day does not need the pressure column, so a fault in that column only prevents the comparison.
 */
function readAltitudePairs(
  table: Table,
  altitude: Column,
  pressure: Column,
  model: Model,
  mark: DecimalMark | undefined,
): AltitudePair[] {
  try {
    const cells = new CellReader(table, { mark }, [altitude, pressure]);
    return table.sample.flatMap((row) => {
      const stated = cells.value(row, altitude);
      const computed = findLevelAltitude({ staticPressure: cells.value(row, pressure) }, model);
      return typeof stated === 'number' && !Number.isNaN(computed) ? { stated, computed } : [];
    });
  } catch (error) {
    if (isUserError(error)) return [];
    throw error;
  }
}
