import type { Parameter } from '../core/parameters.js';
import type { Solution } from '../core/solver/solution.js';
import { CASE_HEADING, CASE_WIDTH, type View, caseRows } from '../text/case-text.js';
import type { Context } from './context.js';
import type { Line } from './dialog.js';
import { inkOfRow } from './style.js';

/** A case as the screen and the log show it. */
export interface ShownCase {
  readonly title: string;
  readonly solution: Solution;
  readonly given: readonly Parameter[];
  readonly cautions: readonly string[];
}

export function viewOf({ dialog, session }: Context): View {
  return {
    units: session.units,
    format: session.format,
    isNarrow: dialog.size.columns < CASE_WIDTH,
  };
}

export function caseLines(context: Context, { title, solution, given }: ShownCase): Line[] {
  const { style } = context.dialog;
  const rows = caseRows(solution, given, viewOf(context));
  return [
    '',
    { text: title, ink: style.title },
    CASE_HEADING,
    ...rows.map((text) => ({ text, ink: inkOfRow(text, style) })),
  ];
}
