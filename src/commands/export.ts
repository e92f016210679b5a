import { type NamedParameter, readParameter } from '../calculator/parse/read-parameter.js';
import { formatCautionLine } from '../calculator/present/caution-text.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { quoteText } from '../calculator/present/printable.js';
import { describeAssumedUnits } from '../files/formats/assumed-lis1-units.js';
import { type ExportedColumn, formatColumnsCsv } from '../files/formats/export-columns.js';
import { formatRecordingCsv, formatTableCsv } from '../files/formats/export-csv.js';
import { readPlotFile } from '../files/formats/read-plot-file.js';
import { findNamedColumn, isReferredTo } from '../files/table/columns/references.js';
import { type ColumnOptions, TableColumns } from '../files/table/columns/table-columns.js';
import { type Heading, formatHeading, isRecognised } from '../files/table/heading.js';
import { describeSkippedLines } from '../files/table/row-filter.js';
import { reportFirstMisfit } from '../files/table/table.js';
import { MEASURED_FIELDS, findCardField } from '../flight/calibrate/card-request.js';
import type { InputFile } from '../io/input.js';
import { Destination } from './destination.js';
import { EXIT } from './exit-codes.js';
import { type Invocation, withInput } from './host.js';
import { readUnits, readTableOptions } from './read-options.js';

export function run(invocation: Invocation): Promise<number> {
  return withInput(invocation, (input) => exportFile(input, invocation));
}

async function exportFile(input: InputFile, invocation: Invocation): Promise<number> {
  const { flags, host } = invocation;
  const { tell } = host;
  const destination = new Destination(invocation, input);
  const options = {
    ...readTableOptions(flags),
    units: readUnits(flags, host.menu?.setup.units),
    tell,
  };
  const words = invocation.operands.slice(1);
  await (words.length > 0
    ? exportColumns(input, words, options, destination)
    : exportAllColumns(input, options, destination));
  return EXIT.solved;
}

async function exportAllColumns(
  input: InputFile,
  options: ColumnOptions,
  destination: Destination,
): Promise<void> {
  const { tell } = destination.host;
  const file = await readPlotFile(input, options.units, options);
  if ('frames' in file) {
    await destination.write(formatRecordingCsv(file));
    if (file.hasAssumedUnits) tell(...describeAssumedUnits(input.name, file.channels));
    return;
  }
  await destination.write(
    formatTableCsv({ ...file, rows: reportFirstMisfit(file, tell) }, options.mark),
  );
  const { headings, skipped } = file;
  const renamings = skipped.renamedAt.flatMap((line, column) =>
    formatCautionLine(
      `Line ${line} gives the column ${quoteText(headings[column]?.text.trim() ?? '')} a different heading.`,
    ),
  );
  tell(...describeSkippedLines(skipped), ...renamings);
}

async function exportColumns(
  input: InputFile,
  words: readonly string[],
  options: ColumnOptions,
  destination: Destination,
): Promise<void> {
  const named = words.map(readNamedColumn);
  const duplicate = named.find(
    ({ name }, index) => named.findIndex((one) => one.name === name) < index,
  );
  if (duplicate) refuseInput(`${duplicate.name} is named twice. Choose one column for it.`);
  const isRequested = (heading: Heading): boolean =>
    named.some(({ text }) => isReferredTo(heading, text));
  const file = await readPlotFile(input, options.units, {
    ...options,
    isKnown: (heading) => isRecognised(heading) || isRequested(heading),
    isUsable: (headings) =>
      named.every(({ text }) => headings.some((heading) => isReferredTo(heading, text))),
  });
  if ('frames' in file) {
    refuseInput(
      'Columns cannot be selected from a plot file. Export the whole file to CSV first, then select columns from the CSV file.',
    );
  }
  const columns = new TableColumns(file, options);
  const exported = named.map(({ name, text, measure }): ExportedColumn => {
    if (measure) return columns.referredTo({ ...measure, text });
    const { column, unit } = findNamedColumn(text, file.headings);
    return { column, name: formatHeading(name, unit ?? file.headings[column]?.unit ?? '') };
  });
  await destination.write(formatColumnsCsv(file, exported, options));
  destination.host.tell(...describeSkippedLines(file.skipped));
}

/**
 * Reads a column reference such as `ps=@P1:hPa`, or a test card field such as `track=@TRK`. The
 * result has a `measure` only if the column holds a parameter or a speed.
 */
function readNamedColumn(word: string): {
  name: string;
  text: string;
  measure: NamedParameter | undefined;
} {
  const [typed = '', text] = word.split(/=@(.*)/s);
  if (text === undefined) {
    refuseInput(
      `${quoteText(word)} names no column. After the file name, write each column as NAME=@COLUMN[:UNIT], such as ps=@P1:hPa.`,
    );
  }
  const field = findCardField(typed);
  const parameter = field && MEASURED_FIELDS[field];
  if (field) {
    return { name: field, text, measure: parameter && { parameter, impliedUnit: undefined } };
  }
  const measure = readParameter(typed);
  return { name: measure.parameter.name, text, measure };
}
