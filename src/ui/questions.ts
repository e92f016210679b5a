import { type Quantity, inSI, valueIn } from '../calculator/parse/read-quantity.js';
import { type Uncertainty, amountText } from '../calculator/parse/read-uncertainty.js';
import { unquoted } from '../calculator/parse/split-line.js';
import { unitText } from '../calculator/present/case-text.js';
import { exactlyIn, tenDigits } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { printable, quoted } from '../calculator/present/printable.js';
import { listed } from '../calculator/present/prose.js';
import { type Kind, UNITS, type Unit, toUnit } from '../core/units.js';
import type { Dialog } from '../terminal/dialog.js';
import { type Asked, KEYS_HELP, queryOf } from '../terminal/query.js';
import { completeFile, completeUnit } from './complete.js';
import { SHELL_HERE } from './prompt/typed-line.js';

export function askYesOrNo(
  dialog: Dialog,
  { label, help }: Asked,
  fallback: 'y' | 'n',
): Promise<boolean> {
  const query = queryOf({ label: `${label} (y/n)`, help }, 'Enter y or n.', fallback);
  return dialog.ask(
    {
      ...query,
      // Inquirer's confirm prompt has no list, history or completion, so only Esc applies.
      help: query.help?.map((line) => (line === KEYS_HELP ? 'Esc goes back.' : line)),
      widget: { kind: 'confirm', fallback },
    },
    (answer) => {
      if (/^(y|yes|n|no)$/i.test(answer || fallback)) return /^y/i.test(answer || fallback);
      refuseInput(`${quoted(answer)} is not a choice. Enter y or n.`);
    },
  );
}

/** Asks for the name of a file, which `read` gets without any quotes. */
export function askFileName<T>(
  dialog: Dialog,
  asked: Asked,
  fallback: string,
  read: (name: string) => T | Promise<T>,
): Promise<T> {
  const query = {
    ...queryOf(asked, '', printable(fallback)),
    takesAnyWord: true,
    complete: completeFile,
  };
  return dialog.ask(query, (answer) => read(unquoted(answer, SHELL_HERE) || fallback));
}

export interface ValueQuestion extends Asked {
  readonly kind: Kind;
  readonly unit: Unit;
  /** In SI. Enter alone keeps it, to the last digit. */
  readonly current: number | undefined;
  readonly read: (answer: string) => Quantity & Pick<Answer, 'uncertainty'>;
  /** Refuses a value by throwing. */
  readonly check: (value: Answer) => void;
  /** A caution, if a number with no unit looks as if it were in another. */
  readonly doubt?: (number: number) => string | undefined;
}

/** One value, in SI and in the unit on display. */
export interface Answer {
  readonly si: number;
  readonly shown: number;
  readonly uncertainty?: Uncertainty | undefined;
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
      : `Enter a number in ${unit.name}, or a number with a unit: ${listed(names, 'or')}.`;
  // "Layer 1" is asked of altitudes and of pressures, so the kind is part of the topic.
  const query = queryOf(
    { label: label + unitText(unit), help },
    accepts,
    fallback,
    `${label} ${kind}`,
  );
  return dialog.ask({ ...query, complete: (line) => completeUnit(line, kind) }, async (answer) => {
    if (answer === '' && current !== undefined) {
      const kept: Answer = { si: current, shown: exactlyIn(current, unit), how: 'kept' };
      check(kept);
      return kept;
    }
    const quantity = read(answer);
    const how = quantity.unit ? 'with-unit' : 'bare';
    const value: Answer = {
      si: inSI(quantity, unit),
      shown: valueIn(quantity, unit),
      uncertainty: quantity.uncertainty,
      how,
    };
    check(value);
    const caution = how === 'bare' ? doubt?.(value.shown) : undefined;
    if (caution) await dialog.caution(caution);
    // Whatever needed interpreting is shown as it was understood.
    if (Number(answer) !== value.shown) {
      const plusMinus = value.uncertainty ? ` ± ${amountText(value.uncertainty, unit)}` : '';
      await dialog.show(`  = ${tenDigits(value.shown)}${plusMinus}${unitText(unit)}`);
    }
    return value;
  });
}
