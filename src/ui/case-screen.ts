import type { Line } from '../terminal/dialog.js';
import { inkOfRow } from '../terminal/style.js';
import {
  CASE_HEADING,
  CASE_WIDTH,
  type ShownCase,
  type View,
  caseRows,
} from '../text/case-text.js';
import type { Context } from './context.js';

export function viewOf({ dialog, session }: Context): View {
  return {
    units: session.units,
    format: session.format,
    isNarrow: dialog.size.columns < CASE_WIDTH,
  };
}

export function caseLines(context: Context, shown: ShownCase): Line[] {
  const { title, solution } = shown;
  const { style } = context.dialog;
  const rows = caseRows(solution, shown, viewOf(context));
  return [
    '',
    { text: title, ink: style.title },
    CASE_HEADING,
    ...rows.map((text) => ({ text, ink: inkOfRow(text, style) })),
  ];
}
