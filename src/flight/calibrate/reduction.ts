import type { Term } from '../../calculator/parse/term.js';
import { cautionTexts } from '../../calculator/present/caution-text.js';
import { refuseInput } from '../../calculator/present/input-error.js';
import { legsCautionText, legsFaultText } from '../../calculator/present/legs-text.js';
import { assumedDayText } from '../../calculator/present/mention.js';
import { reasonText } from '../../calculator/present/reason-text.js';
import type { Remark } from '../../calculator/present/remark.js';
import {
  NO_CALIBRATION,
  type PreparedQuestion,
  prepare,
} from '../../calculator/question/prepare.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Reason } from '../../core/facts.js';
import { type Bearing, type FlownLeg, solveLegs } from '../../core/legs.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units, parametersOf, topicOf } from '../../core/quantities/parameters.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { STANDARD_AIR, chosenDay, dayOf } from '../../core/solver/assumptions.js';
import { type Outcome, nearest } from '../../core/solver/solution.js';
import { asIndicated, checkInstruments, isOfPitot, isOfThermometer } from './instruments.js';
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
export interface References {
  /** Undefined if there are no legs. */
  readonly bearing: Bearing | undefined;
  readonly altitude: Parameter | undefined;
}

/** A prepared question that takes some of its input values from a point's readings. */
interface Step {
  readonly prepared: PreparedQuestion;
  /** The indexes of the readings that it uses. These inputs follow any computed inputs. */
  readonly places: readonly number[];
}

export class Reduction {
  /** Notices that tell the user how the readings are interpreted. */
  readonly remarks: Remark[] = [];
  private readonly bearing: Bearing | undefined;
  private readonly units: Units;
  private readonly hasTemperature: boolean;
  /** Solves the instrument readings as indicated. Undefined if the points have only legs. */
  private readonly instruments: Step | undefined;
  private readonly fromLegs: Step | undefined;
  private readonly fromAltitude: Step | undefined;
  /** Converts a geometric altitude to the pressure altitude at that height on the chosen day. */
  private readonly fromHeight: Step | undefined;

  /**
   * @throws InputError unless the terms are readings of an altimeter, an airspeed indicator and a
   * thermometer.
   */
  constructor(typed: readonly Term[], { bearing, altitude }: References, inForce: Setup) {
    const terms = typed.map(asIndicated);
    const setup = { ...inForce, calibration: undefined };
    const standard = { ...setup, air: STANDARD_AIR };
    const step = (
      own: readonly Key[],
      isUsed: (parameter: Parameter) => boolean,
      air: Setup,
    ): Step => {
      const places = [...terms.keys()].filter((place) => isUsed((terms[place] as Term).parameter));
      const ownTerms = own.map((key) => ({ parameter: PARAMETER[key], unit: setup.units[key] }));
      const prepared = prepare([...ownTerms, ...places.map((place) => terms[place] as Term)], air);
      const isNew = (remark: Remark): boolean =>
        remark !== NO_CALIBRATION && !this.remarks.some(({ text }) => text === remark.text);
      this.remarks.push(...prepared.remarks.filter(isNew));
      return { prepared, places };
    };

    const given = parametersOf(terms);
    checkInstruments(given, altitude !== undefined);
    const isMeasured = given.some((one) => topicOf(one) === 'temperature');
    const air = isMeasured ? standard : setup;
    this.bearing = bearing;
    this.units = setup.units;
    this.hasTemperature = isMeasured || !dayOf(setup).isStandard;
    if (!given.some(isOfPitot)) return;

    this.instruments = step([], (one) => !isOfThermometer(one), standard);
    if (this.instruments.prepared.given.includes(PARAMETER.geopotentialAltitude)) {
      this.remarks.push({
        code: 'read-as-pressure-altitude',
        text: 'The altitude is taken as the pressure altitude. If the altimeter was not set to 29.92 inHg or 1013 hPa, add its setting as qnh.',
      });
    }
    if (!isMeasured && this.hasTemperature) {
      this.remarks.push({
        text: `The temperature is taken from ${assumedDayText(setup, setup.units)}.`,
      });
    }
    if (bearing && this.hasTemperature) {
      this.fromLegs = step(['totalPressure', 'trueAirspeed'], isOfThermometer, air);
    }
    if (altitude) {
      this.fromAltitude = step(['totalPressure', 'pressureAltitude'], isOfThermometer, air);
    }
    if (altitude?.key === 'geometricAltitude') {
      if (!chosenDay(setup.air)?.hasHeights) {
        refuseInput(
          'A GPS altitude (z) can be the reference only with a --day that has heights, such as a sounding.',
        );
      }
      this.fromHeight = step(['geometricAltitude'], () => false, setup);
    }
  }

