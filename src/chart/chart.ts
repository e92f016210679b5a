import type { Parameter } from '../core/quantities/definition.js';
import { noun } from '../calculator/present/mention.js';

/** A quantity that is plotted along an axis. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  /** The label in the form that is used inside a sentence. */
  readonly noun: string;
  /** Empty for a dimensionless quantity. */
  readonly unit: string;
  /** Whether the values are seconds since midnight, which are shown as times of day. */
  readonly isClock?: boolean;
}

export type Range = readonly [low: number, high: number];

/** The user's choices of scale, title and axis ranges. */
export interface Framing {
  readonly isLog: boolean;
  readonly title?: string | undefined;
  readonly xRange?: Range | undefined;
  /** This range applies to every panel. */
  readonly yRange?: Range | undefined;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Curve {
  readonly label: string;
  /** An index that selects the curve's letter, colour and dashes. It is the same in every panel. */
  readonly style: number;
  /** Unbroken runs of points. */
  readonly runs: readonly (readonly Point[])[];
  /** Measured points, which are drawn as markers and are not joined. */
  readonly points?: readonly Point[] | undefined;
  /** Whether the curve is a reference line, which is drawn faintly. */
  readonly isGuide?: boolean;
}

/** Curves that share a vertical axis. */
export interface Panel {
  readonly variables: readonly Variable[];
  readonly curves: readonly Curve[];
}

/** The content of a chart, independent of its size and output format. */
export interface Chart extends Framing {
  readonly title: string;
  readonly subtitle: string;
  readonly x: Variable;
  readonly panels: readonly Panel[];
  /** The variable that each curve holds constant, in a family of curves. */
  readonly family: Variable | undefined;
}

export function variableOfParameter(parameter: Parameter, unit: string): Variable {
  return { name: parameter.name, label: parameter.label, noun: noun(parameter), unit };
}
