import {
  type Quantity,
  isFlightLevel,
  quantityToSI,
  quantityToUnit,
} from '../calculator/parse/read-quantity.js';
import {
  PLUS_MINUS,
  type Uncertainty,
  formatTypedUncertainty,
} from '../calculator/parse/read-uncertainty.js';
import { unquoteFileName } from '../calculator/parse/split-line.js';
import { formatUnitSuffix } from '../calculator/present/case-text.js';
import { toUnitExactly, formatTenDigits } from '../calculator/present/format-number.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { toPrintable, quoteText } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { type Kind, UNITS, type Unit, toUnit } from '../core/units.js';
import type { Dialog } from '../terminal/dialog.js';
import { type QuestionText, KEYS_HELP, createQuery } from '../terminal/query.js';
import { completeFile, completeUnit } from './complete.js';
import { PLATFORM_SHELL } from './prompt/typed-line.js';

export function askYesOrNo(
  dialog: Dialog,
  { label, help }: QuestionText,
  fallback: 'y' | 'n',
): Promise<boolean> {
  const query = createQuery({ label: `${label} (y/n)`, help }, 'Enter y or n.', fallback);
  return dialog.ask(
    {
      ...query,
      // Inquirer's confirm prompt has no list, history or completion, so only Esc applies.
      help: query.help?.map((line) => (line === KEYS_HELP ? 'Esc goes back.' : line)),
      widget: { kind: 'confirm', fallback },
    },
    (answer) => {
      if (/^(y|yes|n|no)$/i.test(answer || fallback)) return /^y/i.test(answer || fallback);
      refuseInput(`${quoteText(answer)} is not a choice. Enter y or n.`);
    },
  );
}

/** Asks for a file name, removes any quotes from it, and passes it to `read`. */
export function askFileName<T>(
  dialog: Dialog,
  asked: QuestionText,
  fallback: string,
  read: (name: string) => T | Promise<T>,
): Promise<T> {
  const query = {
    ...createQuery(asked, '', toPrintable(fallback)),
    acceptsAnyWord: true,
    complete: completeFile,
  };
  return dialog.ask(query, (answer) => read(unquoteFileName(answer, PLATFORM_SHELL) || fallback));
}

export interface ValueQuestion extends QuestionText {
  readonly kind: Kind;
  readonly unit: Unit;
  /** The current value, in SI. Pressing Enter alone keeps it exactly. */
  readonly current: number | undefined;
  /** The text to show as the default, if it is not the current value in the displayed unit. */
  readonly currentText?: string | undefined;
  readonly read: (answer: string) => Quantity & Pick<ValueAnswer, 'uncertainty'>;
  /** Throws if the value is not acceptable. */
  readonly check: (value: ValueAnswer) => void;
  /** Returns a caution if a number typed without a unit seems to be meant in another unit. */
  readonly findUnitWarning?: (number: number) => string | undefined;
}

/** A value that the user entered, in SI and in the displayed unit. */
export interface ValueAnswer {
  readonly si: number;
  readonly shown: number;
  readonly uncertainty?: Uncertainty | undefined;
  /** Whether the value was kept by pressing Enter, typed without a unit, or typed with a unit. */
  readonly how: 'kept' | 'without-unit' | 'with-unit';
  /** Whether the value was typed as a flight level, such as `FL100`. */
  readonly isFlightLevel?: boolean;
}

export function askValue(
  dialog: Dialog,
  { label, help, kind, unit, current, currentText, read, check, findUnitWarning }: ValueQuestion,
): Promise<ValueAnswer> {
  const fallback = current === undefined ? undefined : formatTenDigits(toUnit(current, unit));
  const names = UNITS[kind].map(({ name }) => name);
  const accepts =
    kind === 'none'
      ? 'Enter a number.'
      : `Enter a number in ${unit.name}, or a number with a unit: ${formatList(names, 'or')}.`;
  // The label "Layer 1" is used for both altitudes and pressures. The topic includes the kind, so
  // that each has its own history.
  const query = createQuery(
    { label: label + formatUnitSuffix(unit), help },
    accepts,
    currentText ?? fallback,
    `${label} ${kind}`,
  );
  return dialog.ask({ ...query, complete: (line) => completeUnit(line, kind) }, async (answer) => {
    if (answer === '' && current !== undefined) {
      const kept: ValueAnswer = { si: current, shown: toUnitExactly(current, unit), how: 'kept' };
      check(kept);
      return kept;
    }
    const quantity = read(answer);
    const how = quantity.unit ? 'with-unit' : 'without-unit';
    const value: ValueAnswer = {
      si: quantityToSI(quantity, unit),
      shown: quantityToUnit(quantity, unit),
      uncertainty: quantity.uncertainty,
      how,
      isFlightLevel: isFlightLevel(answer.split(PLUS_MINUS)[0] ?? ''),
    };
    check(value);
    const caution = how === 'without-unit' ? findUnitWarning?.(value.shown) : undefined;
    if (caution) await dialog.caution(caution);
    // An answer that is not a plain number is echoed, so that the user can see how it was read.
    if (Number(answer) !== value.shown) {
      const plusMinus = value.uncertainty
        ? ` ± ${formatTypedUncertainty(value.uncertainty, unit)}`
        : '';
      await dialog.show(`  = ${formatTenDigits(value.shown)}${plusMinus}${formatUnitSuffix(unit)}`);
    }
    return value;
  });
}
