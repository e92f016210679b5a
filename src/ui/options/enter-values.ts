import { type Quantity, readValue } from '../../calculator/parse/read-quantity.js';
import { splitAtPlusMinus, readUncertainty } from '../../calculator/parse/read-uncertainty.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { checkMissingUnit } from '../../calculator/question/likely-unit.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { getDayAtmosphere } from '../../core/solver/assumptions.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import type { Unit } from '../../core/units.js';
import type { Context } from '../context.js';
import { type ValueAnswer, type ValueQuestion, askValue } from '../questions.js';
import { withEntry } from '../session/pair.js';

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
  const answers: (ValueAnswer & { parameter: Parameter })[] = [];
  for (const parameter of session.selected) {
    const question = {
      ...parameterQuestion(context, parameter),
      read: (answer: string) => readUncertainValue(answer, parameter, session.units[parameter.key]),
    };
    answers.push({ parameter, ...(await askValue(dialog, question)) });
  }
  let { pair } = session;
  for (const { parameter, si, uncertainty, how } of answers) {
    if (how !== 'kept') {
      pair = withEntry(
        pair,
        { parameter, value: si, uncertainty },
        how === 'bare',
        session.settings,
      );
    }
  }
  session.workOn(pair);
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
