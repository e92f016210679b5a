import { ALTITUDE_TOLERANCE } from '../../core/atmosphere/atmosphere.js';
import type { Constants } from '../../core/atmosphere/constants.js';
import { DEFAULT_MODEL } from '../../core/atmosphere/model.js';
import { isInside } from '../../core/atmosphere/ranges.js';
import { CALIBRATION_MARGIN } from '../../core/calibration.js';
import { condensationTemperature } from '../../core/condensation.js';
import type { Caution, Warning } from '../../core/diagnostics.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { type Assumptions, getDayAtmosphere } from '../../core/solver/assumptions.js';
import type { Question } from '../../core/solver/question.js';
import type { Outcome } from '../../core/solver/solution.js';
import { FOOT } from '../../core/units.js';
import type { Term } from '../parse/term.js';
import type { Notice } from '../present/notice.js';

// The cautions that apply to a single solution. To add a caution, add an entry to SOLUTION_CHECKS
// and its message to `caution-text.ts`.

/** Everything that is known about a question before its input values are. */
export interface QuestionContext {
  readonly question: Question;
  readonly assumptions: Assumptions;
  readonly terms: readonly Term[];
  readonly inputParameters: readonly Parameter[];
  /** The results that were requested by name. */
  readonly named: readonly Parameter[];
  /** The results that the user will see. The list is empty if the caller is a program. */
  readonly shown: readonly Parameter[];
}

export interface SolutionCheck {
  /** Whether the check is relevant to the question, whatever its input values are. */
  readonly concerns: (context: QuestionContext) => boolean;
  readonly cautionOf: (
    solution: Solution,
    assumptions: Assumptions,
    outcome: Outcome,
    question: Question,
  ) => Caution | Warning | false;
}

/** Above this total temperature, in K, the specific heat of air has risen by more than 4 %. */
const MAX_PERFECT_GAS_TEMPERATURE = 600;

/** An altitude within this many metres of the field elevation counts as on the field. */
const FIELD_TOLERANCE = 1;

/** An altimeter's error, or sloping ground, can put an aircraft this many metres below the field. */
const MAX_DEPTH_BELOW_FIELD = 200 * FOOT;

/** The cautions that are omitted if none of the results shown depends on the altitude. */
export const ALTITUDE_CAUTIONS: readonly ((Caution | Warning)['code'] | Notice['code'])[] = [
  'assumed-altitude',
  'in-band',
  'near-band',
  'true-altitude',
  'beyond-day',
  'altitude-from-temperature',
  'read-as-pressure-altitude',
];

export const SOLUTION_CHECKS: readonly SolutionCheck[] = [
  {
    concerns: ({ inputParameters, question, assumptions }) =>
      inputParameters.includes(PARAMETER.geopotentialAltitude) &&
      (question.hasOffset || !getDayAtmosphere(assumptions).isStandard),
    cautionOf: ({ temperatureOffset }, { air }) =>
      (temperatureOffset !== 0 || air.kind === 'day') && { code: 'true-altitude' },
  },
  {
    concerns: ({ inputParameters, named, question }) =>
      [...inputParameters, ...named].includes(PARAMETER.totalPressure) &&
      question.determines(PARAMETER.mach),
    cautionOf: ({ mach }) => mach > 1 && { code: 'behind-shock' },
  },
  {
    concerns: ({ question }) => question.air === 'day',
    cautionOf: ({ pressureAltitude }, { air }) =>
      air.kind === 'day' &&
      !isInside(air.day.span, pressureAltitude) && { code: 'beyond-day', band: air.day.span },
  },
  {
    concerns: ({ assumptions }) => assumptions.calibration !== undefined,
    cautionOf({ indicatedAirspeed }, { calibration }) {
      if (!calibration || indicatedAirspeed === undefined) return false;
      const { span } = calibration.table;
      if (indicatedAirspeed === null) return { code: 'no-indicated-airspeed', span };
      return (
        indicatedAirspeed < span.from / CALIBRATION_MARGIN && { code: 'below-calibration', span }
      );
    },
  },
  {
    concerns: ({ question }) =>
      question.air === 'tunnel' && question.determines(PARAMETER.staticTemperature),
    cautionOf({ staticTemperature, staticPressure }, { model }, _outcome, { determines }) {
      const limit = condensationTemperature(
        determines(PARAMETER.staticPressure) ? staticPressure : undefined,
      );
      return (
        staticTemperature < limit && { code: 'condensation', limit, isAir: isAir(model.constants) }
      );
    },
  },
  {
    concerns: ({ terms, inputParameters, shown }) =>
      shown.length > 0 &&
      terms.some(
        ({ parameter, isColumn }) => parameter === PARAMETER.staticTemperature && !isColumn,
      ) &&
      inputParameters.includes(PARAMETER.fieldElevation),
    cautionOf: ({ indicatedAltitude = 0, fieldElevation = 0 }) =>
      Math.abs(indicatedAltitude - fieldElevation) > FIELD_TOLERANCE && {
        code: 'temperature-aloft',
      },
  },
  {
    concerns: ({ inputParameters }) => inputParameters.includes(PARAMETER.fieldElevation),
    cautionOf(
      { geopotentialAltitude, fieldElevation = 0 },
      _assumptions,
      _outcome,
      { stateVariables },
    ) {
      const hasHeightInput = stateVariables.includes(PARAMETER.heightAboveField);
      const depth = fieldElevation - geopotentialAltitude;
      return (
        depth > MAX_DEPTH_BELOW_FIELD + ALTITUDE_TOLERANCE && {
          code: 'below-field',
          depth,
          hasHeightInput,
        }
      );
    },
  },
  {
    concerns: ({ question, shown }) => question.fixesOnlyTemperature && shown.length > 0,
    cautionOf: (_solution, _assumptions, { cautions }) =>
      !cautions.some(({ code }) => code === 'assumed-altitude') && {
        code: 'altitude-from-temperature',
      },
  },
  {
    concerns: ({ inputParameters, shown }) =>
      shown.length > 0 &&
      [...inputParameters, ...shown].some(({ group }) => group === 'totalTemperature'),
    cautionOf: ({ totalTemperature }) =>
      totalTemperature > MAX_PERFECT_GAS_TEMPERATURE && { code: 'perfect-gas' },
  },
  {
    concerns: ({ shown, assumptions }) =>
      shown.some(({ assumesAir }) => assumesAir) && !isAir(assumptions.model.constants),
    cautionOf: () => ({ code: 'not-air' }),
  },
];

/** Whether the gas is air. Published constants for air differ by less than 1 %. */
function isAir(constants: Constants): boolean {
  return (['gamma', 'molecularWeight'] as const).every(
    (key) => Math.abs(constants[key] / DEFAULT_MODEL.constants[key] - 1) < 0.01,
  );
}
