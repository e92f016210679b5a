import { type Caution, type Warning, isFault } from '../../core/diagnostics.js';
import type { InputValue, Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  type Units,
  isStaticPressure,
  parametersOf,
  topicOf,
} from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { createDerivabilityTest } from '../../core/solver/families.js';
import { findSolutions } from '../../core/solver/find-solutions.js';
import { createInputFault } from '../../core/solver/input-fault.js';
import { dryDensityAltitude } from '../../core/solver/moist-air.js';
import { type Question, analyseQuestion } from '../../core/solver/question.js';
import type { Outcome } from '../../core/solver/solution.js';
import { toUnit } from '../../core/units.js';
import type { NamedUncertainty, Uncertainty } from '../parse/read-uncertainty.js';
import type { Term } from '../parse/term.js';
import { throwIfFault } from '../present/fault-text.js';
import { formatValue } from '../present/format-number.js';
import type { Notice } from '../present/notice.js';
import { type Setup, limitDefaultCalibration } from '../setup/setup.js';
import { interpretTerms } from './interpret-terms.js';
import { checkMissingUnit } from './likely-unit.js';
import { checkCanShow, describeMissing, listResults } from './select-results.js';
import {
  ALTITUDE_CAUTIONS,
  SOLUTION_CHECKS,
  type QuestionContext,
  type SolutionCheck,
} from './solution-checks.js';
import { applyTypedUnits } from './typed-units.js';
import { attachUncertainties } from './uncertain-terms.js';

// Every front end (the menu, the commands and the library) answers a question in the same way. It
// reads its input as terms, prepares them here once, and then solves any number of cases:
//
//   words or columns ──parse──▶ terms ──prepare──▶ prepared question ──solve──▶ outcome ──present──▶
//
// `sweep.ts` steps through the values, and `uncertainty.ts` varies them by their uncertainties.
// `tally.ts` counts the outcomes of many cases. When a question is rejected, `advice.ts` looks for
// a similar question that works.

/** The results that the caller wants. */
export interface OutputRequest {
  /** The results requested by name, which replace the default results. */
  readonly named?: readonly Parameter[] | undefined;
  /** Whether every result is written even if some are named, as in JSON output. */
  readonly writesAllResults?: boolean | undefined;
  /** The amounts of `--uncertainty`, for terms that have no uncertainty of their own. */
  readonly uncertain?: readonly NamedUncertainty[] | undefined;
  /** Whether the caller is a program. A program gets no warnings about what it may have meant. */
  readonly isProgram?: boolean;
}

/** @throws InputError if the question cannot be answered for any values of the terms. */
export function prepare<T extends Term>(
  terms: readonly T[],
  setup: Setup,
  output: OutputRequest = {},
): PreparedQuestion<T> {
  const applied = limitDefaultCalibration(setup, parametersOf(terms), output.named);
  return new PreparedQuestion(terms, applied, output);
}

/** A question for which everything that does not depend on the input values is already computed. */
export class PreparedQuestion<T extends Term = Term> {
  /** The terms, each with the parameter that it is read as. */
  readonly terms: readonly T[];
  readonly inputParameters: readonly Parameter[];
  /** The uncertainty of each term, or undefined if no term has an uncertainty. */
  readonly uncertainties: readonly (Uncertainty | undefined)[] | undefined;
  readonly question: Question;
  readonly setup: Setup;
  /** The results that were requested by name, if any. */
  readonly named: readonly Parameter[] | undefined;
  /** The results to show: the named results, or else every result that the question determines. */
  readonly results: readonly Parameter[];
  /** Notes and cautions about how the terms were read. */
  readonly notices: readonly Notice[];
  /** The units for messages, so that a message quotes a value in the unit that the user wrote. */
  readonly units: Units;
  /** Whether every result shown is independent of the altitude, so that any solution will do. */
  readonly ignoresAltitude: boolean;
  private readonly isIndependentOfAltitude: (parameter: Parameter) => boolean;
  /** An assumed altitude, normally sea level, for inputs that give no altitude and need none. */
  private readonly assumedAltitude: InputValue | undefined;
  private readonly checks: readonly SolutionCheck[];
  private readonly typed: readonly T[];
  private readonly output: OutputRequest;

  constructor(typed: readonly T[], setup: Setup, output: OutputRequest) {
    const { named, writesAllResults, isProgram, uncertain = [] } = output;
    const { terms, notices } = attachUncertainties(typed, interpretTerms(typed, setup), uncertain);
    const inputParameters = parametersOf(terms);
    this.typed = typed;
    this.output = output;
    this.terms = terms;
    this.inputParameters = inputParameters;
    const uncertainties = terms.map(({ uncertainty }) => uncertainty);
    this.uncertainties = uncertainties.some(Boolean) ? uncertainties : undefined;
    this.setup = setup;
    this.named = named;
    this.units = applyTypedUnits(terms, setup.units);
    this.isIndependentOfAltitude = createDerivabilityTest(
      inputParameters.filter(({ role }) => role !== 'altitude'),
    );
    this.ignoresAltitude =
      named !== undefined && !writesAllResults && named.every(this.isIndependentOfAltitude);

    const tunnelName = terms.find(({ isTunnelName }) => isTunnelName);
    if (tunnelName && setup.air.kind !== 'tunnel') {
      throwIfFault(createInputFault('only-in-tunnel', [tunnelName.parameter]));
    }
    const { fault } = analyseQuestion(terms, setup);
    // No altitude is assumed for a total pressure or temperature, because the total might be below
    // the static value at sea level.
    const assumesAltitude =
      this.ignoresAltitude &&
      (fault?.why === 'too-few' || fault?.why === 'air-unknown') &&
      !inputParameters.some((one) => topicOf(one) === 'altitude') &&
      !inputParameters.some(({ role }) => role === 'total');
    this.assumedAltitude = assumesAltitude
      ? { parameter: PARAMETER.pressureAltitude, value: setup.within?.from ?? 0 }
      : undefined;
    const question = analyseQuestion(this.toInputValues([]), setup, named);
    throwIfFault(question.fault);
    for (const parameter of named ?? []) checkCanShow(parameter, question);
    this.question = question;
    this.results = named ?? listResults(question, inputParameters);

    const isUncalibrated =
      question.readings.includes(PARAMETER.indicatedAirspeed) && !setup.calibration;
    this.notices = [
      ...typed.flatMap(collectTermNotices),
      ...notices.filter(({ code }) => this.isRelevant(code)),
      ...(isUncalibrated ? [NO_CALIBRATION] : []),
    ];
    const written = writesAllResults ? listResults(question, inputParameters) : this.results;
    const context: QuestionContext = {
      question,
      terms,
      inputParameters,
      assumptions: setup,
      named: named ?? [],
      shown: isProgram ? [] : written,
    };
    this.checks = SOLUTION_CHECKS.filter(({ concerns }) => concerns(context));
  }

