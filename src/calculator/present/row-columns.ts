// Lines up the rows of a case that has uncertainties, whose widths differ from row to row.

/** The parts of `250.0 ± 2.0 (knots)`. Each of the last two is empty, or starts with a space. */
export interface ValueParts {
  readonly value: string;
  readonly plusMinus: string;
  readonly unit: string;
}

interface RowParts {
  readonly label: string;
  readonly first: ValueParts;
  /** The same value in a second unit. */
  readonly second: ValueParts | undefined;
}

/**
 * Returns the rows with each part in a column, or undefined if they do not fit in the width. If room
 * is short, the column of uncertainties is narrowed, and then the column of values. A long number
 * in a row with one unit then runs past its column, into the free space on its right.
 */
export function alignRowParts(rows: readonly RowParts[], width: number): string[] | undefined {
  const measure = (part: keyof ValueParts): { widest: number; narrowest: number } => ({
    widest: findWidth(rows, ({ first }) => first[part]),
    narrowest: findWidth(rows, ({ first, second }) => second && first[part]),
  });
  const [value, plusMinus] = [measure('value'), measure('plusMinus')];
  let [valueWidth, plusMinusWidth] = [value.widest, plusMinus.widest];
  for (;;) {
    const lines = padRows(rows, valueWidth, plusMinusWidth);
    if (lines.every(({ length }) => length <= width)) return lines;
    if (plusMinusWidth > plusMinus.narrowest) plusMinusWidth--;
    else if (valueWidth > value.narrowest) valueWidth--;
    else return undefined;
  }
}

function padRows(rows: readonly RowParts[], valueWidth: number, plusMinusWidth: number): string[] {
  const labelWidth = findWidth(rows, ({ label }) => label);
  const unitWidth = findWidth(rows, ({ first, second }) => second && first.unit);
  const secondValueWidth = findWidth(rows, ({ second }) => second?.value);
  const secondPlusMinusWidth = findWidth(rows, ({ second }) => second?.plusMinus);
  return rows.map(({ label, first, second }) => {
    const columns = [
      `${label.padEnd(labelWidth)} = ${first.value.padStart(valueWidth)}`,
      first.plusMinus.padEnd(plusMinusWidth),
      first.unit.padEnd(unitWidth),
    ];
    if (second) {
      columns.push(
        ` = ${second.value.padStart(secondValueWidth)}`,
        second.plusMinus.padEnd(secondPlusMinusWidth),
        second.unit,
      );
    }
    return columns.join('').trimEnd();
  });
}

/** Returns the length of the longest of one part of the rows. */
function findWidth(
  rows: readonly RowParts[],
  partOf: (row: RowParts) => string | undefined,
): number {
  return Math.max(0, ...rows.map((row) => partOf(row)?.length ?? 0));
}
