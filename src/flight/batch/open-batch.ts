import { brief } from '../../calculator/present/format-number.js';
import { refuseInput, unlessRefused } from '../../calculator/present/input-error.js';
import { amount, assumedDayText } from '../../calculator/present/mention.js';
import { quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import { remarkLine } from '../../calculator/present/remark.js';
import type { Prepare } from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { parametersOf } from '../../core/quantities/parameters.js';
import { CellReader, type Column, type NumberOptions } from '../../files/table/cell-reader.js';
import { assumedUnitRemarks } from '../../files/table/columns/bare-units.js';
import { bestOffers } from '../../files/table/columns/ranking.js';
import { ColumnMissing } from '../../files/table/columns/references.js';
import { TableColumns, openColumns } from '../../files/table/columns/table-columns.js';
import { MOST_TITLE_LINES } from '../../files/table/headers-over.js';
import { type Heading, columnList, isRecognised } from '../../files/table/heading.js';
import type { TableOptions } from '../../files/table/layout.js';
import { encodingOf, isZip } from '../../io/decode.js';
import { cannot } from '../../io/file-error.js';
import type { Input } from '../../io/input.js';
import { type Plan, airspeedAdvice, planOf } from './plan.js';
import { Reducer } from './reducer.js';
import { type Request, isAskedFor } from './request.js';

export interface BatchOptions
  extends NumberOptions, Pick<TableOptions, 'sheet' | 'headerLine' | 'tell'> {
  /** Whether an empty cell takes the last value above it. */
  readonly holds?: boolean | undefined;
  readonly prepare?: Prepare | undefined;
}

// A flight log, row by row. The headings and the command line make a plan (choose-columns.ts and
// plan.ts), the reducer solves each row through its prepared question, and the cross-check and the
// signs watch the columns for what a heading cannot show.

/** Finds the table and its givens, and says what it found. */
export async function openBatch(
  input: Input,
  request: Request,
  setup: Setup,
  options: BatchOptions,
): Promise<{ reducer: Reducer; report: string[] }> {
  const columns = await openLog(input, request, setup, options, request.references.length > 0);
  const { table, notes } = columns;
  const plan = planOf(columns, request, setup, options.prepare);
  const cells = new CellReader(table, options, plan.sources);
  const remarks = [...assumedUnitRemarks(plan.sources, table, cells), ...plan.remarks];
  const report = [
    encodingOf(input) === 'Windows-1252' &&
      !isZip(input) &&
      'The file is not UTF-8, so it is read as Windows-1252.',
    table.headerLine > 1 && `The header is in line ${table.headerLine}.`,
    table.headerLine === 0 && 'The file has no header.',
    ...notes,
    usesText(plan, setup),
    ...remarks.map(remarkLine),
    plan.unused.length > 0 &&
      `Not used: ${columnList(plan.unused)}. To choose other columns, use --given or name=@Column.`,
    !plan.prepared.question.hasSpeed && airspeedAdvice(table.headings),
    cells.marks.forOutput === ',' &&
      'Results have a decimal comma. For a decimal point, add --decimal point.',
  ].filter((line) => line !== false);
  return { reducer: new Reducer(table, plan, cells, setup, options.holds ?? false), report };
}

/** What someone needs to know of a log in order to pick its columns. */
export async function surveyed(
  input: Input,
  request: Request,
  setup: Setup,
  options: BatchOptions,
): Promise<Picking> {
  const columns = await openLog(input, request, setup, options, true);
  const ours = unlessRefused(() =>
    planOf(columns, { ...request, named: undefined, uncertain: [] }, setup, options.prepare),
  )?.sources;
  // Where the columns make no whole question, those that we know are still our best guess.
  const known = [...bestOffers(columns.offers).values()].filter(
    ({ meaning }) => !meaning.isAmbiguous,
  );
  return {
    columns,
    ours: ours ?? known,
    stated: parametersOf([...request.constants, ...request.references]),
  };
}

/** @param takesAny Whether a header will do that names no parameter. */
async function openLog(
  input: Input,
  request: Request,
  { units }: Setup,
  options: BatchOptions,
  takesAny: boolean,
): Promise<TableColumns> {
  const isKnown = (heading: Heading): boolean =>
    isRecognised(heading) || isAskedFor(heading, request);
  const columns = await openColumns(
    input,
    { ...options, units, isKnown, takesAny },
    'a table. Save it as CSV',
  );
  if (columns) return columns;
  const { message } = cannot(
    'read',
    input.name,
    `no header in its first ${MOST_TITLE_LINES} lines names a parameter`,
  );
  if (takesAny) {
    refuseInput(
      `${message} If it has columns of numbers, give the line number of their headings with --header.`,
    );
  }
  throw new ColumnMissing(
    message,
    'Add a header line such as "hp (ft),cas (kt)", or choose columns by name (hp=@Altitude:ft) or by number (hp=@3:ft).',
  );
}

/** `hp from "Alt" in ft`. */
export function sourceText({ parameter, heading, unit, isAssumed, factor }: Column): string {
  const scaled = `${factor === undefined ? '' : brief(factor)} ${unit.name}`.trim();
  const inUnit = scaled === '' || (isAssumed && parameter.unitOfBare) ? '' : ` in ${scaled}`;
  return `${parameter.name} from ${quoted(heading.text.trim())}${inUnit}`;
}

function usesText({ sources, constants, prepared }: Plan, setup: Setup): string {
  const { question } = prepared;
  const uses = [
    ...sources.map(sourceText),
    ...constants.map(
      ({ parameter, value }) =>
        `${parameter.name} = ${amount(value, prepared.units[parameter.key])}`,
    ),
  ];
  const day =
    question.findsDay || question.hasOffset || question.air === 'tunnel' || prepared.ignoresAltitude
      ? ''
      : `, on ${assumedDayText(setup, setup.units) ?? 'a standard day'}`;
  return `Using ${listed(uses)}${day}${question.hasSpeed ? '' : ', with no airspeed'}.`;
}

/** A table whose columns are to be picked. */
export interface Picking {
  readonly columns: TableColumns;
  /** The columns that we would take unasked. */
  readonly ours: readonly Pick<Column, 'parameter' | 'column'>[];
  /** What the command line has settled already. */
  readonly stated: readonly Parameter[];
}
