import { describeFault } from '../../calculator/present/fault-text.js';
import { InputError } from '../../calculator/present/input-error.js';
import { formatList } from '../../calculator/present/prose.js';
import { prepare } from '../../calculator/question/prepare.js';
import { type Branch, Sweep } from '../../calculator/question/sweep.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, SI_UNITS, type Units } from '../../core/quantities/parameters.js';
import { assumedOffset } from '../../core/solver/assumptions.js';
import { findPairFault } from '../../core/solver/input-fault.js';
import type { Steps } from '../../core/steps.js';
import { type Unit, convertUnit } from '../../core/units.js';
import type { PlotFormat } from '../../files/formats/write-cases.js';

/** The manual's limit. */
export const MOST_CASES_IN_A_SET = 10_001;

/** A parameter of a set, with its value once that has been entered. */
export interface Slot<Value> {
  readonly parameter: Parameter;
  readonly entry?: { readonly value: Value; readonly unit: Unit };
}

export type Part = 'constant' | 'varying';

/** A set as it was computed, from which its cases can be had again. */
export interface ComputedSet {
  readonly sweep: Sweep;
  readonly branch: Branch | undefined;
}

/** What the Multiple Case menu has been told so far. */
export class SetPlan {
  constant: Slot<number> | undefined;
  varying: Slot<Steps> | undefined;
  format: PlotFormat = 'cmp3';
  last: ComputedSet | undefined;

  /**
   * If the choice clashes with the other parameter, that one is cleared and the reason returned.
   */
  choose(part: Part, parameter: Parameter): string | undefined {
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
      { parameter: constant.parameter, ...constant.entry },
      { parameter: varying.parameter, ...varying.entry },
      ...(offset === 0 ? [] : [day]),
    ];
    return new Sweep(prepare(terms, { ...setup, calibration: undefined }), MOST_CASES_IN_A_SET);
  }

  /** Lets the numbers on display stand in new units. */
  keepNumbers(shown: Units, units: Units): void {
    const { constant, varying } = this;
    const isChanged = ({ key }: Parameter): boolean => shown[key] !== units[key];
    if (constant?.entry && isChanged(constant.parameter)) {
      const { parameter, entry } = constant;
      const value = convertUnit(entry.value, entry.unit, shown[parameter.key]);
      this.constant = { parameter, entry: { unit: units[parameter.key], value } };
    }
    if (varying?.entry && isChanged(varying.parameter)) {
      const { parameter, entry } = varying;
      const value = stepsIn(entry.value, entry.unit, shown[parameter.key]);
      this.varying = { parameter, entry: { unit: units[parameter.key], value } };
    }
  }

  rename(from: Parameter, parameter: Parameter): void {
    if (this.constant?.parameter === from) this.constant = { ...this.constant, parameter };
    if (this.varying?.parameter === from) this.varying = { ...this.varying, parameter };
  }
}

/** A step is a difference, so it scales and never shifts. */
export function stepsIn({ min, max, delta }: Steps, from: Unit, to: Unit): Steps {
  return {
    min: convertUnit(min, from, to),
    max: convertUnit(max, from, to),
    delta: delta * (from.scale / to.scale),
  };
}
