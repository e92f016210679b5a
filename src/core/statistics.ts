/** Returns the mean, or NaN if there are no values. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Returns the sample standard deviation, with n − 1 in the denominator. */
export function standardDeviation(values: readonly number[]): number {
  const average = mean(values);
  return Math.sqrt(
    values.reduce((sum, value) => sum + (value - average) ** 2, 0) / (values.length - 1),
  );
}

/** Returns the minimum and maximum. Unlike `Math.min(...values)`, it accepts very long arrays. */
export function minAndMax(values: readonly number[]): [least: number, most: number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}

/**
 * Returns the median, or NaN if there are no values. An even count gives the upper middle value.
 */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * Values that differ by less than this fraction count as equal, because the solver's rounding can
 * make a constant quantity vary in its last digits.
 */
const ROUNDING = 1e-12;

/**
 * Accumulates the statistics of a series in one pass and constant memory. Each value comes with its
 * location, such as a row of a log.
 */
export class RunningStatistics<Location> {
  count = 0;
  mean = NaN;
  min = NaN;
  max = NaN;
  first: Location | undefined;
  last: Location | undefined;
  /** Where the minimum first occurs. */
  minAt: Location | undefined;
  /** Where the maximum first occurs. */
  maxAt: Location | undefined;
  private sumOfSquaredDeviations = 0;

  /**
   * Uses the update of B. P. Welford (Technometrics 4, 1962). Unlike a sum of squares, it stays
   * accurate when the spread is small compared with the mean.
   */
  add(value: number, location: Location): void {
    this.last = location;
    if (++this.count === 1) {
      this.mean = this.min = this.max = value;
      this.first = this.minAt = this.maxAt = location;
      return;
    }
    const deviation = value - this.mean;
    this.mean += deviation / this.count;
    this.sumOfSquaredDeviations += deviation * (value - this.mean);

    const tolerance = ROUNDING * Math.abs(value);
    if (value < this.min - tolerance) {
      this.min = value;
      this.minAt = location;
    } else if (value > this.max + tolerance) {
      this.max = value;
      this.maxAt = location;
    }
  }

  /** The sample standard deviation, or NaN if there are fewer than two values. */
  get standardDeviation(): number {
    if (this.count < 2) return NaN;
    return this.min === this.max ? 0 : Math.sqrt(this.sumOfSquaredDeviations / (this.count - 1));
  }
}
