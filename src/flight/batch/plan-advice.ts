import { InputError } from '../../calculator/present/input-error.js';
import type { Notice } from '../../calculator/present/notice.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import type { PreparedQuestion } from '../../calculator/question/prepare.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import { MissingColumnError, formatShellReference } from '../../files/table/columns/references.js';
import { type Heading, mayBeAirData } from '../../files/table/heading.js';
import { ALTITUDE_KINDS, findInferredQuantity, isTemperature } from './column-preference.js';

// This file advises the user about inputs that the chosen columns of a log leave out.

/** Returns the quantities that the question assumes or omits, and that a column could supply. */
export function findMissingQuantities(
  { inputParameters, question, ignoresAltitude }: PreparedQuestion,
  headings: readonly Heading[],
): Parameter[] {
  const lacksTemperature =
    question.air !== 'day' && !question.findsDay && !inputParameters.some(isTemperature);
  return [
    ...(findInferredQuantity(inputParameters) === 'altitude' && !ignoresAltitude
      ? ALTITUDE_KINDS
      : []),
    ...(lacksTemperature ? [PARAMETER.staticTemperature] : []),
    ...(question.hasSpeed || adviseOnAirspeed(headings) ? [] : [PARAMETER.indicatedAirspeed]),
  ];
}

/**
 * Runs `attempt`, and adds advice to its error if the log has an unidentified airspeed column. That
 * column may be the only reason why a requested result cannot be computed.
 */
export function withAirspeedAdvice<T>(headings: readonly Heading[], attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    const advice = adviseOnAirspeed(headings);
    throw error instanceof InputError && advice
      ? new MissingColumnError(error.message, advice)
      : error;
  }
}

/**
 * Returns advice for a column headed only "airspeed". The program does not guess whether it is
 * indicated or true airspeed, because the two differ greatly at altitude.
 */
export function adviseOnAirspeed(headings: readonly Heading[]): string | false {
  const column = headings.findIndex(
    (one) => !one.meaning && mayBeAirData(one) && /air[ _]?speed/i.test(one.name),
  );
  const heading = headings[column];
  if (!heading) return false;
  const fix = formatShellReference(
    { parameter: PARAMETER.indicatedAirspeed, column, heading },
    headings,
  );
  return `Which airspeed is ${quoteText(heading.text.trim())}? If it is indicated, add ${fix}; otherwise, write cas or tas instead of ias.`;
}

/**
 * Returns a notice if the chosen columns put every row on the field, or leave the altitude or speed
 * to be inferred.
 *
 * @param mayHaveMissed Whether the columns were chosen automatically and some were left unused.
 */
export function describeChoiceRisks(
  { inputParameters, question, ignoresAltitude }: PreparedQuestion,
  mayHaveMissed: boolean,
): Notice[] {
  const code = mayHaveMissed ? 'doubtful-column' : undefined;
  if (question.isOnField) {
    const text = 'Every row is taken to be on the field, at elev.';
    const fix = question.findsSetting
      ? 'For a flight, add the altimeter setting, as in qnh=29.92.'
      : 'For a flight, name the altitude column, as in hi=@COLUMN.';
    return [
      {
        text: `${text} ${fix}`,
        code: question.hasSpeed && question.findsSetting ? 'doubtful-column' : code,
      },
    ];
  }
  const what = findInferredQuantity(inputParameters);
  if (!what || ignoresAltitude || question.air === 'tunnel') return [];
  const names = formatList(question.stateVariables.map(({ name }) => name));
  const fix = what === 'altitude' ? 'hp=@COLUMN' : 'cas=@COLUMN';
  const text = `The ${what} is inferred from ${names}, and may be far from the real value. If the file has a column for the ${what}, add ${fix}.`;
  // An altitude inferred from temperature has its own caution, however the columns were chosen.
  return [{ text, code: question.fixesOnlyTemperature ? undefined : code }];
}
