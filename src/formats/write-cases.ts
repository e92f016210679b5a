import { MANUAL_PARAMETERS, PARAMETERS, type Units } from '../core/parameters.js';
import type { Solution } from '../core/solver/solution.js';
import type { Case } from '../core/sweep.js';
import { toUnit } from '../core/units.js';
import { type Chunk, gathered } from '../io/chunks.js';
import { headingOf } from '../table/heading.js';
import { InputError } from '../text/input-error.js';
import { remarksOn } from '../text/sentences.js';
import { grouped } from '../text/wording.js';
import { CsvWriter } from './csv.js';
import { LATEST_TIME } from './getdata/cmp3-format.js';
import { cmp3Blocks } from './getdata/cmp3-writer.js';
import { lis1Lines } from './getdata/lis1-writer.js';
import type { Frame } from './recording.js';

/** In the order of the menu. */
export const PLOT_FORMATS = ['cmp3', 'lis1', 'csv'] as const;
export type PlotFormat = (typeof PLOT_FORMATS)[number];

export function checkFits(format: PlotFormat, count: number): void {
  if (format === 'csv' || count <= LATEST_TIME) return;
  const limit = `${format} holds at most ${grouped(LATEST_TIME)} cases, and this is ${grouped(count)}`;
  throw new InputError('invalid-sweep', `${limit}. Use --format csv.`);
}

/** A set of cases as the contents of a plot file. */
export function plotFileChunks(
  cases: Iterable<Case>,
  format: PlotFormat,
  units: Units,
  setNumber: number,
): Iterable<Chunk> {
  if (format === 'csv') return csvChunks(cases, units);
  const header = {
    title: `AeroFcn multiple case set ${setNumber}`,
    channels: MANUAL_PARAMETERS.map(({ name, key }) => ({ name, unit: units[key].name })),
  };
  const frames = framesOf(cases, units);
  return format === 'cmp3' ? cmp3Blocks(header, frames) : gathered(lis1Lines(header, frames));
}

function* framesOf(cases: Iterable<Case>, units: Units): Generator<Frame> {
  for (const { number, solution } of cases) {
    if (!solution) continue;
    yield {
      time: number,
      values: MANUAL_PARAMETERS.map(({ key }) => toUnit(solution[key] ?? NaN, units[key])),
    };
  }
}

function* csvChunks(cases: Iterable<Case>, units: Units): Generator<string> {
  const csv = new CsvWriter();
  const columns = PARAMETERS.map(({ key, name }) => ({ key, name, unit: units[key] }));
  csv.row([...columns.map(({ name, unit }) => headingOf(name, unit.name)), 'note']);

  for (const { givens, solution, outcome } of cases) {
    const known: Partial<Solution> =
      solution ?? Object.fromEntries(givens.map(({ parameter, value }) => [parameter.key, value]));
    for (const { key, unit } of columns) csv.number(toUnit(known[key] ?? NaN, unit));
    csv.text(remarksOn(outcome, units).join(' '));
    csv.endRow();
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}
