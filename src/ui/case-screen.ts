import { MANUAL_PARAMETERS } from '../core/quantities/parameters.js';
import {
  CASE_HEADING,
  CASE_WIDTH,
  type ShownCase,
  type View,
  caseRow,
  caseRows,
} from '../present/case-text.js';
import { cautionLine } from '../present/caution-text.js';
import { inRows, wrap } from '../present/wrap.js';
import type { Line } from '../terminal/dialog.js';
import { inkOfRow } from '../terminal/style.js';
import type { Context } from './context.js';

/** The title, the heading, the two lines of the brief menu, and the prompt. */
const OTHER_ROWS = 5;

/** What follows a case at the least: what is in force, and the prompt. */
const LAST_ROWS = 2;

export function viewOf({ dialog, session }: Context): View {
  return {
    units: session.units,
    format: session.format,
    isNarrow: dialog.size.columns < CASE_WIDTH,
  };
}

/**
 * A case with its notes and cautions. Where the window is too short for all that and a prompt, the
 * rows beyond the manual's 18 share lines, and then so do the title and the heading.
 */
export function caseLines(
  context: Context,
  shown: ShownCase,
  notes: readonly string[] = [],
): Line[] {
  const { dialog } = context;
  const { style, size } = dialog;
  const { title, solution, parameters, given, cautions } = shown;
  const view = viewOf(context);
  const remarks = [...notes, ...cautions.map(cautionLine)].flatMap((text) =>
    wrap(text, size.columns),
  ).length;
  const isTall = parameters.length + remarks + OTHER_ROWS > size.rows;
  const whole = isTall ? parameters.slice(0, MANUAL_PARAMETERS.length) : parameters;
  const cells = parameters.slice(whole.length).map((parameter) => {
    const row = caseRow(solution, parameter, given.includes(parameter), {
      ...view,
      isNarrow: true,
    });
    return row.trim().replace(/ +/g, ' ');
  });
  const rows = [
    ...caseRows(solution, { parameters: whole, given }, view).map((text) => ({
      text,
      ink: inkOfRow(text, style),
    })),
    ...inRows(cells, ({ length }) => length + 3, size.columns).map((row) =>
      `   ${row.join('   ')}`.replace(/^ {3}\*/, '*'),
    ),
  ];
  const head =
    2 + rows.length + remarks + LAST_ROWS > size.rows
      ? [`${title}   ${CASE_HEADING}`]
      : [title, CASE_HEADING];
  return [
    '',
    ...head.map((text, place) => (place === 0 ? { text, ink: style.title } : text)),
    ...rows,
    ...notes,
    ...cautions.map((text) => dialog.asCaution(text)),
  ];
}

/** Logs a case, and then shows it. */
export async function presentCase(
  context: Context,
  shown: ShownCase,
  notes: readonly string[] = [],
): Promise<void> {
  await context.recorder.record([shown]);
  await context.dialog.show(...caseLines(context, shown, notes));
}
