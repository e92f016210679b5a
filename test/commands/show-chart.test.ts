import { expect, test } from 'vitest';
import { showChart } from '../../src/commands/show-chart.js';

const variable = { name: 'x', label: 'X', noun: 'x', unit: '' };
const curves = [{ label: 'y', style: 0, runs: [[0.1, 0.9].map((x) => ({ x, y: x }))] }];
const CHART = {
  title: 'Title',
  subtitle: '',
  x: variable,
  yRange: [0.05, 0.95],
  panels: [{ variables: [variable], curves }],
};

async function countChartRows(reportRows) {
  const printed = [];
  const host = {
    isTerminal: true,
    size: { columns: 80, rows: 24 },
    tell() {},
    print: (lines) => printed.push(...lines),
  };
  await showChart(CHART, { host }, Array(reportRows).fill('Caution: text'));
  return printed.length;
}

test.each([
  [0, 23],
  [3, 20],
  [50, 15],
])('a report of %i rows leaves %i rows for a chart in a terminal', async (reportRows, rows) => {
  expect(await countChartRows(reportRows)).toBe(rows);
});
