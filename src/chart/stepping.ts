/**
 * A swept column takes at least this many steps, on average, before it restarts. A column that
 * takes fewer is only oscillating.
 */
const MIN_STEPS_PER_RUN = 2;

/**
 * Checks whether a column changes by a constant step per unit of time, as a swept parameter does.
 * The column may have gaps. It may also restart, as the inner parameter of a nested sweep does.
 *
 * @returns The indexes at which the column restarts, or undefined if it is not evenly stepped.
 */
export function findSweepRestarts(
  values: readonly number[],
  times: readonly number[],
  precision: number,
): number[] | undefined {
  const known = [...values.keys()].filter((row) => Number.isFinite(values[row]));
  const valueAt = (row: number): number => values[row] as number;
  const slope = (from: number, to: number): number =>
    (valueAt(to) - valueAt(from)) / ((times[to] as number) - (times[from] as number));

  const moves = known
    .slice(1)
    .map((row, index) => Math.sign(valueAt(row) - valueAt(known[index] as number)));
  const direction = Math.sign(moves.reduce((sum, move) => sum + move, 0));
  const runs: number[][] = [];
  for (const [index, row] of known.entries()) {
    if (index === 0 || moves[index - 1] === -direction) runs.push([]);
    runs.at(-1)?.push(row);
  }
  if (direction === 0 || (runs.length > 1 && moves.length < MIN_STEPS_PER_RUN * runs.length)) {
    return undefined;
  }

  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best));
  const step = slope(longest[0] as number, longest.at(-1) as number);
  const size = known.reduce((most, row) => Math.max(most, Math.abs(valueAt(row))), 0);
  // The two ends of a run and the point between them may each be wrong by the file's precision.
  const tolerance = 4 * Math.max(precision, 1e-12) * size;
  const isEven = runs.every(([start = 0, ...rest]) =>
    rest.every((row) => {
      const elapsed = (times[row] as number) - (times[start] as number);
      return Math.abs(valueAt(row) - valueAt(start) - step * elapsed) <= tolerance;
    }),
  );
  const moved = Math.abs(valueAt(longest.at(-1) as number) - valueAt(longest[0] as number));
  return isEven && moved > tolerance ? runs.slice(1).map(([start = 0]) => start) : undefined;
}

/**
 * Returns whether a column changes at these indexes and nowhere else, as the outer parameter of a
 * nested sweep does.
 */
export function changesOnlyAt(values: readonly number[], rows: readonly number[]): boolean {
  const starts = new Set(rows);
  let before = NaN;
  for (const [row, value] of values.entries()) {
    if (Number.isNaN(value)) continue;
    if (!Number.isNaN(before) && (value !== before) !== starts.has(row)) return false;
    before = value;
  }
  return rows.length > 0 && !Number.isNaN(before);
}
