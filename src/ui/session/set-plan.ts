import { describeFault } from '../../calculator/present/fault-text.js';
import { InputError } from '../../calculator/present/input-error.js';
import { formatList } from '../../calculator/present/prose.js';
import { prepare } from '../../calculator/question/prepare.js';
import { type Branch, Sweep } from '../../calculator/question/sweep.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, SI_UNITS, type Units } from '../../core/quantities/parameters.js';
import { STANDARD_AIR, assumedOffset, isSameAir } from '../../core/solver/assumptions.js';
import { findPairFault } from '../../core/solver/input-fault.js';
import type { Steps } from '../../core/steps.js';
import { type Unit, convertUnit } from '../../core/units.js';
import type { PlotFormat } from '../../files/formats/write-cases.js';

/** This limit comes from the manual. */
export const MAX_CASES_IN_SET = 10_001;

/** A parameter of a set, and its value if one has been entered. */
export interface Slot<Value> {
  readonly parameter: Parameter;
  readonly entry?: {
    readonly value: Value;
    readonly unit: Unit;
    /** Whether flight levels were entered for `alt`, which makes them pressure altitudes. */
    readonly isFlightLevel?: boolean | undefined;
  };
}

export type SetPart = 'constant' | 'varying';

/** A set that has been computed. Its cases can be regenerated from this. */
export interface ComputedSet {
  readonly sweep: Sweep;
  readonly branch: Branch | undefined;
}

/** The choices made so far in the Multiple Case menu. */
export class SetPlan {
  constant: Slot<number> | undefined;
  varying: Slot<Steps> | undefined;
  format: PlotFormat = 'cmp3';
  last: ComputedSet | undefined;

  /**
   * Selects a parameter. If it cannot be paired with the other parameter, the other parameter is
   * cleared and the reason is returned.
   */
  choose(part: SetPart, parameter: Parameter): string | undefined {
    if (this[part]?.parameter !== parameter) this[part] = { parameter };
    const otherPart = part === 'constant' ? 'varying' : 'constant';
    const other = this[otherPart]?.parameter;
    const clash = other && findPairFault(other, parameter);
    const fault =
      other === parameter
        ? `${parameter.label} cannot be both constant and varying.`
        : clash && describeFault(clash);
    if (!fault) return undefined;
    this[otherPart] = undefined;
    return `${fault} The ${otherPart} parameter is cleared.`;
  }

  /** @throws InputError that says what is still missing, or which value is impossible. */
  sweep(setup: Setup): Sweep {
    const offset = assumedOffset(setup.air);
    const { constant, varying } = this;
    if (!constant?.entry || !varying?.entry) {
      const missing = [
        !constant && 'the constant parameter (1)',
        !varying && 'the varying parameter (2)',
        !constant?.entry && 'the constant value (3)',
        !varying?.entry && 'the min, max and delta (4)',
      ].filter((need) => need !== false);
      throw new InputError('invalid-sweep', `Still missing: ${formatList(missing)}.`);
    }
    const day = {
      parameter: PARAMETER.temperatureOffset,
      unit: SI_UNITS.temperatureOffset,
      value: offset,
    };
    const terms = [
      { parameter: findEnteredParameter(constant, setup), ...constant.entry },
      { parameter: findEnteredParameter(varying, setup), ...varying.entry },
      ...(offset === 0 ? [] : [day]),
    ];
    return new Sweep(prepare(terms, { ...setup, calibration: undefined }), MAX_CASES_IN_SET);
  }

  /** Changes the units of the entries without changing the numbers that are shown. */
  keepNumbers(shown: Units, units: Units): void {
    const { constant, varying } = this;
    const isChanged = ({ key }: Parameter): boolean => shown[key] !== units[key];
    if (constant?.entry && isChanged(constant.parameter)) {
      const { parameter, entry } = constant;
      const value = convertUnit(entry.value, entry.unit, shown[parameter.key]);
      this.constant = { parameter, entry: { ...entry, unit: units[parameter.key], value } };
    }
    if (varying?.entry && isChanged(varying.parameter)) {
      const { parameter, entry } = varying;
      const value = convertSteps(entry.value, entry.unit, shown[parameter.key]);
      this.varying = { parameter, entry: { ...entry, unit: units[parameter.key], value } };
    }
  }

  /** The standard day has no entry for pressure altitude, so a slot that has it becomes `alt`. */
  listPressureAltitudeAsAlt(): void {
    const { pressureAltitude, geopotentialAltitude: parameter } = PARAMETER;
    const { constant, varying } = this;
    if (constant?.parameter === pressureAltitude) this.constant = { ...constant, parameter };
    if (varying?.parameter === pressureAltitude) this.varying = { ...varying, parameter };
  }
}

/** Returns the parameter that a slot's values are for. On a standard day, a flight level is `alt`. */
export function findEnteredParameter(
  { parameter, entry }: Slot<unknown>,
  { air }: Setup,
): Parameter {
  const isPressureAltitude = entry?.isFlightLevel && !isSameAir(air, STANDARD_AIR);
  return isPressureAltitude ? PARAMETER.pressureAltitude : parameter;
}

/** Converts steps to another unit. The step is a difference, so the unit's zero does not apply. */
export function convertSteps({ min, max, delta }: Steps, from: Unit, to: Unit): Steps {
  return {
    min: convertUnit(min, from, to),
    max: convertUnit(max, from, to),
    delta: delta * (from.scale / to.scale),
  };
}
