import { type Caution, type Doubt, isFault } from '../../core/facts.js';
import type { Given, Parameter } from '../../core/quantities/definition.js';
import {
  PARAMETER,
  type Units,
  isStaticPressure,
  parametersOf,
  topicOf,
} from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { followsFrom } from '../../core/solver/families.js';
import { findSolutions } from '../../core/solver/find-solutions.js';
import { faultOf } from '../../core/solver/givens-fault.js';
import { dryDensityAltitude } from '../../core/solver/moist-air.js';
import { type Question, questionOf } from '../../core/solver/question.js';
import type { Outcome } from '../../core/solver/solution.js';
import { toUnit } from '../../core/units.js';
import type { NamedUncertainty, Uncertainty } from '../parse/read-uncertainty.js';
import type { Term } from '../parse/term.js';
import { refuseIf } from '../present/fault-text.js';
import { formatValue } from '../present/format-number.js';
import type { Remark } from '../present/remark.js';
import type { Setup } from '../setup/setup.js';
import { asMeant } from './as-meant.js';
import { unitDoubts } from './likely-unit.js';
import { checkCanShow, lackFor, resultsOf } from './shown.js';
import { ABOUT_ALTITUDE, SOLUTION_CHECKS, type SolutionCheck } from './solution-checks.js';
import { withUnitsOf } from './typed-units.js';
import { withUncertainties } from './uncertain-terms.js';

// The one path from a question to its answer. Every front end reads its input as terms, prepares
// them here once, and solves as many cases as it has:
//
//   words or columns ──parse──▶ terms ──prepare──▶ prepared question ──solve──▶ outcome ──present──▶
//
// A sweep (sweep.ts) steps the values, uncertainty.ts moves them by their tolerances, a tally counts
// the outcomes of many cases, and advice.ts looks for a question that works where one is refused.

/** What is wanted of the answer. */
export interface OutputRequest {
  /** The results that are asked for by name, in place of the usual ones. */
  readonly named?: readonly Parameter[] | undefined;
  /** Whether every result is written all the same, as in JSON. */
  readonly isWhole?: boolean | undefined;
  /** The amounts of `--uncertainty`, for terms that have none of their own. */
  readonly uncertain?: readonly NamedUncertainty[] | undefined;
  /** Whether a program asks, which means what it says and so is told no doubts. */
  readonly isProgram?: boolean;
}

/** @throws InputError if the terms ask nothing that can be answered, whatever their values. */
export function prepare<T extends Term>(
  terms: readonly T[],
  setup: Setup,
  output: OutputRequest = {},
): PreparedQuestion<T> {
  return new PreparedQuestion(terms, setup, output);
}

/** {@link prepare}, or a function that first works out what of the setup the terms are to use. */
export type Prepare = typeof prepare;

/** A question with all worked out that does not depend on its values. */
export class PreparedQuestion<T extends Term = Term> {
  /** The terms, each with the parameter that it is read as. */
  readonly terms: readonly T[];
  readonly given: readonly Parameter[];
  /** One for each term, unless no term has one. */
  readonly uncertainties: readonly (Uncertainty | undefined)[] | undefined;
  readonly question: Question;
  readonly setup: Setup;
  /** The results that were asked for by name, if any were. */
  readonly named: readonly Parameter[] | undefined;
  /** The results to show: the named ones, or else all that the question has. */
  readonly results: readonly Parameter[];
  /** How the terms were read, and what is doubtful in them. */
  readonly remarks: readonly Remark[];
  /** The units for messages, which quote a value as it was written. */
  readonly units: Units;
  /** Whether all that is shown follows from the givens at any altitude, so that any solution will do. */
  readonly ignoresAltitude: boolean;
  private readonly follows: (parameter: Parameter) => boolean;
  /** Sea level, where the givens say nothing of the altitude and need not. */
  private readonly filler: Given | undefined;
  private readonly checks: readonly SolutionCheck[];

