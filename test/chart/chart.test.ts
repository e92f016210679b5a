import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ChartBuilder } from '../../src/chart/builder.js';
import { layOut } from '../../src/chart/layout.js';
import { findSweepRestarts } from '../../src/chart/stepping.js';
import { renderSvgChart } from '../../src/chart/svg.js';
import { renderTerminalChart } from '../../src/chart/terminal.js';
import { runs } from '../support/reference.js';

const variable = (name, unit = 'kt') => ({ name, label: name, noun: name, unit });

function chartOf(rows, { ys = [variable('y')], family = undefined, isLog = false } = {}) {
  const builder = new ChartBuilder({ x: variable('x', 'ft'), ys, family, isLog });
  for (const [x, values, member] of rows) builder.add(x, [values].flat(), member);
  return builder.finish([], '');
}
const ticksOf = (chart) =>
  layOut(
    chart,
    () => 8,
    () => 8,
  ).panels[0].y.ticks.map(({ label }) => label);

describe('the layout', () => {
  test('has round ticks that enclose the values', () => {
    expect(
      ticksOf(
        chartOf([
          [0, 0.13],
          [1, 0.68],
        ]),
      ),
    ).toEqual(['0.1', '0.2', '0.3', '0.4', '0.5', '0.6', '0.7']);
  });

  test('has powers of ten on a logarithmic axis, which refuses zero', () => {
    expect(
      ticksOf(
        chartOf(
          [
            [0, 2e-8],
            [1, 3e-3],
          ],
          { isLog: true },
        ),
      ),
    ).toEqual(['1e-8', '1e-7', '1e-6', '1e-5', '1e-4', '1e-3', '1e-2']);
    expect(() => chartOf([[3, 0]], { isLog: true })).toThrow(
      '--log needs positive values, but y is 0 at x 3',
    );
  });

  test('centres a curve that is constant except for rounding error', () => {
    const [
      {
        runs: [points],
      },
    ] = layOut(
      chartOf([
        [0, 300],
        [1, 300 + 1e-12],
      ]),
      () => 8,
      () => 8,
    ).panels[0].curves;
    expect(points.map(({ y }) => y)).toEqual([expect.closeTo(0.5, 6), expect.closeTo(0.5, 6)]);
  });

  test('gives each unit, and each dimensionless variable, a panel', () => {
    const ys = [variable('cas'), variable('mach', ''), variable('tas'), variable('re', '')];
    expect(
      chartOf([[0, [1, 2, 3, 4]]], { ys }).panels.map(({ curves }) =>
        curves.map(({ label }) => label),
      ),
    ).toEqual([['cas', 'tas'], ['mach'], ['re']]);
  });
});

describe('a curve', () => {
  test('breaks at a missing value, and keeps its order when it doubles back', () => {
    const [{ runs: found }] = chartOf([
      [0, 0],
      [2, 1],
      [1, 2],
      [3, NaN],
      [4, 3],
    ]).panels[0].curves;
    expect(found.map((run) => run.map(({ x }) => x))).toEqual([[0, 2, 1], [4]]);
  });

  test('of a million points keeps its one-point peaks and its gap, in a small SVG', () => {
    const special = { 123_457: 50, 777_777: -50, 500_001: NaN };
    function* rows() {
      for (let x = 0; x < 1e6; x++) yield [x, special[x] ?? Math.sin(x)];
    }
    const chart = chartOf(rows());
    const [before, after, ...others] = chart.panels[0].curves[0].runs;
    expect([before.at(-1).x, after[0].x, others]).toEqual([500_000, 500_002, []]);
    expect(before).toContainEqual({ x: 123_457, y: 50 });
    expect(after).toContainEqual({ x: 777_777, y: -50 });
    expect(renderSvgChart(chart).length).toBeLessThan(100_000);
  });

  test('is sampled evenly from a family that has too many curves, and the chart says so', () => {
    const chart = chartOf(
      Array.from({ length: 200 }, (_, i) => [0, i, i]),
      { family: variable('cas') },
    );
    expect(chart.panels[0].curves.map(({ label }) => label)).toEqual(
      Array.from({ length: 50 }, (_, i) => `${4 * i} kt`),
    );
    expect(chart.subtitle).toBe('One curve in 4 of 200 is drawn');
  });

  test('is whole or absent if there are too many labels and they come back', () => {
    const rows = [0, 1, 2].flatMap((x) => Array.from({ length: 60 }, (_, i) => [x, i, `L${i}`]));
    const { panels, subtitle } = chartOf(rows, { family: variable('label') });
    expect(panels[0].curves.map(({ label, runs }) => [label, runs.flat().length])).toEqual(
      Array.from({ length: 30 }, (_, i) => [`L${2 * i}`, 3]),
    );
    expect(subtitle).toBe('One curve in 2 of 60 is drawn');
  });
});

test('a rising line runs from the lower left corner to the upper right', () => {
  const rows = renderTerminalChart(
    chartOf([
      [0, 0],
      [10, 10],
    ]),
    60,
    16,
  ).filter((line) => /[│┤]/.test(line));
  const firstDots = rows.map((line) => line.search(/[\u2801-\u28ff]/));
  expect(firstDots).toEqual(firstDots.toSorted((a, b) => b - a));
  expect(rows.at(-1)).toMatch(/^ 0 ┤[\u2801-\u28ff]/);
  expect(rows[0]).toMatch(/^10 ┤ {40,}[\u2801-\u28ff]+$/);
});

test('any values at all fit any window, with no NaN in either chart', () => {
  const number = fc.oneof(
    fc.double({ min: -1e299, max: 1e299, noNaN: true }),
    fc.integer({ min: -5, max: 5 }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(number, fc.tuple(number, number)), { minLength: 1 }),
      fc.integer({ min: 40, max: 200 }),
      fc.integer({ min: 15, max: 60 }),
      fc.boolean(),
      (rows, columns, height, isLog) => {
        const positive = rows.map(([x, ys]) => [x, ys.map((y) => Math.abs(y) || 1)]);
        const chart = chartOf(isLog ? positive : rows, {
          ys: [variable('cas'), variable('tas')],
          isLog,
        });
        const lines = renderTerminalChart(chart, columns, height);
        expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(columns);
        expect(lines.length).toBeLessThanOrEqual(height);
        expect(lines.join() + renderSvgChart(chart)).not.toMatch(/NaN|Infinity|undefined/);
      },
    ),
    runs(300),
  );
});

test.each([
  ['even', [0, 2, 4, 6], [1, 2, 3, 4], []],
  ['even across a gap in time', [0, 2, 8, 10], [1, 2, 5, 6], []],
  ['starting again', [1, 2, 3, 1, 2, 3], [1, 2, 3, 4, 5, 6], [3]],
  ['constant', [5, 5, 5, 5], [1, 2, 3, 4], undefined],
  ['curved', [0, 1, 4, 9], [1, 2, 3, 4], undefined],
  ['a staircase', [1, 1, 1, 2, 2, 2], [1, 2, 3, 4, 5, 6], undefined],
])('a column that is %s', (_, values, times, restarts) =>
  expect(findSweepRestarts(values, times, 1e-9)).toEqual(restarts),
);
