import type { Given, Parameter } from '../../core/quantities/definition.js';
import { readValue } from '../../parse/read-quantity.js';
import type { Context } from '../context.js';
import { type ValueQuestion, askValue } from '../questions.js';

/** The question for a parameter's value, which refuses an impossible one. */
export function parameterQuestion({ session }: Context, parameter: Parameter): ValueQuestion {
  return {
    label: parameter.label,
    help: parameter.explanation,
    kind: parameter.kind,
    unit: session.units[parameter.key],
    current: session.valueOf(parameter),
    read: (answer) => readValue(answer, parameter),
    check: ({ si }) => session.check({ parameter, value: si }),
  };
}

/** Option 2. Neither value changes until both are entered. */
export async function enterValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  await dialog.show('');
  const givens: Given[] = [];
  for (const parameter of session.selected) {
    const { si } = await askValue(dialog, parameterQuestion(context, parameter));
    givens.push({ parameter, value: si });
  }
  for (const given of givens) session.setValue(given);
}
