/**
 * A column counts as linearly dependent if, after the earlier columns are projected out, its norm
 * is less than this fraction of the largest column's norm.
 */
const RANK_TOLERANCE = 1e-9;

/**
 * Returns the coefficients x that minimise ‖columns × x − target‖, or undefined if the columns are
 * linearly dependent. It uses QR factorisation by modified Gram–Schmidt, which keeps twice as many
 * digits as the normal equations would.
 */
export function leastSquares(
  columns: readonly (readonly number[])[],
  target: readonly number[],
): number[] | undefined {
  const largest = Math.max(...columns.map((column) => Math.sqrt(dot(column, column))));
  let rest = [...columns, target];
  // Each entry is one row of the upper triangular factor R, followed by that row of Qᵀ × target.
  const triangle: number[][] = [];
  while (rest.length > 1) {
    const [column = [], ...later] = rest;
    const length = Math.sqrt(dot(column, column));
    if (!(length > RANK_TOLERANCE * largest)) return undefined;
    const unit = column.map((value) => value / length);
    const projections = later.map((other) => dot(unit, other));
    triangle.push([length, ...projections]);
    rest = later.map((other, index) =>
      other.map((value, row) => value - (projections[index] as number) * (unit[row] as number)),
    );
  }
  return triangle.reduceRight<number[]>(
    (later, [diagonal = NaN, ...row]) => [
      ((row.at(-1) as number) - dot(later, row)) / diagonal,
      ...later,
    ],
    [],
  );
}

/** Returns the dot product. Any elements of `other` beyond the length of `one` are ignored. */
function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, index) => sum + value * (other[index] as number), 0);
}
