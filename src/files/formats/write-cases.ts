import { extname } from 'node:path';
import {
  type ResultColumn,
  columnUnit,
  withUncertaintyColumns,
} from '../../calculator/present/case-table.js';
import { formatThousands } from '../../calculator/present/format-number.js';
import { InputError } from '../../calculator/present/input-error.js';
import { describeReasonAndCautions } from '../../calculator/present/reason-text.js';
import { buildSweepColumns } from '../../calculator/question/sweep-columns.js';
import type { Case, Sweep } from '../../calculator/question/sweep.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { type Units, parametersOf } from '../../core/quantities/parameters.js';
import { toUnit } from '../../core/units.js';
import { type Chunk, joinIntoChunks } from '../../io/chunks.js';
import { formatHeading } from '../table/heading.js';
import { CsvWriter } from './csv.js';
import { LATEST_TIME } from './getdata/cmp3-format.js';
import { encodeCmp3 } from './getdata/cmp3-writer.js';
import { encodeLis1 } from './getdata/lis1-writer.js';
import type { Frame } from './recording.js';

// This folder reads and writes the program's own file formats. This file writes cases as CSV, or as
// cmp3 or lis1 through `getdata/`, and `read-plot-file.ts` reads them back. `log/` handles aro.dat
// and its scratch log. Days and calibrations are tables, which `read-columns.ts` reads with the
// help of `../table`.

/** The plot file formats, in the order that the menu lists them. */
export const PLOT_FORMATS = ['cmp3', 'lis1', 'csv'] as const;
export type PlotFormat = (typeof PLOT_FORMATS)[number];

export function checkCaseLimit(format: PlotFormat, count: number): void {
  if (format === 'csv' || count <= LATEST_TIME) return;
  const limit = `${format} holds at most ${formatThousands(LATEST_TIME)} cases, but this set has ${formatThousands(count)}`;
  throw new InputError('invalid-sweep', `${limit}. Use --format csv.`);
}

/**
 * Returns the format with this name. "lisl" is accepted because the scanned manual spells lis1 that
 * way.
 */
function findPlotFormat(name: string): PlotFormat | undefined {
  return PLOT_FORMATS.find((format) => format === name.toLowerCase().replace('lisl', 'lis1'));
}

/** Returns the format that matches a file's extension, if any. */
export function findFormatByExtension(path: string): PlotFormat | undefined {
  return findPlotFormat(extname(path).slice(1));
}

/**
 * Returns the parameters to write. If the user named results, these are the swept inputs and the
 * named results. Otherwise they are all the results that the format holds.
 */
export function chooseFileParameters(
  { prepared, axes }: Sweep,
  format: PlotFormat,
): readonly Parameter[] {
  const { named, results, question } = prepared;
  if (named) return [...parametersOf(axes).filter((one) => !named.includes(one)), ...named];
  // Like the files in the manual, cmp3 and lis1 omit the three parameters that describe the day.
  return format === 'csv' || !question.hasSpeed
    ? results
    : results.filter(({ category }) => category !== 'day');
}

/** Returns the contents of a plot file for a set of cases. */
export function encodePlotFile(
  sweep: Sweep,
  cases: Iterable<Case>,
  format: PlotFormat,
  setNumber: number,
): Iterable<Chunk> {
  const { prepared } = sweep;
  const { units } = prepared.setup;
  const columns = buildSweepColumns(sweep, chooseFileParameters(sweep, format));
  if (format === 'csv') {
    return encodeCsv(cases, columns, units, ({ outcome, cautions }) =>
      describeReasonAndCautions(outcome.reason, cautions, prepared.units).join(' '),
    );
  }
  const header = {
    title: `AeroFcn multiple case set ${setNumber}`,
    channels: columns.map(({ name, parameter }) => ({ name, unit: units[parameter.key].name })),
  };
  const frames = generateFrames(cases, columns, units);
  return format === 'cmp3'
    ? encodeCmp3(header, frames)
    : joinIntoChunks(encodeLis1(header, frames));
}

function* generateFrames(
  cases: Iterable<Case>,
  columns: readonly ResultColumn<Case>[],
  units: Units,
): Generator<Frame> {
  for (const current of cases) {
    if (!current.solution) continue;
    const values = columns.map(({ parameter, valueIn }) =>
      toUnit(valueIn(current) ?? NaN, units[parameter.key]),
    );
    yield { time: current.number, values };
  }
}

function* encodeCsv(
  cases: Iterable<Case>,
  columns: readonly ResultColumn<Case>[],
  units: Units,
  formatNote: (current: Case) => string,
): Generator<Buffer> {
  const csv = new CsvWriter();
  const inUnits = withUncertaintyColumns(columns).map((column) => ({
    ...column,
    unit: columnUnit(column, units),
  }));
  csv.row([...inUnits.map(({ name, unit }) => formatHeading(name, unit.name)), 'note']);
  for (const current of cases) {
    for (const { valueIn, unit } of inUnits) csv.number(toUnit(valueIn(current) ?? NaN, unit));
    csv.text(formatNote(current));
    csv.endRow();
    if (csv.isFull) yield csv.take();
  }
  yield csv.take();
}
