import type { Dialog, Line } from '../terminal/dialog.js';
import { inkOfRow } from '../terminal/style.js';
import { type Asked, type NumberedQuestion, askNumbered } from './questions.js';

export interface Entry {
  readonly number: number;
  readonly label: string;
  /** Whether it is chosen now. Only a menu whose entries say so makes room for the mark. */
  readonly isMarked?: boolean;
}

export interface Menu {
  readonly title: string;
  /** What `?` says of it. */
  readonly help: string;
  readonly notes?: readonly string[];
  readonly entries: readonly Entry[];
  readonly fallback: number | undefined;
  /** What the title calls the fallback. */
  readonly fallbackName?: string;
  readonly numberOf?: NumberedQuestion['numberOf'];
}

/** Rows kept free above a menu, for what the last step had to say. */
const SPARE_ROWS = 4;

export function numbered(labels: readonly string[]): Entry[] {
  return labels.map((label, index) => ({ number: index + 1, label }));
}

/** Shows a menu and returns the number chosen. */
export async function choose(dialog: Dialog, menu: Menu): Promise<number> {
  await dialog.show(...menuLines(dialog, menu));
  return askEntry(dialog, menu);
}

/** A short list of choices inside an option, under a line of its own instead of a title. */
export async function chooseBriefly(
  dialog: Dialog,
  { label: heading, help }: Asked,
  labels: readonly string[],
  fallback: number,
): Promise<number> {
  const entries = numbered(labels);
  await dialog.show(
    heading,
    ...entries.map(({ number, label }) => `${String(number).padStart(2)} ${label}`),
  );
  return askEntry(dialog, { title: heading, help, entries, fallback });
}

function askEntry(
  dialog: Dialog,
  { title, help, entries, fallback, numberOf }: Menu,
): Promise<number> {
  const numbers = entries.map(({ number }) => number);
  return askNumbered(dialog, { label: 'Option', topic: title, help, numbers, fallback, numberOf });
}

export function menuLines(
  dialog: Dialog,
  { title, notes = [], entries, fallback, fallbackName = 'default' }: Menu,
): Line[] {
  const { columns, rows } = dialog.size;
  const heading = `* * * ${title} * * *${fallback === undefined ? '' : `  (${fallbackName} = ${fallback})`}`;
  const hasMarks = entries.some(({ isMarked }) => isMarked !== undefined);
  const texts = entries.map(({ number, label, isMarked }) => {
    const place = String(number).padStart(2);
    if (isMarked) return `* ${place} [${label}]`;
    return hasMarks ? `  ${place}  ${label}` : `${place} ${label}`;
  });
  const isTooTall = 3 + notes.length + texts.length + SPARE_ROWS > rows;
  const lines = isTooTall
    ? folded(dialog, texts, columns)
    : texts.map((text) => ({ text, ink: inkOfRow(text, dialog.style) }));
  return ['', { text: heading, ink: dialog.style.title }, ...notes, ...lines];
}

/** Sets the entries in two columns, from the first after which they are all short enough. */
function folded({ style }: Dialog, texts: readonly string[], columns: number): Line[] {
  const half = Math.min(40, Math.floor(columns / 2));
  const start = texts.findLastIndex((text) => text.length > half) + 1;
  const height = Math.ceil((texts.length - start) / 2);
  const inked = (text: string): string => inkOfRow(text, style)(text);
  return texts.slice(0, start + height).map((text, index) => {
    const beside = index >= start ? texts[index + height] : undefined;
    if (beside === undefined) return { text, ink: inkOfRow(text, style) };
    return { drawn: inked(text) + ' '.repeat(half - text.length) + inked(beside) };
  });
}
