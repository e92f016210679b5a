import { readParameters } from '../../calculator/parse/read-parameter.js';
import {
  CELL_GAP,
  CaseTable,
  type Cells,
  type ResultColumn,
  joinCells,
} from '../../calculator/present/case-table.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { alignLeft, clip, screenWidth } from '../../calculator/present/wrap.js';
import { listCommonResults } from '../../calculator/question/select-results.js';
import type { Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  type Units,
  mapParameters,
  parametersOf,
} from '../../core/quantities/parameters.js';
import { minAndMax } from '../../core/statistics.js';
import { currentView } from '../case-screen.js';
import type { Context } from '../context.js';
import { describeDifferences } from './case-conditions.js';
import type { CaseRecord } from '../session/case-record.js';
import { completeCase } from '../session/missing-results.js';
import type { Session } from '../session/session.js';

// Runs `cases` at the main prompt.

/** The most characters of a label that the table on the screen shows. */
const LABEL_WIDTH = 16;
/** The width that the default columns fill in piped output. */
const PIPE_WIDTH = 80;
/** The heading of the column that says how the cases differ. */
export const CONDITIONS = 'conditions';

/** Shows the session's single cases as a table, with one row for each case. */
export async function showCases(context: Context, rest: readonly string[]): Promise<void> {
  const { dialog, session } = context;
  const named = rest.length > 0 ? readParameters(rest.join(' ')) : undefined;
  const requested = named?.filter(({ isOnlyOnRequest }) => isOnlyOnRequest) ?? [];
  const cases = session.cases.records.map((record) =>
    requested.length > 0 ? completeCase(record, requested) : record,
  );
  if (cases.length > 0) await showTable(context, cases, named);
  await dialog.show(
    ...(session.cases.count === 0 ? ['There are no single cases yet.'] : omittedCasesNote(session)),
  );
}

async function showTable(
  context: Context,
  cases: readonly CaseRecord[],
  named: readonly Parameter[] | undefined,
): Promise<void> {
  const { dialog, session } = context;
  const room = dialog.isOnScreen ? dialog.size.columns : PIPE_WIDTH;
  const labels = cases.map(({ label = '' }) => clip(label, LABEL_WIDTH));
  const labelColumns = labels.some(Boolean) ? [textColumn('', labels)] : [];
  const numbers = cases.map(({ number }) => String(number));
  const view = currentView(context);
  const table = new CaseTable(
    dialog.isOnScreen ? { ...view, units: applyInputUnits(cases, view.units) } : view,
    createColumns(named ?? [], cases),
    createColumns(named ? [] : defaultColumns(cases), cases),
    room - measureColumns([numberColumn(numbers), ...labelColumns]) - CELL_GAP.length,
  );
  const results = [...table.header, ...cases.map((one) => table.row(one))];
  const layOut = (numberCells: readonly string[], ...lastColumns: Cells[]): Cells[] => {
    const firstColumns = [numberColumn(numberCells), ...labelColumns];
    return results.map((cells, row) => [
      ...firstColumns.map((column) => column[row] as string),
      ...cells,
      ...lastColumns.map((column) => column[row] as string),
    ]);
  };
  const show = (rows: readonly Cells[]): Promise<boolean> =>
    dialog.table(rows.slice(0, 2), rows.slice(2).values());

  const showsOffset = parametersOf(table.columns).includes(PARAMETER.temperatureOffset);
  const differences = describeDifferences(cases, session.units, showsOffset);
  const rows = differences ? layOut(numbers, textColumn(CONDITIONS, differences)) : layOut(numbers);
  if (!differences || rows.every((cells) => screenWidth(joinCells(cells)) <= dialog.size.columns)) {
    await show(rows);
    return;
  }
  // A letter goes beside the case's number, where it takes no room from the results.
  const { letters, notes } = createLetteredNotes(differences);
  await show(layOut(numbers.map((number, index) => `${number} ${letters[index]}`)));
  await dialog.list(notes.map((note) => [note]));
}

/** Returns the units, with an input's own unit wherever all the cases that gave it used the same. */
function applyInputUnits(cases: readonly CaseRecord[], units: Units): Units {
  const inputs = cases.flatMap((record) => record.inputs);
  return mapParameters(({ key }) => {
    const [first, ...others] = inputs.filter(({ parameter }) => parameter.key === key);
    const isShared = first && others.every(({ unit }) => unit.name === first.unit.name);
    return isShared ? first.unit : units[key];
  });
}

/** Returns a letter for each text, and a note for each letter. An empty text has a blank letter. */
function createLetteredNotes(texts: readonly string[]): { letters: Cells; notes: string[] } {
  const distinct = [...new Set(texts.filter(Boolean))];
  const width = toLetters(distinct.length - 1).length;
  return {
    letters: texts.map((text) => (text && toLetters(distinct.indexOf(text))).padEnd(width)),
    notes: distinct.map((text, index) => `${toLetters(index)}: ${text}`),
  };
}

/** Counts a, b, … z, aa, ab. */
function toLetters(index: number): string {
  const last = String.fromCharCode('a'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : toLetters(Math.floor(index / 26) - 1) + last;
}

function numberColumn(numbers: readonly string[]): Cells {
  const cells = ['case', '', ...numbers];
  const [, width] = minAndMax(cells.map(screenWidth));
  return cells.map((cell) => cell.padStart(width));
}

function measureColumns(columns: readonly Cells[]): number {
  return screenWidth(columns.map(([heading]) => heading).join(CELL_GAP));
}

/** Returns a text column with two header rows. All its cells are padded to the same width. */
function textColumn(heading: string, texts: readonly string[]): Cells {
  const cells = [heading, '', ...texts];
  const [, width] = minAndMax(cells.map(screenWidth));
  return cells.map((cell) => alignLeft(cell, width));
}

/**
 * Returns the default columns: the inputs, then the most used results. The most frequent inputs
 * come first, because a narrow window shows only the first few columns.
 */
function defaultColumns(cases: readonly CaseRecord[]): Parameter[] {
  const given = cases
    .flatMap(({ inputs }) => parametersOf(inputs))
    .filter(({ role }) => role !== 'accessory');
  const countUses = (one: Parameter): number => given.filter((other) => other === one).length;
  const byFrequency = [...new Set(given)].sort((a, b) => countUses(b) - countUses(a));
  return [...new Set([...byFrequency, ...listCommonResults(true)])].filter(({ key }) =>
    cases.some(({ solution }) => key in solution),
  );
}

export function createColumns(
  parameters: readonly Parameter[],
  cases: readonly CaseRecord[],
): ResultColumn<CaseRecord>[] {
  const isUncertain = cases.some(({ uncertainties }) => uncertainties);
  return parameters.map((parameter) => ({
    parameter,
    name: parameter.name,
    valueIn: ({ solution }) => solution[parameter.key],
    uncertaintyIn: isUncertain ? ({ uncertainties }) => uncertainties?.[parameter.key] : undefined,
  }));
}

export function omittedCasesNote({ cases }: Session): string[] {
  const count = cases.count - cases.records.length;
  return count > 0
    ? [
        `Left out: ${formatCount(count, 'resumed case')} that the log has only as text. The text stays in the log.`,
      ]
    : [];
}
