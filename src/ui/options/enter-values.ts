import type { Parameter } from '../../core/quantities/definition.js';
import { readValue } from '../../calculator/parse/read-quantity.js';
import { unitDoubts } from '../../calculator/question/likely-unit.js';
import type { Context } from '../context.js';
import { type Answer, type ValueQuestion, askValue } from '../questions.js';

/** The question for a parameter's value, which refuses an impossible one. */
export function parameterQuestion({ session }: Context, parameter: Parameter): ValueQuestion {
  return {
    label: parameter.label,
    help: parameter.explanation,
    kind: parameter.kind,
    unit: session.units[parameter.key],
    current: session.valueOf(parameter),
    read: (answer) => readValue(answer, parameter),
    doubt: (number) =>
      unitDoubts({ parameter, unit: session.units[parameter.key], bareNumbers: [number] })[0]?.text,
    check: ({ si }) => session.check({ parameter, value: si }),
  };
}

/** Option 2. Neither value changes until both are entered. */
export async function enterValues(context: Context): Promise<void> {
  const { dialog, session } = context;
  if (!dialog.isLive) await dialog.show('');
  const answers: (Answer & { parameter: Parameter })[] = [];
  for (const parameter of session.selected) {
    answers.push({ parameter, ...(await askValue(dialog, parameterQuestion(context, parameter))) });
  }
  session.isPairLatest = true;
  for (const { parameter, si, how } of answers) {
    if (how !== 'kept') session.enter({ parameter, value: si }, how === 'bare');
  }
}
