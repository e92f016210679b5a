import type { Given, Parameter } from '../core/quantities/definition.js';
import { PARAMETER, parametersOf } from '../core/quantities/parameters.js';
import { type Question, questionOf } from '../core/solver/question.js';
import type { Outcome } from '../core/solver/solution.js';
import { answer, restoreGivens } from '../core/solver/solve-givens.js';
import { givenOf } from '../parse/read-term.js';
import { accepted } from '../present/fault-text.js';
import { InputError } from '../present/input-error.js';
import { soundQuestion } from '../question/advice.js';
import type { Remark } from '../question/as-meant.js';
import { readTerms } from '../question/read-question.js';
import type { Session } from './session.js';

/** Givens that were typed as `solve` takes them, solved in the session's atmosphere. */
export interface TypedCase {
  readonly question: Question;
  readonly givens: readonly Given[];
  /** The parameters to mark as given. */
  readonly given: readonly Parameter[];
  readonly outcome: Outcome;
  readonly remarks: readonly Remark[];
  /** What becomes the selection, if they are just a pair. Anything else leaves the session as it is. */
  readonly selection: readonly Parameter[] | undefined;
}

/** @throws InputError if the words ask nothing that can be answered. */
export function solveTyped(session: Session, words: readonly string[]): TypedCase {
  const { units, assumptions, offset } = session;
  const setup = { ...assumptions, units };
  const {
    terms,
    question: asTyped,
    remarks,
  } = soundQuestion(readTerms(words, units, false), setup, (mended) => mended.join(' '));
  if (terms.some(({ value }) => typeof value !== 'number')) {
    throw new InputError(
      'invalid-givens',
      'A range makes a set of cases, which option 8 computes.',
    );
  }
  const hasOwnDay = asTyped.findsDay || asTyped.hasOffset;
  const day =
    hasOwnDay || offset === 0 ? [] : [{ parameter: PARAMETER.temperatureOffset, value: offset }];
  const givens = [...terms.map(givenOf), ...day];
  const question = questionOf(givens, assumptions);
  const outcome = accepted(answer(question, givens, assumptions), units);
  for (const solution of outcome.solutions) restoreGivens(solution, givens, assumptions);

  const given = parametersOf(terms);
  const isPair = question.hasSpeed && !hasOwnDay && !question.hasReadings;
  const selection = isPair
    ? session.selectable.filter((one) =>
        given.some((typed) => selectableFor(typed, session) === one),
      )
    : undefined;
  return { question, givens, given, outcome, remarks, selection };
}

/** The parameter of the menu that says the same. */
function selectableFor(parameter: Parameter, session: Session): Parameter {
  if (session.selectable.includes(parameter)) return parameter;
  return parameter.key === 'densityAltitude'
    ? PARAMETER.staticDensity
    : PARAMETER.geopotentialAltitude;
}
