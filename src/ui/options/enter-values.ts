import type { Parameter } from '../../core/parameters.js';
import { readValue } from '../../text/read-quantity.js';
import type { Context } from '../context.js';
import { type ValueQuestion, askValue } from '../questions.js';

/** The question for a parameter's value, which refuses an impossible one. */
export function parameterQuestion({ session }: Context, parameter: Parameter): ValueQuestion {
  return {
    label: parameter.label,
    unit: session.units[parameter.key],
    current: session.valueOf(parameter),
    read: (answer) => readValue(answer, parameter),
    check: ({ si }) => session.check({ parameter, value: si }),
  };
}

/** Option 2. */
export async function enterValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  await dialog.show('');
  for (const parameter of session.selected) {
    const { si } = await askValue(dialog, parameterQuestion(context, parameter));
    session.setValue({ parameter, value: si });
  }
}
