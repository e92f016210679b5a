import { readNumber } from '../../../calculator/parse/read-number.js';
import type { Parameter } from '../../../core/quantities/definition.js';
import type { Key } from '../../../core/quantities/solution.js';
import type { Dropouts } from '../dropouts.js';
import type { Heading, Meaning } from '../heading.js';
import { cellOf, isNumeric } from '../row.js';
import { type Table, hasUncalculatedFormulas } from '../table.js';

// Ranks the columns that hold the same quantity.

/** A column whose heading names a parameter. */
export interface ColumnCandidate {
  readonly parameter: Parameter;
  readonly column: number;
  readonly heading: Heading;
  readonly meaning: Meaning;
  readonly hasValues: boolean;
  /** Whether it is headed only `Temp`, which may be any temperature, beside a usable `oat`. */
  readonly isBesideOat?: boolean;
}

export function findColumnCandidates(table: Table, dropouts: Dropouts): ColumnCandidate[] {
  return table.headings.flatMap((heading, column) => {
    const { meaning } = heading;
    if (!meaning) return [];
    const { parameter } = meaning;
    return { parameter, column, heading, meaning, hasValues: hasValues(table, column, dropouts) };
  });
}

/** Returns whether the sample rows have a formula, or a value that is not a dropout. */
export function hasValues(table: Table, column: number, dropouts: Dropouts): boolean {
  const isValue = (cell: string): boolean =>
    isNumeric(cell) && !dropouts.has(cell, readNumber(cell));
  return (
    table.sample.some((row) => isValue(cellOf(row, column).trim())) ||
    hasUncalculatedFormulas(table, column)
  );
}

/** Returns the best column for each parameter. In a tie, the first column wins. */
export function pickBestColumns(candidates: readonly ColumnCandidate[]): Map<Key, ColumnCandidate> {
  const best = new Map<Key, ColumnCandidate>();
  for (const candidate of candidates) {
    const earlier = best.get(candidate.parameter.key);
    if (!earlier || isBetter(candidate, earlier)) best.set(candidate.parameter.key, candidate);
  }
  return best;
}

/** The tests that count against a column, with the most serious first. */
const DRAWBACKS: readonly ((candidate: ColumnCandidate) => boolean)[] = [
  ({ hasValues }) => !hasValues,
  ({ meaning }) => meaning.isAmbiguous,
  // A radiosonde's plain "Alt" usually comes from its GPS.
  ({ parameter, heading }) =>
    parameter.key === 'geopotentialAltitude' && !/geo.?p|gp.?[hm]|hght/i.test(heading.text),
  ({ isBesideOat = false }) => isBesideOat,
  ({ parameter, meaning }) => parameter.kind !== 'none' && meaning.unit === undefined,
  ({ meaning }) => meaning.caveat !== undefined,
  ({ meaning }) => !meaning.isProgramName,
];

function isBetter(candidate: ColumnCandidate, other: ColumnCandidate): boolean {
  return (
    DRAWBACKS.find((hasDrawback) => hasDrawback(candidate) !== hasDrawback(other))?.(other) ?? false
  );
}
