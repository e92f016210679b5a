import { wrap } from '../calculator/present/wrap.js';

/** A line of output. It is wrapped before it is coloured, unless it is `drawn` and known to fit. */
export type Line =
  | string
  | { readonly text: string; readonly ink: (text: string) => string }
  | { readonly drawn: string };

/** The rows that lines take in a window this wide. */
export function rowsOf(lines: readonly Line[], columns: number): string[] {
  return lines.flatMap((line) => {
    if (typeof line === 'string') return wrap(line, columns);
    return 'drawn' in line ? line.drawn : wrap(line.text, columns).map((row) => line.ink(row));
  });
}
