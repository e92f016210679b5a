import type { Parameter } from '../core/quantities/definition.js';
import { type Kind, UNITS, type Unit, toUnit } from '../core/units.js';
import { readNumber } from '../parse/read-number.js';
import { findParameter } from '../parse/read-parameter.js';
import { type Quantity, inSI, valueIn } from '../parse/read-quantity.js';
import { unitText } from '../present/case-text.js';
import { exactlyIn, tenDigits } from '../present/format-number.js';
import { refuseInput } from '../present/input-error.js';
import { printable, quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import type { Dialog, Query } from '../terminal/dialog.js';

/** A question in words: what is asked, and what `?` says of it. */
export interface Asked {
  readonly label: string;
  readonly help: string;
}

export function queryOf(
  { label, help }: Asked,
  accepts: string,
  fallback: string | number | undefined,
  topic = label,
): Query {
  return {
    prompt: fallback === undefined ? `${label}:` : `${label} [${fallback}]:`,
    topic,
    help: () =>
      [
        help,
        `${accepts}${fallback === undefined ? '' : ` Enter alone takes ${fallback}.`}`.trim(),
        KEYS_HELP,
      ].filter(Boolean),
  };
}

export const KEYS_HELP = 'Esc goes back, Up and Down recall answers, and Ctrl-L redraws.';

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

export interface NumberedQuestion extends Asked {
  readonly numbers: readonly number[];
  readonly fallback: number | undefined;
  /** Which of the many questions called "Option" it is. */
  readonly topic?: string;
  /** The number of a parameter, where one may be named. It refuses the others by throwing. */
  readonly numberOf?: ((parameter: Parameter) => number) | undefined;
}

export function askNumbered(dialog: Dialog, question: NumberedQuestion): Promise<number> {
  const { numbers, fallback, topic, numberOf } = question;
  const accepts = `Enter ${described(numbers)}${numberOf ? ', or a name such as mach or cas' : ''}.`;
  return dialog.ask(queryOf(question, accepts, fallback, topic), (answer) =>
    readChoice(answer, question),
  );
}

export function readChoice(
  answer: string,
  { numbers, fallback, numberOf }: Omit<NumberedQuestion, keyof Asked>,
): number {
  const named = numberOf && findParameter(answer);
  const number = named ? numberOf(named.parameter) : answer === '' ? fallback : readNumber(answer);
  if (number !== undefined && numbers.includes(number)) return number;
  const cause = answer === '' ? 'There is no default' : `${quoted(answer)} is not a choice`;
  refuseInput(`${cause}. Enter ${described(numbers)}.`);
}

export function askYesOrNo(
  dialog: Dialog,
  { label, help }: Asked,
  fallback: 'y' | 'n',
): Promise<boolean> {
  return dialog.ask(
    queryOf({ label: `${label} (y/n)`, help }, 'Enter y or n.', fallback),
    (answer) => {
      if (/^(y|yes|n|no)$/i.test(answer || fallback)) return /^y/i.test(answer || fallback);
      refuseInput(`${quoted(answer)} is not a choice. Enter y or n.`);
    },
  );
}

export function askText<T>(
  dialog: Dialog,
  asked: Asked,
  fallback: string,
  read: (text: string) => T | Promise<T>,
): Promise<T> {
  return dialog.ask(queryOf(asked, '', printable(fallback)), (answer) => read(answer || fallback));
}

export interface ValueQuestion extends Asked {
  readonly kind: Kind;
  readonly unit: Unit;
  /** In SI. Enter alone keeps it, to the last digit. */
  readonly current: number | undefined;
  readonly read: (answer: string) => Quantity;
  /** Refuses a value by throwing. */
  readonly check: (value: Answer) => void;
  /** A caution, if a number with no unit looks as if it were in another. */
  readonly doubt?: (number: number) => string | undefined;
}

/** One value, in SI and in the unit on display. */
export interface Answer {
  readonly si: number;
  readonly shown: number;
  /** Kept by Enter alone, or typed without or with a unit. */
  readonly how: 'kept' | 'bare' | 'with-unit';
}

export function askValue(
  dialog: Dialog,
  { label, help, kind, unit, current, read, check, doubt }: ValueQuestion,
): Promise<Answer> {
  const fallback = current === undefined ? undefined : tenDigits(toUnit(current, unit));
  const names = UNITS[kind].map(({ name }) => name);
  const accepts =
    kind === 'none'
      ? 'Enter a number.'
      : `Enter a number in ${unit.name}, or one with its unit: ${listed(names, 'or')}.`;
  // "Layer 1" is asked of altitudes and of pressures, so the kind is part of the topic.
  const query = queryOf(
    { label: label + unitText(unit), help },
    accepts,
    fallback,
    `${label} ${kind}`,
  );
  return dialog.ask(query, async (answer) => {
    if (answer === '' && current !== undefined) {
      const kept: Answer = { si: current, shown: exactlyIn(current, unit), how: 'kept' };
      check(kept);
      return kept;
    }
    const quantity = read(answer);
    const how = quantity.unit ? 'with-unit' : 'bare';
    const value: Answer = { si: inSI(quantity, unit), shown: valueIn(quantity, unit), how };
    check(value);
    const caution = how === 'bare' ? doubt?.(value.shown) : undefined;
    if (caution) await dialog.caution(caution);
    // Whatever needed interpreting is shown as it was understood.
    if (Number(answer) !== value.shown) {
      await dialog.show(`  = ${tenDigits(value.shown)}${unitText(unit)}`);
    }
    return value;
  });
}
