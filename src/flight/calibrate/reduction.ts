import type { Term } from '../../calculator/parse/term.js';
import { describeCautions } from '../../calculator/present/caution-text.js';
import { describeConditions } from '../../calculator/present/conditions-text.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { describeLegsCaution, describeLegsFault } from '../../calculator/present/legs-text.js';
import { describeAssumedDay } from '../../calculator/present/phrases.js';
import { describeReason } from '../../calculator/present/reason-text.js';
import type { Notice } from '../../calculator/present/notice.js';
import {
  NO_CALIBRATION,
  type PreparedQuestion,
  prepare,
} from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Reason } from '../../core/diagnostics.js';
import { type DirectionKind, type FlownLeg, solveLegs } from '../../core/legs.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units, parametersOf, topicOf } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { STANDARD_AIR, chosenDay, getDayAtmosphere } from '../../core/solver/assumptions.js';
import { type Outcome, findNearest } from '../../core/solver/solution.js';
import {
  asIndicated,
  checkInstruments,
  isPitotReading,
  isThermometerReading,
} from './instruments.js';
import type { FlownPoint, PointValues, TestPoint } from './test-point.js';

// This folder computes an airspeed calibration from a test flight. The test points come from a test
// card (read-card.ts) or from the command line. This file reduces each point to its corrections,
// curve.ts fits a curve to them, and the point-*.ts files present the results.
//
// The method assumes that the pitot pressure is correct and that all error comes from the static
// port. The instrument readings therefore give the true total pressure. The ordinary solver then
// finds the flight condition from that pressure and either the true airspeed and temperature, or
// the reference altitude.

/** The independent measurements that the instruments are compared with. */
interface CalibrationReferences {
  /** Undefined if there are no legs. */
  readonly bearing: DirectionKind | undefined;
  readonly altitude: Parameter | undefined;
}

/** A prepared question that takes some of its input values from a point's readings. */
interface ReductionStep {
  readonly prepared: PreparedQuestion;
  /** The indexes of the readings that it uses. These inputs follow any computed inputs. */
  readonly readingIndexes: readonly number[];
}

export class Reduction {
  /** Notices that tell the user how the readings are interpreted. */
  readonly notices: Notice[] = [];
  /** The line of conditions for a table of the points. */
  readonly conditions: string = 'True airspeed and wind from GPS legs';
  private readonly bearing: DirectionKind | undefined;
  private readonly units: Units;
  private readonly hasTemperature: boolean;
  /** Solves the instrument readings as indicated. Undefined if the points have only legs. */
  private readonly instruments: ReductionStep | undefined;
  private readonly fromLegs: ReductionStep | undefined;
  private readonly fromAltitude: ReductionStep | undefined;
  /** Converts a geometric altitude to the pressure altitude at that height on the chosen day. */
  private readonly fromHeight: ReductionStep | undefined;

  /**
   * @throws InputError unless the terms are readings of an altimeter, an airspeed indicator and a
   * thermometer.
   */
  constructor(
    typed: readonly Term[],
    { bearing, altitude }: CalibrationReferences,
    currentSetup: Setup,
  ) {
    const terms = typed.map(asIndicated);
    const setup = { ...currentSetup, calibration: undefined };
    const standard = { ...setup, air: STANDARD_AIR };
    const prepareStep = (
      computed: readonly Key[],
      isUsed: (parameter: Parameter) => boolean,
      air: Setup,
    ): ReductionStep => {
      const readingIndexes = [...terms.keys()].filter((index) =>
        isUsed((terms[index] as Term).parameter),
      );
      const computedTerms = computed.map((key) => ({
        parameter: PARAMETER[key],
        unit: setup.units[key],
      }));
      const prepared = prepare(
        [...computedTerms, ...readingIndexes.map((index) => terms[index] as Term)],
        air,
      );
      const isNew = (notice: Notice): boolean =>
        notice !== NO_CALIBRATION && !this.notices.some(({ text }) => text === notice.text);
      this.notices.push(...prepared.notices.filter(isNew));
      return { prepared, readingIndexes };
    };

    const inputs = parametersOf(terms);
    checkInstruments(inputs, altitude !== undefined);
    const isMeasured = inputs.some((input) => topicOf(input) === 'temperature');
    const air = isMeasured ? standard : setup;
    this.bearing = bearing;
    this.units = setup.units;
    this.hasTemperature = isMeasured || !getDayAtmosphere(setup).isStandard;
    if (!inputs.some(isPitotReading)) return;

    this.conditions = describeConditions(air, [], {
      question: { findsDay: isMeasured, hasOffset: false },
    });
    this.instruments = prepareStep([], (input) => !isThermometerReading(input), standard);
    if (this.instruments.prepared.inputParameters.includes(PARAMETER.geopotentialAltitude)) {
      this.notices.push({
        code: 'read-as-pressure-altitude',
        text: 'The altitude is taken as the pressure altitude. If the altimeter was not set to 29.92 inHg or 1013 hPa, add its setting as qnh.',
      });
    }
    if (!isMeasured && this.hasTemperature) {
      this.notices.push({
        text: `The temperature is taken from ${describeAssumedDay(setup, setup.units)}.`,
      });
    }
    if (bearing && this.hasTemperature) {
      this.fromLegs = prepareStep(['totalPressure', 'trueAirspeed'], isThermometerReading, air);
    }
    if (altitude) {
      this.fromAltitude = prepareStep(
        ['totalPressure', 'pressureAltitude'],
        isThermometerReading,
        air,
      );
    }
    if (altitude?.key === 'geometricAltitude') {
      if (!chosenDay(setup.air)?.hasHeights) {
        refuseInput(
          'A GPS altitude (z) can be the reference only with a --day that has heights, such as a sounding.',
        );
      }
      this.fromHeight = prepareStep(['geometricAltitude'], () => false, setup);
    }
  }

