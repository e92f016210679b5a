import { describe, expect, test } from 'vitest';
import { RunningStatistics } from '../../src/core/statistics.js';

function accumulate(values) {
  const statistics = new RunningStatistics();
  values.forEach((value, index) => statistics.add(value, index));
  return statistics;
}

describe('running statistics', () => {
  // The deviations from 10 are -6, -3, 3 and 6, so the sample variance is 90 / 3.
  test.each([0, 1e9])('keep their accuracy on top of %d', (base) => {
    const { count, mean, standardDeviation } = accumulate([4, 7, 13, 16].map((x) => base + x));
    expect([count, mean - base]).toEqual([4, 10]);
    expect(standardDeviation).toBeCloseTo(Math.sqrt(30), 6);
  });

  test('locate the first occurrence of each extreme', () => {
    expect(accumulate([0, -2, 5, -2, 5, 1])).toMatchObject({
      first: 0,
      last: 5,
      min: -2,
      minAt: 1,
      max: 5,
      maxAt: 2,
    });
  });

  test('treat a value that varies only by rounding as constant', () => {
    const statistics = accumulate([0.3, 0.1 + 0.2, 0.7 - 0.4]);
    expect([statistics.minAt, statistics.maxAt, statistics.standardDeviation]).toEqual([0, 0, 0]);
  });

  test('have no standard deviation for one value, and no mean for none', () => {
    expect([accumulate([3]).standardDeviation, accumulate([]).mean]).toEqual([NaN, NaN]);
  });
});
