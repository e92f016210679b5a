import {
  CASE_HEADING,
  CASE_WIDTH,
  type ShownCase,
  type View,
  formatRowsInTwoUnits,
} from '../calculator/present/case-text.js';
import { packIntoRows } from '../calculator/present/lines.js';
import type { Parameter } from '../core/quantities/definition.js';
import { MANUAL_PARAMETERS, type Units } from '../core/quantities/parameters.js';
import type { Dialog } from '../terminal/dialog.js';
import { type Line, renderLines } from '../terminal/line.js';
import { chooseRowInk } from '../terminal/style.js';
import type { Context } from './context.js';
import { type CaseRecord, formatAir, toShownCase } from './session/case-record.js';
import { statusLines } from './status.js';

/** When a case has more rows than the manual's 18, at least this many keep the manual's layout. */
const MIN_FULL_ROWS = 12;

export function currentView({ dialog, session }: Context): View {
  return {
    units: session.units,
    format: session.settings.format,
    isNarrow: dialog.size.columns < CASE_WIDTH,
  };
}

/**
 * Returns the case for display. On a screen, the title names the case's day, because the status
 * line shows only the day of the next case.
 */
export function caseForDisplay({ dialog, session }: Context, record: CaseRecord): ShownCase {
  const shown = toShownCase(record);
  const day = formatAir(record.air, record.solution.temperatureOffset, session.units);
  return dialog.isOnScreen ? { ...shown, title: `${shown.title} (${day})` } : shown;
}

/**
 * Returns the lines of a case, with its notes and cautions. If the case and the next prompt do not
 * fit in the window, the layout is tightened in steps. First, the rows after the manual's 18 share
 * lines. Next, the title and the heading share a line. Last, more of the rows share lines.
 */
export function layOutCase(
  context: Context,
  shown: ShownCase,
  notes: readonly string[] = [],
  units = context.session.units,
  typedUnits = units,
): Line[] {
  const { dialog } = context;
  const { style, size } = dialog;
  const { title, parameters, cautions } = shown;
  const view = { ...currentView(context), units };
  const layOut = (wholeRows: number, head: readonly string[]): Line[] => [
    ...head.map((text, index) => (index === 0 ? { text, ink: style.title } : text)),
    ...layOutRows(shown, wholeRows, view, dialog.isOnScreen ? typedUnits : units, dialog),
    ...notes,
    ...cautions.map((text) => dialog.asCaution(text)),
  ];
  const [separateHeading, joinedHeading] = [[title, CASE_HEADING], [`${title}   ${CASE_HEADING}`]];
  const whole = layOut(parameters.length, separateHeading);
  if (size.rows === Infinity) return ['', ...whole];

  const room = size.rows - statusLines(context).length - 1;
  const countRows = (lines: readonly Line[]): number => renderLines(lines, size.columns).length;
  // One spare row is needed for the one-line menu.
  if (countRows(whole) < room) return ['', ...whole];
  const manualCount = MANUAL_PARAMETERS.length;
  const forms = [layOut(manualCount, separateHeading), layOut(manualCount, joinedHeading)];
  for (
    let count = manualCount - 1;
    parameters.length > manualCount && count >= MIN_FULL_ROWS;
    count--
  ) {
    forms.push(layOut(count, joinedHeading));
  }
  return ['', ...(forms.find((form) => countRows(form) <= room) ?? whole)];
}

/**
 * Returns the first `wholeRows` rows in the manual's layout. The remaining rows use short names,
 * several to a line.
 */
function layOutRows(
  { solution, parameters, inputParameters, uncertainties }: ShownCase,
  wholeRows: number,
  view: View,
  typedUnits: Units,
  { style, size }: Dialog,
): Line[] {
  const formatRows = (some: readonly Parameter[], form: View): string[] =>
    formatRowsInTwoUnits(
      solution,
      { parameters: some, inputParameters, uncertainties },
      form,
      typedUnits,
      size.columns,
    );
  const rows = formatRows(parameters.slice(0, wholeRows), view);
  const cells = formatRows(parameters.slice(wholeRows), { ...view, isNarrow: true }).map((row) =>
    row.trim().replace(/ +/g, ' '),
  );
  const colorRow = (text: string): string => chooseRowInk(text, style)(text);
  return [
    ...rows.map((text) => ({ text, ink: chooseRowInk(text, style) })),
    ...packIntoRows(cells, ({ length }) => length + 3, size.columns).map((row) => ({
      drawn: (row[0]?.startsWith('*') ? '' : '   ') + row.map(colorRow).join('   '),
    })),
  ];
}