  /**
   * @param values One SI value for each term. A value that is out of range is reported as the
   * outcome's reason.
   */
  solve(values: readonly number[]): Outcome {
    return findSolutions(this.question, this.toInputValues(values), this.setup);
  }

  toInputValues(values: readonly number[]): InputValue[] {
    const inputs = this.inputParameters.map((parameter, index) => ({
      parameter,
      value: values[index] as number,
    }));
    return this.assumedAltitude ? [...inputs, this.assumedAltitude] : inputs;
  }

  /** Returns the same question, with the cautions for every result and not only the named results. */
  forAllResults(): PreparedQuestion<T> {
    // An assumed altitude gives only the named results.
    if (!this.named || this.assumedAltitude) return this;
    return new PreparedQuestion(this.typed, this.setup, { ...this.output, writesAllResults: true });
  }

  /** Whether the inputs determine this parameter. */
  finds(parameter: Parameter): boolean {
    return (
      !describeMissing(parameter, this.question) &&
      (!this.assumedAltitude || this.isIndependentOfAltitude(parameter))
    );
  }

  /**
   * Solves a single case, and restores the exact input values in its solutions.
   *
   * @throws InputError if a value is out of range.
   */
  answer(values: readonly number[]): Outcome {
    const outcome = this.solve(values);
    if (outcome.reason && isFault(outcome.reason)) throwIfFault(outcome.reason, this.units);
    for (const solution of outcome.solutions) this.restoreInputs(solution, values);
    return outcome;
  }

  /** Writes the exact input values into a solution, replacing values that carry rounding error. */
  restoreInputs(solution: Solution, values: readonly number[]): void {
    this.inputParameters.forEach((parameter, index) => {
      if (!this.corrects(parameter)) solution[parameter.key] = values[index] as number;
    });
  }

  /** Whether the result differs from the input, as a pressure does when there is a static error. */
  corrects(parameter: Parameter): boolean {
    return this.setup.calibration?.hasStaticError === true && isStaticPressure(parameter);
  }

  /** Returns the cautions for the case and for the solutions that are shown, without duplicates. */
  collectCautions(
    outcome: Outcome,
    shown: readonly Solution[] = outcome.solutions,
  ): readonly (Caution | Warning)[] {
    let cautions: readonly (Caution | Warning)[] = outcome.cautions;
    for (const { cautionOf } of this.checks) {
      for (const solution of shown) {
        const caution = cautionOf(solution, this.setup, outcome, this.question);
        if (caution && !cautions.some(({ code }) => code === caution.code)) {
          cautions = [...cautions, caution];
        }
      }
    }
    return this.ignoresAltitude ? cautions.filter(({ code }) => this.isRelevant(code)) : cautions;
  }

  /**
   * Returns the notes, as opposed to cautions, for a solution. With no solution, returns the notes
   * for a whole sweep or batch.
   */
  collectNotes(solution?: Solution): string[] {
    const moisture = this.inputParameters.find(({ role }) => role === 'moisture');
    if (!moisture || this.assumedAltitude) return [];
    if (!solution) {
      return [
        `The air is moist. For the dry density altitude of performance charts, leave out ${moisture.name}.`,
      ];
    }
    const dry = dryDensityAltitude(this.setup.model, solution);
    if (dry === null) return [];
    const unit = this.setup.units.densityAltitude;
    const altitude = formatValue(toUnit(dry, unit), PARAMETER.densityAltitude, 'standard');
    return [
      `In dry air, which performance charts assume, the density altitude is ${altitude} ${unit.name}.`,
    ];
  }

  private isRelevant(code: (typeof ALTITUDE_CAUTIONS)[number]): boolean {
    if (code === 'assumed-altitude') {
      // The altitude is assumed at zero speed, where the speeds give no information about the air.
      const followsAtRest = createDerivabilityTest(
        this.inputParameters.filter(({ role }) => role !== 'speed'),
      );
      return (
        !this.ignoresAltitude ||
        this.results.some((one) => one.role !== 'speed' && !followsAtRest(one))
      );
    }
    return !(this.ignoresAltitude && ALTITUDE_CAUTIONS.includes(code));
  }
}

function collectTermNotices(term: Term): Notice[] {
  return [...(term.notes ?? []), ...checkMissingUnit(term)];
}

export const NO_CALIBRATION: Notice = {
  text: 'With no --calibration, indicated airspeed is taken as calibrated.',
};
