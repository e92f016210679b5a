/** A column of which less than this share is left, once the earlier ones are taken out, adds nothing to them. */
const RANK_TOLERANCE = 1e-9;

/**
 * The factors by which the columns best add up to the target, by modified Gram–Schmidt, which keeps
 * twice the digits that the normal equations would. Undefined if the columns are not independent.
 */
export function leastSquares(
  columns: readonly (readonly number[])[],
  target: readonly number[],
): number[] | undefined {
  const largest = Math.max(...columns.map((column) => Math.sqrt(dot(column, column))));
  let rest = [...columns, target];
  // Row by row, the upper triangle R of QR, with Qᵀ × target as its last entry.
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

/** Over the length of the first. */
function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, index) => sum + value * (other[index] as number), 0);
}