  constructor(typed: readonly T[], setup: Setup, output: OutputRequest) {
    const { named, isWhole, isProgram, uncertain = [] } = output;
    const { terms, remarks } = withUncertainties(typed, asMeant(typed, setup), uncertain);
    const given = parametersOf(terms);
    this.terms = terms;
    this.given = given;
    const uncertainties = terms.map(({ uncertainty }) => uncertainty);
    this.uncertainties = uncertainties.some(Boolean) ? uncertainties : undefined;
    this.setup = setup;
    this.named = named;
    this.units = withUnitsOf(terms, setup.units);
    this.follows = followsFrom(given.filter(({ role }) => role !== 'altitude'));
    this.ignoresAltitude = named !== undefined && !isWhole && named.every(this.follows);

    const tunnelName = terms.find(({ isTunnelName }) => isTunnelName);
    if (tunnelName && setup.air.kind !== 'tunnel') {
      refuseIf(faultOf('only-in-tunnel', [tunnelName.parameter]));
    }
    const { fault } = questionOf(terms, setup);
    // A total needs its static counterpart, and none at sea level need be below it.
    const isFilled =
      this.ignoresAltitude &&
      (fault?.why === 'too-few' || fault?.why === 'air-unknown') &&
      !given.some((one) => topicOf(one) === 'place') &&
      !given.some(({ role }) => role === 'total');
    this.filler = isFilled
      ? { parameter: PARAMETER.pressureAltitude, value: setup.within?.from ?? 0 }
      : undefined;
    const question = questionOf(this.givensOf([]), setup, named);
    refuseIf(question.fault);
    for (const parameter of named ?? []) checkCanShow(parameter, question);
    this.question = question;
    this.results = named ?? resultsOf(question, given);

    const isUncalibrated =
      question.readings.includes(PARAMETER.indicatedAirspeed) && !setup.calibration;
    this.remarks = [
      ...typed.flatMap(remarksOnTerm),
      ...remarks.filter(({ code }) => this.matters(code)),
      ...(isUncalibrated ? [NO_CALIBRATION] : []),
    ];
    const shown = isProgram ? [] : isWhole ? resultsOf(question, given) : this.results;
    const asking = { question, terms, given, assumptions: setup, named: named ?? [], shown };
    this.checks = SOLUTION_CHECKS.filter(({ concerns }) => concerns(asking));
  }

  /** @param values In SI, one for each term. One that is out of range comes back as the reason. */
  solve(values: readonly number[]): Outcome {
    return findSolutions(this.question, this.givensOf(values), this.setup);
  }

  givensOf(values: readonly number[]): Given[] {
    const givens = this.given.map((parameter, place) => ({
      parameter,
      value: values[place] as number,
    }));
    return this.filler ? [...givens, this.filler] : givens;
  }

  /** Whether the solutions have a value for this parameter that the givens account for. */
  finds(parameter: Parameter): boolean {
    return !lackFor(parameter, this.question) && (!this.filler || this.follows(parameter));
  }

  /**
   * Solves a case on its own, with its givens put back exactly. @throws InputError for a value out
   * of range.
   */
  answer(values: readonly number[]): Outcome {
    const outcome = this.solve(values);
    if (outcome.reason && isFault(outcome.reason)) refuseIf(outcome.reason, this.units);
    for (const solution of outcome.solutions) this.restore(solution, values);
    return outcome;
  }

  /** Puts the givens back exactly, in place of the same values as rounding has left them. */
  restore(solution: Solution, values: readonly number[]): void {
    this.given.forEach((parameter, place) => {
      if (!this.corrects(parameter)) solution[parameter.key] = values[place] as number;
    });
  }

  /** Whether the result is another value than the one given, as a pressure is with a static error. */
  corrects(parameter: Parameter): boolean {
    return this.setup.calibration?.hasStaticError === true && isStaticPressure(parameter);
  }

  /** What to know of a case as a whole and of the solutions that are shown, each thing once. */
  cautionsOf(
    outcome: Outcome,
    shown: readonly Solution[] = outcome.solutions,
  ): readonly (Caution | Doubt)[] {
    let cautions: readonly (Caution | Doubt)[] = outcome.cautions;
    for (const { cautionOf } of this.checks) {
      for (const solution of shown) {
        const caution = cautionOf(solution, this.setup, outcome, this.question);
        if (caution && !cautions.some(({ code }) => code === caution.code)) {
          cautions = [...cautions, caution];
        }
      }
    }
    return this.ignoresAltitude ? cautions.filter(({ code }) => this.matters(code)) : cautions;
  }

  /** What else to say of a solution, or with none of a run of many. It is no caution. */
  notesOn(solution?: Solution): string[] {
    const moisture = this.given.find(({ role }) => role === 'moisture');
    if (!moisture || this.filler) return [];
    if (!solution) {
      return [
        `The air is moist. For the dry density altitude of performance charts, leave out ${moisture.name}.`,
      ];
    }
    const dry = dryDensityAltitude(this.setup.model, solution);
    if (dry === null) return [];
    const unit = this.setup.units.densityAltitude;
    return [
      `In dry air, which performance charts assume, the density altitude is ${formatValue(toUnit(dry, unit), PARAMETER.densityAltitude, 'standard')} ${unit.name}.`,
    ];
  }

  private matters(code: (typeof ABOUT_ALTITUDE)[number]): boolean {
    if (code === 'assumed-altitude') {
      // The altitude is assumed at a standstill, where the speeds say nothing of the air.
      const followsAtRest = followsFrom(this.given.filter(({ role }) => role !== 'speed'));
      return (
        !this.ignoresAltitude ||
        this.results.some((one) => one.role !== 'speed' && !followsAtRest(one))
      );
    }
    return !(this.ignoresAltitude && ABOUT_ALTITUDE.includes(code));
  }
}

function remarksOnTerm(term: Term): Remark[] {
  return [...(term.notes ?? []).map((text) => ({ text })), ...unitDoubts(term)];
}

export const NO_CALIBRATION: Remark = {
  text: 'With no --calibration, indicated airspeed is taken as calibrated.',
};
