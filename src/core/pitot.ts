import { MAX_NEWTON_ITERATIONS } from './secant.js';

/** Below this, 1 + x would lose the digits of x that the result consists of. */
const CANCELLATION_THRESHOLD = 0.01;

/** Each of Newton's steps squares the relative error, so one this short leaves only rounding. */
const CONVERGED_STEP = 1e-8;

/** What a pitot tube reads in a perfect gas: isentropic to Mach 1, behind a normal shock above. */
export class Pitot {
  private readonly gamma: number;
  /** 1/(γ − 1). */
  private readonly exponent: number;
  /** qc/P at Mach 1. */
  private readonly sonicRatio: number;
  /** The limit of (Pt/P)/M² at high Mach number. */
  private readonly hypersonicSlope: number;

  constructor(gamma: number) {
    this.gamma = gamma;
    this.exponent = gamma === 1.4 ? 2.5 : 1 / (gamma - 1);
    this.sonicRatio = this.impactRatio(1);
    this.hypersonicSlope = ((gamma + 1) / 2) * this.isentropicPower((gamma - 1) ** 2 / (4 * gamma));
  }

  /**
   * qc/P from M², equations 17 and 18. Equation 17 carries on below M² = 0, down to Pt = 0, so that
   * a search passes smoothly through altitudes where a given allows no real Mach number.
   */
  impactRatio(machSquared: number): number {
    const { gamma } = this;
    if (machSquared > 1) return this.shockRatio(machSquared) - 1;
    const x = ((gamma - 1) / 2) * machSquared;
    if (x < CANCELLATION_THRESHOLD)
      return Math.expm1((this.exponent + 1) * Math.log1p(Math.max(x, -1)));
    return (1 + x) * this.isentropicPower(x) - 1;
  }

  /** M² from qc/P: the inverse of {@link impactRatio}. */
  machSquared(impactRatio: number): number {
    if (impactRatio > this.sonicRatio) return this.shockMachSquared(impactRatio + 1);
    return this.isentropicMachSquared(impactRatio);
  }

  /** p0/P, where the flow is brought to rest with no shock: equation 17, carried on above Mach 1. */
  isentropicRatio(machSquared: number): number {
    const x = ((this.gamma - 1) / 2) * machSquared;
    return (1 + x) * this.isentropicPower(x);
  }

  /** M² from p0/P − 1: the inverse of {@link isentropicRatio}. */
  isentropicMachSquared(excess: number): number {
    return 2 * this.exponent * Math.expm1(Math.log1p(excess) / (this.exponent + 1));
  }

  /** The slope of ln(Pt/P) against M² behind a shock, from equation 18. */
  private logSlope(machSquared: number): number {
    const { gamma } = this;

    return (
      (gamma * (2 * machSquared - 1)) / (machSquared * (2 * gamma * machSquared - (gamma - 1)))
    );
  }

  /** Pt/P behind a normal shock, equation 18, with 1 taken out of the bracket. */
  private shockRatio(machSquared: number): number {
    const { gamma } = this;
    const x =
      ((gamma - 1) * ((gamma - 1) * machSquared + 2)) / (4 * gamma * machSquared - 2 * (gamma - 1));
    return ((gamma + 1) / 2) * machSquared * this.isentropicPower(x);
  }

  /**
   * Equation 18 solved for M² by Newton's method. The ratio is convex in M² and the start, from its
   * asymptote, lies above the root, so the steps fall straight to it.
   */
  private shockMachSquared(ratio: number): number {
    let machSquared = ratio / this.hypersonicSlope - 1 / (2 * this.gamma);
    for (let steps = 0; steps < MAX_NEWTON_ITERATIONS; steps++) {
      const step = (1 - ratio / this.shockRatio(machSquared)) / this.logSlope(machSquared);
      machSquared -= step;
      if (!(step > CONVERGED_STEP * machSquared)) break;
    }
    return machSquared;
  }

  /** (1 + x)^(1/(γ − 1)). For air that is a power of 2.5, which needs only a square root. */
  private isentropicPower(x: number): number {
    if (this.exponent === 2.5) return (1 + x) * (1 + x) * Math.sqrt(1 + x);
    return Math.exp(this.exponent * Math.log1p(x));
  }
}
