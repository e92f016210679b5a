import type { Parameter } from '../../core/quantities/definition.js';
import { findCountFault, findOrderFault, toSequence, findStepsFault } from '../../core/steps.js';
import { fromUnit } from '../../core/units.js';
import { PLOT_FORMATS, type PlotFormat } from '../../files/formats/write-cases.js';
import { readValue } from '../../calculator/parse/read-quantity.js';
import { throwIfFault } from '../../calculator/present/fault-text.js';
import { formatBrief, formatThousands } from '../../calculator/present/format-number.js';
import { formatQuantity, formatInterval } from '../../calculator/present/phrases.js';
import { capitalize, formatList } from '../../calculator/present/prose.js';
import type { Session } from '../session/session.js';
import {
  MAX_CASES_IN_SET,
  type SetPart,
  findEnteredParameter,
  convertSteps,
} from '../session/set-plan.js';
import {
  type MenuEntry,
  type Menu,
  RETURN_ENTRY,
  choose,
  numberEntries,
  repeatMenu,
} from '../../terminal/choose.js';
import type { Context } from '../context.js';
import { type ValueAnswer, type ValueQuestion, askValue } from '../questions.js';
import { computeSet, computeSetToFile } from './compute-set.js';
import { explainFlightLevel, formatFlightLevel, parameterQuestion } from './enter-values.js';
import { parameterMenu, findParameterByNumber } from './select-parameters.js';

const RETURN = 8;

const FORMAT_LABELS: Readonly<Record<PlotFormat, string>> = {
  cmp3: 'cmp3 (compressed)',
  lis1: 'lis1 (ASCII)',
  csv: 'CSV (for spreadsheets)',
};

const plotSet = async (context: Context): Promise<void> =>
  (await import('./plot-set.js')).plotSet(context);

// prettier-ignore
const ACTIONS: readonly (Omit<MenuEntry, 'number'> & { run?: (context: Context) => Promise<void> })[] = [
  { label: 'Select constant parameter',                   words: ['constant'], run: (context) => selectPart(context, 'constant') },
  { label: 'Select varying parameter',                    words: ['varying'],  run: (context) => selectPart(context, 'varying') },
  { label: 'Input constant parameter value',              words: ['value'],    run: askConstant },
  { label: 'Input varying parameter min, max, and delta', words: ['range'],    run: askSteps },
  { label: 'Compute multiple cases only',                 words: ['compute'],  run: computeSet },
  { label: 'Compute multiple cases and Create plot file', words: ['file'],     run: computeSetToFile },
  { label: 'Change plot file format',                     words: ['format'],   run: askFormat },
  RETURN_ENTRY,
  { label: 'Plot the last set',                           words: ['plot'],     run: plotSet },
];

/** Runs option 8, which defines and computes a multiple case set. */
export async function multipleCases(context: Context): Promise<void> {
  const { dialog, session } = context;
  const buildMenu = (): Menu => {
    const { held, stepped } = describePlan(session);
    return {
      title: 'Multiple Case/Plot File Menu',
      promptName: 'Multiple cases',
      help: 'A set keeps one parameter constant and varies another. Define it with entries 1 to 4, then compute it with 5 or 6.',
      notes: [
        `Constant:  ${held}`,
        `Varying:   ${stepped}`,
        `Plot file: ${session.setPlan.format}`,
        ...(dialog.isOnScreen ? describeMissingSteps(session) : []),
      ],
      entries: numberEntries(ACTIONS),
      fallback: RETURN,
    };
  };
  const handleChoice = async (choice: number): Promise<boolean> => {
    const run = ACTIONS[choice - 1]?.run;
    if (run) await dialog.enter(() => run(context));
    return !run;
  };
  const summary = (): string => {
    const { constant, varying } = session.setPlan;
    return `Set: ${constant || varying ? Object.values(describePlan(session)).join('; ') : 'none is defined'}`;
  };
  await repeatMenu(dialog, buildMenu, handleChoice, summary, () => true);
}

function describePlan({ setPlan: { constant, varying }, units, setup }: Session): {
  held: string;
  stepped: string;
} {
  let held = constant ? findEnteredParameter(constant, setup).label : 'not selected';
  if (constant?.entry) {
    held += ` = ${formatQuantity(fromUnit(constant.entry.value, constant.entry.unit), units[constant.parameter.key])}`;
  }
  let stepped = varying ? findEnteredParameter(varying, setup).label : 'not selected';
  if (varying?.entry) {
    const unit = units[varying.parameter.key];
    const { min, max, delta } = convertSteps(varying.entry.value, varying.entry.unit, unit);
    stepped += ` = ${formatInterval(fromUnit(min, unit), fromUnit(max, unit), unit)} by ${formatBrief(delta)}`;
  }
  return { held, stepped };
}

/** Returns a line that names which of entries 1 to 4 are still to be done, if any are. */
function describeMissingSteps({ setPlan: { constant, varying } }: Session): string[] {
  const answers = [constant, varying, constant?.entry, varying?.entry];
  const missing = answers.flatMap((answer, index) => (answer ? [] : String(index + 1)));
  if (missing.length === 0) return [];
  return [`Missing:   ${missing.length > 1 ? 'steps' : 'step'} ${formatList(missing)}`];
}