  /** Whether the points have instrument readings to correct, in addition to any legs. */
  get hasInstruments(): boolean {
    return this.instruments !== undefined;
  }

  /** Returns the indicated airspeed for a set of readings, or NaN if they have no solution. */
  indicatedAirspeed(readings: readonly number[]): number {
    const { instruments } = this;
    return (
      (instruments &&
        solveStep(instruments, [], readings).outcome.solutions[0]?.calibratedAirspeed) ??
      NaN
    );
  }

  reduce(flown: FlownPoint): TestPoint {
    const cautions: string[] = [];
    const found = flown.readFailure ? undefined : this.computeValues(flown, cautions);
    if (typeof found === 'object') return { flown, values: found, cautions, failure: undefined };
    return {
      flown,
      values: {},
      cautions: [],
      failure: flown.readFailure ?? { text: found as string, line: flown.line },
    };
  }

  /** Returns the results of a point, or a sentence that explains why it has none. */
  private computeValues(
    { legs, reference, readings }: FlownPoint,
    cautions: string[],
  ): PointValues | string {
    const solveOrExplain = (
      step: ReductionStep,
      computed: readonly number[],
      near = 0,
    ): Solution | string => {
      const { prepared, outcome } = solveStep(step, computed, readings);
      const solution = findNearest(outcome.solutions, near);
      if (!solution) return describeReason(outcome.reason as Reason, prepared.units);
      const relevant = prepared
        .collectCautions(outcome, [solution])
        .filter(({ code }) => code === 'beyond-day' || code === 'perfect-gas');
      cautions.push(
        ...describeCautions(relevant, prepared.units).filter((text) => !cautions.includes(text)),
      );
      return solution;
    };

    const airflow = legs && this.solveAirflow(legs, cautions);
    if (typeof airflow === 'string' || !this.instruments) return airflow ?? {};
    const indicated = solveOrExplain(this.instruments, []);
    if (typeof indicated === 'string') return indicated;
    if (indicated.impactPressure === 0) return 'The indicated airspeed is zero.';

    let actual: Solution | string;
    if (airflow) {
      if (!this.fromLegs) {
        return 'There is no temperature, which is needed to convert true airspeed to calibrated airspeed. Add an oat column, or one value such as oat=15C.';
      }
      actual = solveOrExplain(
        this.fromLegs,
        [indicated.totalPressure, airflow.tas as number],
        indicated.pressureAltitude,
      );
    } else {
      const level = this.fromHeight
        ? solveOrExplain(this.fromHeight, [reference as number])
        : { pressureAltitude: reference as number };
      actual =
        typeof level === 'string'
          ? level
          : solveOrExplain(this.fromAltitude as ReductionStep, [
              indicated.totalPressure,
              level.pressureAltitude,
            ]);
    }
    if (typeof actual === 'string') return actual;
    return {
      ...airflow,
      ias: indicated.calibratedAirspeed,
      hp: indicated.pressureAltitude,
      ts: this.hasTemperature ? actual.staticTemperature : undefined,
      tas: this.hasTemperature ? actual.trueAirspeed : undefined,
      cas: actual.calibratedAirspeed,
      mach: actual.mach,
      dv: actual.calibratedAirspeed - indicated.calibratedAirspeed,
      dh: actual.pressureAltitude - indicated.pressureAltitude,
      dp: (indicated.staticPressure - actual.staticPressure) / indicated.impactPressure,
    };
  }

  private solveAirflow(legs: readonly FlownLeg[], cautions: string[]): PointValues | string {
    const outcome = solveLegs(legs, this.bearing ?? 'track');
    const unit = this.units.trueAirspeed;
    if ('why' in outcome) return describeLegsFault(outcome, unit);
    cautions.push(...outcome.cautions.map((caution) => describeLegsCaution(caution, unit)));
    const { trueAirspeed, windSpeed, windDirection, scatter } = outcome;
    return {
      tas: trueAirspeed,
      wind: windSpeed,
      from: windDirection ?? undefined,
      scatter: scatter ?? undefined,
    };
  }
}

function solveStep(
  { prepared, readingIndexes }: ReductionStep,
  computed: readonly number[],
  readings: readonly number[],
): { prepared: PreparedQuestion; outcome: Outcome } {
  return {
    prepared,
    outcome: prepared.solve([
      ...computed,
      ...readingIndexes.map((index) => readings[index] as number),
    ]),
  };
}
