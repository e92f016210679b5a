import { refuseInput, ignoreInputError } from '../../calculator/present/input-error.js';
import { formatQuantity, describeAssumedDay } from '../../calculator/present/phrases.js';
import { formatList } from '../../calculator/present/prose.js';
import { formatNotice } from '../../calculator/present/notice.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import { CellReader, type Column, type NumberOptions } from '../../files/table/cell-reader.js';
import { checkAssumedUnits } from '../../files/table/columns/assumed-units.js';
import { describeSources } from '../../files/table/columns/describe-source.js';
import { pickBestColumns } from '../../files/table/columns/ranking.js';
import { MissingColumnError } from '../../files/table/columns/references.js';
import { TableColumns, openColumns } from '../../files/table/columns/table-columns.js';
import { MAX_TITLE_LINES } from '../../files/table/header-candidates.js';
import { type Heading, formatColumnList, isRecognised } from '../../files/table/heading.js';
import type { TableOptions } from '../../files/table/layout.js';
import type { Table } from '../../files/table/table.js';
import { detectEncoding, isZip } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import type { InputFile } from '../../io/input.js';
import { adviseOnAirspeed } from './plan-advice.js';
import { type BatchPlan, createPlan } from './plan.js';
import { LogReducer, type RowOptions } from './reducer.js';
import { type BatchRequest, isAskedFor } from './request.js';

export interface BatchOptions
  extends NumberOptions, RowOptions, Pick<TableOptions, 'sheet' | 'headerLine' | 'tell'> {
  /** Whether the results go into a readable table, which always has decimal points. */
  readonly isReadable?: boolean;
}

// This folder solves a flight log row by row. choose-columns.ts and plan.ts make a plan from the
// headings and the command line. reducer.ts then solves each row with the plan's prepared question.
// Meanwhile, cross-check.ts and column-monitors.ts examine the values for mistakes that the
// headings cannot reveal.

/** Finds the table and its input columns. Returns the reducer and a report of what was found. */
export async function openBatch(
  input: InputFile,
  request: BatchRequest,
  setup: Setup,
  options: BatchOptions,
): Promise<{ reducer: LogReducer; report: string[] }> {
  const columns = await openLog(input, request, setup, options, request.references.length > 0);
  const { table, notes } = columns;
  const plan = createPlan(columns, request, setup);
  const cells = new CellReader(table, options, plan.sources);
  const notices = [...checkAssumedUnits(plan.sources, table, cells), ...plan.notices];
  const report = [
    detectEncoding(input) === 'Windows-1252' &&
      !isZip(input) &&
      'The file is not UTF-8, so it is read as Windows-1252.',
    table.headerLine > 1 && `The header is in line ${table.headerLine}.`,
    table.headerLine === 0 && 'The file has no header.',
    ...notes,
    describeInputs(plan, table, setup),
    ...notices.map(formatNotice),
    plan.unused.length > 0 &&
      `Not used: ${formatColumnList(plan.unused)}. To choose other columns, use --given or name=@Column.`,
    !plan.prepared.question.hasSpeed && adviseOnAirspeed(table.headings),
    cells.marks.forOutput === ',' &&
      !options.isReadable &&
      'Results have a decimal comma. For a decimal point, add --decimal point.',
  ].filter((line) => line !== false);
  return {
    reducer: new LogReducer(table, plan, cells, setup, options),
    report,
  };
}

/** Opens a log and returns what the user needs in order to pick its columns interactively. */
export async function surveyLog(
  input: InputFile,
  request: BatchRequest,
  setup: Setup,
  options: BatchOptions,
): Promise<LogSurvey> {
  const columns = await openLog(input, request, setup, options, true);
  const defaults = ignoreInputError(() =>
    createPlan(columns, { ...request, named: undefined, uncertain: [] }, setup),
  )?.sources;
  // If the columns do not form a complete question, the recognised ones are still the best
  // defaults.
  const known = [...pickBestColumns(columns.candidates).values()].filter(
    ({ meaning }) => !meaning.isAmbiguous,
  );
  return {
    columns,
    defaults: defaults ?? known,
    stated: parametersOf([...request.constants, ...request.references]),
  };
}

/** @param acceptsAnyHeader Whether to accept a header that names no parameter. */
async function openLog(
  input: InputFile,
  request: BatchRequest,
  { units }: Setup,
  options: BatchOptions,
  acceptsAnyHeader: boolean,
): Promise<TableColumns> {
  const isKnown = (heading: Heading): boolean =>
    isRecognised(heading) || isAskedFor(heading, request);
  const columns = await openColumns(
    input,
    { ...options, units, isKnown, acceptsAnyHeader, keepsLabelledRows: true },
    'a table. Save it as CSV',
  );
  if (columns) return columns;
  const { message } = cannot(
    'read',
    input.name,
    `no header in its first ${MAX_TITLE_LINES} lines has a recognised air-data heading`,
  );
  if (acceptsAnyHeader) {
    refuseInput(
      `${message} If it has columns of numbers, give the line number of their headings with --header.`,
    );
  }
  throw new MissingColumnError(
    message,
    'Add a header line such as "hp (ft),cas (kt)", or choose columns by name (hp=@Altitude:ft) or by number (hp=@3:ft).',
  );
}

function describeInputs(
  { sources, constants, prepared }: BatchPlan,
  table: Table,
  setup: Setup,
): string {
  const { question } = prepared;
  const uses = [
    ...describeSources(sources, table),
    ...constants.map(
      ({ parameter, value }) =>
        `${parameter.name} = ${formatQuantity(value, prepared.units[parameter.key])}`,
    ),
  ];
  const day =
    question.findsDay || question.hasOffset || question.air === 'tunnel' || prepared.ignoresAltitude
      ? ''
      : `, on ${describeAssumedDay(setup, setup.units) ?? 'a standard day'}`;
  return `Using ${formatList(uses)}${day}${question.hasSpeed ? '' : ', with no airspeed'}.`;
}

/** A table whose columns the user is about to pick. */
export interface LogSurvey {
  readonly columns: TableColumns;
  /** The columns that would be used by default. */
  readonly defaults: readonly Pick<Column, 'parameter' | 'column'>[];
  /** The parameters that the command line already supplies. */
  readonly stated: readonly Parameter[];
}
