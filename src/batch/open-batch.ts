import { encodingOf, isZip } from '../io/decode.js';
import { cannot } from '../io/file-error.js';
import type { Input } from '../io/input.js';
import { amount, assumedDayText } from '../present/mention.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import { remarkLine } from '../present/remark.js';
import type { Setup } from '../question/prepare.js';
import { CellReader, type Column, Dropouts, type NumberOptions } from '../table/cell-reader.js';
import { MOST_TITLE_LINES } from '../table/find-header.js';
import { type Heading, columnList, isRecognised } from '../table/heading.js';
import type { TableOptions } from '../table/layout.js';
import { openTable } from '../table/table.js';
import { type Plan, airspeedAdvice, planOf } from './plan.js';
import { Reducer } from './reducer.js';
import { type Request, isAskedFor } from './request.js';
import { assumedUnitRemarks } from './unit-check.js';

export interface BatchOptions extends NumberOptions, Pick<TableOptions, 'sheet' | 'headerLine'> {
  /** Whether an empty cell takes the last value above it. */
  readonly holds?: boolean | undefined;
}

/** Finds the table and its givens, and says what it found. */
export async function openBatch(
  input: Input,
  request: Request,
  setup: Setup,
  options: BatchOptions,
): Promise<{ reducer: Reducer; report: string[] }> {
  const isKnown = (heading: Heading): boolean =>
    isRecognised(heading) || isAskedFor(heading, request);
  const takesAny = request.references.length > 0;
  const table = await openTable(
    input,
    { ...options, isKnown, takesAny },
    'a table. Save it as CSV',
  );
  if (!table) {
    throw cannot(
      'read',
      input.name,
      `no header in its first ${MOST_TITLE_LINES} lines names a parameter. Head the columns like "hp (ft),cas (kt)", ` +
        'or name them as in hp=@Altitude:ft, or number them as in hp=@3:ft',
    );
  }

  const plan = planOf(table, request, new Dropouts(options.missing ?? [], options.mark), setup);
  const cells = new CellReader(table, options, plan.sources);
  const remarks = [...assumedUnitRemarks(plan.sources, table, cells), ...plan.remarks];
  const report = [
    encodingOf(input) === 'Windows-1252' &&
      !isZip(input) &&
      'The file is not UTF-8, so it is read as Windows-1252.',
    table.headerLine > 1 && `The header is in line ${table.headerLine}.`,
    table.headerLine === 0 && 'The file has no header.',
    usesText(plan, setup),
    ...remarks.map(remarkLine),
    plan.unused.length > 0 &&
      `Not used: ${columnList(plan.unused)}. --given or name=@Column chooses others.`,
    !plan.prepared.question.hasSpeed && airspeedAdvice(table.headings),
    cells.marks.forOutput === ',' &&
      'Results have a decimal comma; --decimal point says otherwise.',
  ].filter((line) => line !== false);
  return { reducer: new Reducer(table, plan, cells, setup, options.holds ?? false), report };
}

/** `hp from "Alt" in ft`. */
export function sourceText({ parameter, heading, unit, isAssumed }: Column): string {
  const inUnit = unit.name === '' || (isAssumed && parameter.unitOfBare) ? '' : ` in ${unit.name}`;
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
    question.findsDay || question.hasOffset || question.isTunnel || prepared.ignoresAltitude
      ? ''
      : `, on ${assumedDayText(setup, setup.units) ?? 'a standard day'}`;
  return `Using ${listed(uses)}${day}${question.hasSpeed ? '' : ', for the air alone'}.`;
}
