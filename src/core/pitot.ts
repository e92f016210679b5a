import { MAX_NEWTON_ITERATIONS } from './secant.js';

// The pitot formulas, which relate pressure ratios to Mach number. P is static pressure, Pt is
// total (pitot) pressure and qc = Pt − P is impact pressure. All values are dimensionless.
// Equation numbers refer to the AeroFcn user's manual, NASA TM-104237 (1992).

/** Below this value of x, computing 1 + x would lose the digits that make up the result. */
const CANCELLATION_THRESHOLD = 0.01;

/**
 * Newton's method converges quadratically, so only rounding error remains after a step this small.
 */
const CONVERGED_STEP = 1e-8;

/** Pitot pressure in a perfect gas: isentropic up to Mach 1, and behind a normal shock above. */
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
   * Returns qc/P = Pt/P − 1 for a given M².
   * - Up to Mach 1, Pt/P = (1 + (γ − 1)/2 M²)^(γ/(γ − 1)) (isentropic flow, equation 17).
   * - Above Mach 1, Pt/P comes from the Rayleigh pitot formula (equation 18).
   *
   * Equation 17 is extended to negative M², down to Pt = 0. This lets a search pass smoothly
   * through altitudes at which an input gives no real Mach number.
   */
  impactRatio(machSquared: number): number {
    const { gamma } = this;
    if (machSquared > 1) return this.shockRatio(machSquared) - 1;
    const x = ((gamma - 1) / 2) * machSquared;
    if (x < CANCELLATION_THRESHOLD) {
      return Math.expm1((this.exponent + 1) * Math.log1p(Math.max(x, -1)));
    }
    return (1 + x) * this.isentropicPower(x) - 1;
  }

  /** Returns M² for a given qc/P. This is the inverse of {@link impactRatio}. */
  machSquared(impactRatio: number): number {
    if (impactRatio > this.sonicRatio) return this.shockMachSquared(impactRatio + 1);
    return this.isentropicMachSquared(impactRatio);
  }

  /**
   * Returns the isentropic stagnation pressure ratio p0/P = (1 + (γ − 1)/2 M²)^(γ/(γ − 1)). This is
   * equation 17, applied at any Mach number.
   */
  isentropicRatio(machSquared: number): number {
    const x = ((this.gamma - 1) / 2) * machSquared;
    return (1 + x) * this.isentropicPower(x);
  }

  /** Returns M² for a given p0/P − 1, by inverting {@link isentropicRatio}. */
  isentropicMachSquared(excess: number): number {
    return 2 * this.exponent * Math.expm1(Math.log1p(excess) / (this.exponent + 1));
  }

  /** Returns d ln(Pt/P)/d(M²) behind a normal shock, from equation 18. */
  private logSlope(machSquared: number): number {
    const { gamma } = this;

    return (
      (gamma * (2 * machSquared - 1)) / (machSquared * (2 * gamma * machSquared - (gamma - 1)))
    );
  }

  /**
   * Returns Pt/P behind a normal shock, by the Rayleigh pitot formula (equation 18):
   * Pt/P = (γ + 1)/2 M² [(γ + 1)² M²/(4γ M² − 2(γ − 1))]^(1/(γ − 1)).
   * The term in square brackets is computed as 1 + x.
   */
  private shockRatio(machSquared: number): number {
    const { gamma } = this;
    const x =
      ((gamma - 1) * ((gamma - 1) * machSquared + 2)) / (4 * gamma * machSquared - 2 * (gamma - 1));
    return ((gamma + 1) / 2) * machSquared * this.isentropicPower(x);
  }

  /**
   * Solves equation 18 for M² by Newton's method. Pt/P is convex in M², and the first guess (from
   * the asymptote) is above the root, so the iteration converges monotonically.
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

  /** Returns (1 + x)^(1/(γ − 1)). For air the exponent is 2.5, which needs only a square root. */
  private isentropicPower(x: number): number {
    if (this.exponent === 2.5) return (1 + x) * (1 + x) * Math.sqrt(1 + x);
    return Math.exp(this.exponent * Math.log1p(x));
  }
}