async function selectPart(context: Context, part: SetPart): Promise<void> {
  const { dialog, session } = context;
  const title = `Select ${capitalize(part)} Parameter`;
  const promptName = `${capitalize(part)} parameter`;
  const help = `Choose the parameter that ${part === 'constant' ? 'stays the same' : 'changes'} from case to case.`;
  const choice = await choose(
    dialog,
    parameterMenu(session, { title, promptName, help }, session.setPlan[part]?.parameter),
  );
  const parameter = findParameterByNumber(session, choice) as Parameter;
  const clash = session.setPlan.choose(part, parameter);
  if (clash) await dialog.refuse(clash);
}

async function askConstant(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { parameter, entry } = session.setPlan.constant ?? {};
  if (!parameter) return dialog.refuse('Still missing: the constant parameter (1).');
  const question = parameterQuestion(context, parameter);
  const current = entry && fromUnit(entry.value, entry.unit);
  const answer = await askValue(dialog, {
    ...question,
    ...describeCurrent(context, current ?? question.current, entry?.isFlightLevel),
  });
  const isFlightLevel = areFlightLevels(parameter, [answer], entry?.isFlightLevel);
  if (isFlightLevel) await explainFlightLevel(context);
  session.setPlan.constant = {
    parameter,
    entry: { value: answer.shown, unit: question.unit, isFlightLevel },
  };
}

function describeCurrent(
  context: Context,
  current: number | undefined,
  isFlightLevel = false,
): Pick<ValueQuestion, 'current' | 'currentText'> {
  return {
    current,
    currentText: isFlightLevel && current ? formatFlightLevel(context, current) : undefined,
  };
}

/** Whether the answers for `alt` include a flight level, and nothing else but zero. */
function areFlightLevels(
  { key }: Parameter,
  answers: readonly ValueAnswer[],
  wereFlightLevels = false,
): boolean {
  const isLevel = ({ how, isFlightLevel = false }: ValueAnswer): boolean =>
    how === 'kept' ? wereFlightLevels : isFlightLevel;
  return (
    key === 'geopotentialAltitude' &&
    answers.some(isLevel) &&
    answers.every((answer) => isLevel(answer) || answer.si === 0)
  );
}

async function askSteps(context: Context): Promise<void> {
  const { dialog, session } = context;
  const { parameter, entry } = session.setPlan.varying ?? {};
  if (!parameter) return dialog.refuse('Still missing: the varying parameter (2).');
  const question = parameterQuestion(context, parameter);
  const { unit, label } = question;
  const old = entry && convertSteps(entry.value, entry.unit, unit);

  const first = await askValue(dialog, {
    ...question,
    label: `${label}, min`,
    ...describeCurrent(context, old && fromUnit(old.min, unit), entry?.isFlightLevel),
  });
  const min = first.shown;
  const last = await askValue(dialog, {
    ...question,
    label: `${label}, max`,
    ...describeCurrent(context, old && fromUnit(old.max, unit), entry?.isFlightLevel),
    check: (value) => {
      question.check(value);
      throwIfFault(findOrderFault(min, value.shown));
    },
  });
  const max = last.shown;
  // A step is a difference, so its conversion uses the unit's scale but not its zero offset.
  const stepUnit = { ...unit, zero: 0 };
  const { shown: delta } = await askValue(dialog, {
    label: `${label}, delta`,
    help: `The step from one case to the next. A set can have up to ${formatThousands(MAX_CASES_IN_SET)} cases.`,
    kind: parameter.kind,
    unit: stepUnit,
    current: old && fromUnit(old.delta, stepUnit),
    read: (answer) => {
      const typed = readValue(answer, parameter);
      return { value: typed.value, unit: typed.unit && { ...typed.unit, zero: 0 } };
    },
    check: ({ shown }) => {
      const steps = { min, max, delta: shown };
      throwIfFault(
        findStepsFault(steps) ?? findCountFault(toSequence(steps).count, MAX_CASES_IN_SET),
      );
    },
  });
  const isFlightLevel = areFlightLevels(parameter, [first, last], entry?.isFlightLevel);
  if (isFlightLevel) await explainFlightLevel(context);
  session.setPlan.varying = {
    parameter,
    entry: { value: { min, max, delta }, unit, isFlightLevel },
  };
}

async function askFormat({ dialog, session: { setPlan } }: Context): Promise<void> {
  const choice = await choose(dialog, {
    title: 'Change Plot File Format Menu',
    promptName: 'Plot file format',
    help: 'This format is used unless the file name ends in .cmp3, .lis1 or .csv.',
    entries: numberEntries(
      PLOT_FORMATS.map((format) => ({ label: FORMAT_LABELS[format], words: [format] })),
    ),
    fallback: PLOT_FORMATS.indexOf(setPlan.format) + 1,
  });
  setPlan.format = PLOT_FORMATS[choice - 1] as PlotFormat;
}
