import { extname } from 'node:path';
import type { Parameter } from '../core/quantities/definition.js';
import { MANUAL_PARAMETERS, PARAMETERS, type Units } from '../core/quantities/parameters.js';
import { toUnit } from '../core/units.js';
import { type Chunk, gathered } from '../io/chunks.js';
import { grouped } from '../present/format-number.js';
import { InputError } from '../present/input-error.js';
import { remarksOn } from '../present/reason-text.js';
import type { Case, Sweep } from '../question/sweep.js';
import { headingOf } from '../table/heading.js';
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

/** The manual's scan spells lis1 as "lisl". */
export function formatNamed(name: string): PlotFormat | undefined {
  return PLOT_FORMATS.find((format) => format === name.toLowerCase().replace('lisl', 'lis1'));
}

/** The format that a file's ending names, if it names one. */
export function formatOfName(path: string): PlotFormat | undefined {
  return formatNamed(extname(path).slice(1));
}

/** GetData's formats hold only the manual's parameters, as its own files did, and the readings. */
export function columnsOf(
  { prepared: { question, results } }: Sweep,
  format: PlotFormat,
): Parameter[] {
  if (format === 'csv' || !question.hasSpeed) return [...results];
  return results.filter((one) => MANUAL_PARAMETERS.includes(one) || !PARAMETERS.includes(one));
}

/** A set of cases as the contents of a plot file. */
export function plotFileChunks(
  sweep: Sweep,
  cases: Iterable<Case>,
  format: PlotFormat,
  parameters: readonly Parameter[],
  setNumber: number,
): Iterable<Chunk> {
  const { units } = sweep.prepared.setup;
  if (format === 'csv') return csvChunks(sweep, cases, parameters, units);
  const header = {
    title: `AeroFcn multiple case set ${setNumber}`,
    channels: parameters.map(({ name, key }) => ({ name, unit: units[key].name })),
  };
  const frames = framesOf(cases, parameters, units);
  return format === 'cmp3' ? cmp3Blocks(header, frames) : gathered(lis1Lines(header, frames));
}

function* framesOf(
  cases: Iterable<Case>,
  parameters: readonly Parameter[],
  units: Units,
): Generator<Frame> {
  for (const { number, solution } of cases) {
    if (!solution) continue;
    yield {
      time: number,
      values: parameters.map(({ key }) => toUnit(solution[key] ?? NaN, units[key])),
    };
  }
}

function* csvChunks(
  sweep: Sweep,
  cases: Iterable<Case>,
  parameters: readonly Parameter[],
  units: Units,
): Generator<Buffer> {
  const csv = new CsvWriter();
  const columns = parameters.map(({ key, name }) => ({ key, name, unit: units[key] }));
  csv.row([...columns.map(({ name, unit }) => headingOf(name, unit.name)), 'note']);

  for (const current of cases) {
    const known = sweep.knownOf(current);
    for (const { key, unit } of columns) csv.number(toUnit(known[key] ?? NaN, unit));
    csv.text(remarksOn(current.outcome.reason, current.cautions, sweep.prepared.units).join(' '));
    csv.endRow();
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}
