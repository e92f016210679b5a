import type { PreparedQuestion } from '../../calculator/question/prepare.js';
import { findLevelAltitude } from '../../calculator/setup/check-day.js';
import type { Model } from '../../core/atmosphere/model.js';
import type { Instruments, Parameter } from '../../core/quantities/definition.js';
import { PARAMETER } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { createInstruments } from '../../core/solver/instruments.js';
import type { Question } from '../../core/solver/question.js';
import { median } from '../../core/statistics.js';
import { FOOT, KNOT } from '../../core/units.js';
import type { Column } from '../../files/table/cell-reader.js';

const { pressureAltitude, staticPressure } = PARAMETER;

/** One row's recorded value and the corresponding computed value, in SI. */
interface ValuePair {
  readonly recorded: number;
  readonly computed: number;
  /** The row's input values. */
  readonly values: readonly number[];
}

/** The allowed difference is a fraction of the computed value plus a fixed amount in SI. */
type Tolerance = readonly [fraction: number, fixed: number];

/**
 * When twice this many pairs are stored, every second pair is dropped. The median therefore comes
 * from an evenly spaced sample of the whole log.
 */
const MIN_SAMPLE_SIZE = 500;

/** Collects the differences between one column and the computed results, in bounded memory. */
export class ColumnComparison {
  readonly column: Column;
  /** The computed parameter that the column is compared with. */
  readonly against: Parameter;
  /**
   * Whether this is a static pressure that checks an input `hp`. It is then compared as an altitude,
   * because the 5 % that is allowed for a pressure is 1,400 ft at sea level.
   */
  readonly checksAltitude: boolean;
  pairs: ValuePair[] = [];
  largest = 0;
  private readonly tolerance: Tolerance;
  private readonly instruments: Instruments;
  private readonly model: Model;
  private seen = 0;
  private stride = 1;

  constructor(column: Column, { question, setup, inputParameters }: PreparedQuestion) {
    const { parameter } = column;
    this.column = column;
    this.against = findComparedParameter(parameter, question);
    this.checksAltitude =
      parameter === staticPressure && inputParameters.includes(pressureAltitude);
    this.tolerance = this.checksAltitude
      ? chooseTolerance(pressureAltitude, pressureAltitude)
      : chooseTolerance(parameter, this.against);
    this.model = setup.model;
    this.instruments = createInstruments(setup, []);
  }

  /**
   * Returns the computed value for this column. A reading that the solution lacks is derived from
   * it.
   */
  computedValue(solution: Solution): number {
    const { key, derived } = this.against;
    const value = solution[key];
    return (
      (value === undefined && derived?.isAlwaysKnown
        ? derived.valueIn(solution, this.instruments)
        : value) ?? NaN
    );
  }

  add(recorded: number, solution: Solution, values: readonly number[]): void {
    const computed = this.computedValue(solution);
    // At rest the computed value is zero, so a relative difference is meaningless.
    if (!(this.allowedDifference(computed) > 0)) return;
    if (Math.abs(recorded - computed) > Math.abs(this.largest)) this.largest = recorded - computed;
    const isSampled = this.seen % this.stride === 0;
    this.seen++;
    if (!isSampled) return;
    this.pairs.push({ recorded, computed, values });
    if (this.pairs.length < 2 * MIN_SAMPLE_SIZE) return;
    this.pairs = this.pairs.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  /** Returns the median ratio of difference to tolerance. A ratio above 1 is a disagreement. */
  errorRatio(pairs: readonly Omit<ValuePair, 'values'>[]): number {
    const convert = (value: number): number =>
      this.checksAltitude ? findLevelAltitude({ staticPressure: value }, this.model) : value;
    const ratios = pairs.map((pair) => {
      const [recorded, computed] = [convert(pair.recorded), convert(pair.computed)];
      return Math.abs(recorded - computed) / this.allowedDifference(computed);
    });
    return median(ratios.map((ratio) => (Number.isNaN(ratio) ? Infinity : ratio)));
  }

  private allowedDifference(computed: number): number {
    const [fraction, fixed] = this.tolerance;
    return fraction * Math.abs(computed) + fixed;
  }
}

/**
 * Returns the parameter to compare a column with. This is normally the column's own parameter. A
 * reading that has no correction is compared with the parameter that it substitutes for.
 */
function findComparedParameter(parameter: Parameter, { readings }: Question): Parameter {
  const { substitutesFor } = parameter;
  return substitutesFor?.isUncorrected && !readings.includes(parameter)
    ? PARAMETER[substitutesFor.key]
    : parameter;
}

/** Returns whether the question computes a value to compare with a column of this parameter. */
export function isComparable(parameter: Parameter, prepared: PreparedQuestion): boolean {
  const { role, needs, derived } = parameter;
  const isDerivable =
    derived?.isAlwaysKnown === true &&
    !needs &&
    (derived.uses ?? [parameter.group]).every((key) => prepared.finds(PARAMETER[key]));
  return (
    role !== 'accessory' &&
    (isDerivable || prepared.finds(findComparedParameter(parameter, prepared.question)))
  );
}

function chooseTolerance({ key, kind, role }: Parameter, against: Parameter): Tolerance {
  if (kind === 'speed') return [0.03, 2 * KNOT];
  if (key === 'mach') return [0.03, 0.003];
  if (kind === 'temperature' || role === 'offset') return [0, 3];
  if (key === 'geopotentialAltitude' || key === 'geometricAltitude') return [0.1, 500 * FOOT];
  // Without an altimeter setting, the weather can put an indicated altitude far from the pressure
  // altitude.
  if (role === 'altitude') return [0.02, (against.key === key ? 300 : 2000) * FOOT];
  return [0.05, 0];
}
