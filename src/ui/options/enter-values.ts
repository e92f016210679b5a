import { type Quantity, readValue } from '../../calculator/parse/read-quantity.js';
import { splitAtPlusMinus, readUncertainty } from '../../calculator/parse/read-uncertainty.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { formatTenDigits } from '../../calculator/present/format-number.js';
import { checkMissingUnit } from '../../calculator/question/likely-unit.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { getDayAtmosphere } from '../../core/solver/assumptions.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { type Unit, toUnit, unitNamed } from '../../core/units.js';
import type { Context } from '../context.js';
import { type ValueAnswer, type ValueQuestion, askValue } from '../questions.js';
import { findListedParameter, toCaseInputs, withEntry } from '../session/pair.js';
import { isStandardDay } from '../session/settings.js';

/** Returns the question that asks for a parameter's value and rejects an impossible value. */
export function parameterQuestion({ session }: Context, parameter: Parameter): ValueQuestion {
  return {
    label: parameter.label,
    help: parameter.explanation,
    kind: parameter.kind,
    unit: session.units[parameter.key],
    current: session.valueOf(parameter),
    read: (answer) => readValue(answer, parameter),
    findUnitWarning: (number) =>
      checkMissingUnit({
        parameter,
        unit: session.units[parameter.key],
        numbersWithoutUnit: [number],
      })[0]?.text,
    check: ({ si }) =>
      throwIfFault(
        findValueFault({ parameter, value: si }, getDayAtmosphere(session.setup)),
        session.units,
      ),
  };
}

/**
 * Runs option 2, which asks for the selected pair's values. Neither value changes until both are
 * entered.
 */
export async function enterValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  if (!dialog.isLive) await dialog.show('');
  const { settings } = session;
  let { pair } = session;
  for (const input of toCaseInputs(pair, settings)) {
    const parameter = findListedParameter(input, settings);
    const question = parameterQuestion(context, parameter);
    const { si, uncertainty, how, isFlightLevel } = await askValue(dialog, {
      ...question,
      current: input.value,
      currentText: input.isEnteredAsAlt ? formatFlightLevel(context, input.value) : undefined,
      read: (answer) => readUncertainValue(answer, parameter, question.unit),
    });
    if (how === 'kept') continue;
    const isEnteredAsAlt = isFlightLevel && parameter === PARAMETER.geopotentialAltitude;
    if (isEnteredAsAlt) await explainFlightLevel(context);
    const entry = {
      parameter: isEnteredAsAlt ? PARAMETER.pressureAltitude : parameter,
      value: si,
      uncertainty,
      isEnteredAsAlt,
      lacksUnit: how === 'without-unit',
    };
    pair = withEntry(pair, entry, settings);
  }
  session.editPair(pair);
}

/**
 * Formats a pressure altitude for a question that asks for geopotential altitude. Returns undefined
 * on a standard day, where the two are equal.
 */
export function formatFlightLevel({ session }: Context, si: number): string | undefined {
  if (isStandardDay(session.settings)) return undefined;
  return `FL${formatTenDigits(toUnit(si, unitNamed('length', 'ft')) / 100)}`;
}

export async function explainFlightLevel({ dialog, session }: Context): Promise<void> {
  if (isStandardDay(session.settings)) return;
  await dialog.show('A flight level is a pressure altitude (hp), so it is used as one.');
}

function readUncertainValue(
  answer: string,
  parameter: Parameter,
  currentUnit: Unit,
): Quantity & Pick<ValueAnswer, 'uncertainty'> {
  const { value, amount } = splitAtPlusMinus(answer);
  const quantity = readValue(value, parameter);
  if (amount === undefined) return quantity;
  return {
    ...quantity,
    uncertainty: readUncertainty(amount, parameter, quantity.unit ?? currentUnit),
  };
}
