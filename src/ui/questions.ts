import { type Unit, toUnit } from '../core/units.js';
import type { Dialog } from '../terminal/dialog.js';
import { unitText } from '../text/case-text.js';
import { exactlyIn, tenDigits } from '../text/format-number.js';
import { InputError } from '../text/input-error.js';
import { readNumber } from '../text/read-number.js';
import { type Quantity, inSI, valueIn } from '../text/read-quantity.js';
import { listed, quoted } from '../text/wording.js';

function withDefault(question: string, shown: string | number | undefined): string {
  return shown === undefined ? `${question}:` : `${question} [${shown}]:`;
}

/** "1 to 18 or 21". */
function described(numbers: readonly number[]): string {
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  const runs = starts.flatMap((start, index) => {
    const end = ends[index] as number;
    return end - start > 1 ? [`${start} to ${end}`] : [...new Set([start, end])].map(String);
  });
  return listed(runs, 'or');
}

export function askNumbered(
  dialog: Dialog,
  question: string,
  numbers: readonly number[],
  fallback?: number,
): Promise<number> {
  return dialog.ask(withDefault(question, fallback), (answer) => {
    const number = answer === '' ? fallback : readNumber(answer);
    if (number !== undefined && numbers.includes(number)) return number;
    const cause = answer === '' ? 'There is no default' : `${quoted(answer)} is not a choice`;
    throw new InputError('invalid-value', `${cause}. Enter ${described(numbers)}.`);
  });
}

export function askYesOrNo(
  dialog: Dialog,
  question: string,
  fallback: 'y' | 'n',
): Promise<boolean> {
  return dialog.ask(withDefault(`${question} (y/n)`, fallback), (answer) => {
    if (/^(y|yes|n|no)$/i.test(answer || fallback)) return /^y/i.test(answer || fallback);
    throw new InputError('invalid-value', `${quoted(answer)} is not a choice. Enter y or n.`);
  });
}

export function askText<T>(
  dialog: Dialog,
  question: string,
  fallback: string,
  read: (text: string) => T | Promise<T>,
): Promise<T> {
  return dialog.ask(withDefault(question, fallback), (answer) => read(answer || fallback));
}

export interface ValueQuestion {
  readonly label: string;
  readonly unit: Unit;
  /** In SI. Enter alone keeps it, to the last digit. */
  readonly current: number | undefined;
  readonly read: (answer: string) => Quantity;
  /** Refuses a value by throwing. */
  readonly check: (value: Answer) => void;
}

/** One value, in SI and in the unit on display. */
export interface Answer {
  readonly si: number;
  readonly shown: number;
}

export function askValue(
  dialog: Dialog,
  { label, unit, current, read, check }: ValueQuestion,
): Promise<Answer> {
  const fallback = current === undefined ? undefined : tenDigits(toUnit(current, unit));
  return dialog.ask(withDefault(label + unitText(unit), fallback), async (answer) => {
    if (answer === '' && current !== undefined) {
      const kept = { si: current, shown: exactlyIn(current, unit) };
      check(kept);
      return kept;
    }
    const quantity = read(answer);
    const value = { si: inSI(quantity, unit), shown: valueIn(quantity, unit) };
    check(value);
    // Whatever needed interpreting is shown as it was understood.
    if (Number(answer) !== value.shown) {
      await dialog.show(`  = ${tenDigits(value.shown)}${unitText(unit)}`);
    }
    return value;
  });
}