  /** Whether the points have instrument readings to correct, in addition to any legs. */
  get hasInstruments(): boolean {
    return this.instruments !== undefined;
  }

  /** Returns the indicated airspeed for a set of readings, or NaN if they have no solution. */
  airspeedOf(readings: readonly number[]): number {
    const { instruments } = this;
    return (
      (instruments && solved(instruments, [], readings).outcome.solutions[0]?.calibratedAirspeed) ??
      NaN
    );
  }

  reduce(flown: FlownPoint): TestPoint {
    const cautions: string[] = [];
    const found = flown.flaw ? undefined : this.valuesOf(flown, cautions);
    if (typeof found === 'object') return { flown, values: found, cautions, failure: undefined };
    return {
      flown,
      values: {},
      cautions: [],
      failure: flown.flaw ?? { text: found as string, line: flown.line },
    };
  }

  /** Returns the results of a point, or a sentence that explains why it has none. */
  private valuesOf(
    { legs, reference, readings }: FlownPoint,
    cautions: string[],
  ): PointValues | string {
    const ask = (step: Step, own: readonly number[], near = 0): Solution | string => {
      const { prepared, outcome } = solved(step, own, readings);
      const solution = nearest(outcome.solutions, near);
      if (!solution) return reasonText(outcome.reason as Reason, prepared.units);
      const telling = prepared
        .cautionsOf(outcome, [solution])
        .filter(({ code }) => code === 'beyond-day' || code === 'perfect-gas');
      cautions.push(
        ...cautionTexts(telling, prepared.units).filter((text) => !cautions.includes(text)),
      );
      return solution;
    };

    const airflow = legs && this.airflowOf(legs, cautions);
    if (typeof airflow === 'string' || !this.instruments) return airflow ?? {};
    const sensed = ask(this.instruments, []);
    if (typeof sensed === 'string') return sensed;
    if (sensed.impactPressure === 0) return 'The indicated airspeed is zero.';

    let actual: Solution | string;
    if (airflow) {
      if (!this.fromLegs) {
        return 'There is no temperature, which is needed to convert true airspeed to calibrated airspeed. Add oat.';
      }
      actual = ask(
        this.fromLegs,
        [sensed.totalPressure, airflow.tas as number],
        sensed.pressureAltitude,
      );
    } else {
      const level = this.fromHeight
        ? ask(this.fromHeight, [reference as number])
        : { pressureAltitude: reference as number };
      actual =
        typeof level === 'string'
          ? level
          : ask(this.fromAltitude as Step, [sensed.totalPressure, level.pressureAltitude]);
    }
    if (typeof actual === 'string') return actual;
    return {
      ...airflow,
      ias: sensed.calibratedAirspeed,
      hp: sensed.pressureAltitude,
      ts: this.hasTemperature ? actual.staticTemperature : undefined,
      tas: this.hasTemperature ? actual.trueAirspeed : undefined,
      cas: actual.calibratedAirspeed,
      mach: actual.mach,
      dv: actual.calibratedAirspeed - sensed.calibratedAirspeed,
      dh: actual.pressureAltitude - sensed.pressureAltitude,
      dp: (sensed.staticPressure - actual.staticPressure) / sensed.impactPressure,
    };
  }

  private airflowOf(legs: readonly FlownLeg[], cautions: string[]): PointValues | string {
    const outcome = solveLegs(legs, this.bearing ?? 'track');
    const unit = this.units.trueAirspeed;
    if ('why' in outcome) return legsFaultText(outcome, unit);
    cautions.push(...outcome.cautions.map((caution) => legsCautionText(caution, unit)));
    const { trueAirspeed, windSpeed, windDirection, scatter } = outcome;
    return {
      tas: trueAirspeed,
      wind: windSpeed,
      from: windDirection ?? undefined,
      scatter: scatter ?? undefined,
    };
  }
}

function solved(
  { prepared, places }: Step,
  own: readonly number[],
  readings: readonly number[],
): { prepared: PreparedQuestion; outcome: Outcome } {
  return {
    prepared,
    outcome: prepared.solve([...own, ...places.map((place) => readings[place] as number)]),
  };
}
