import type { Parameter } from '../core/quantities/definition.js';
import { labelInSentence } from '../calculator/present/phrases.js';

/** A quantity that is plotted along an axis. */
export interface ChartVariable {
  readonly name: string;
  readonly label: string;
  /** The label in the form that is used inside a sentence. */
  readonly noun: string;
  /** Empty for a dimensionless quantity. */
  readonly unit: string;
  /** Whether the values are seconds since midnight, which are shown as times of day. */
  readonly isClock?: boolean;
}

export type AxisRange = readonly [low: number, high: number];

/** The user's choices of scale, title and axis ranges. */
export interface ChartOptions {
  readonly isLog: boolean;
  readonly title?: string | undefined;
  readonly xRange?: AxisRange | undefined;
  /** This range applies to every panel. */
  readonly yRange?: AxisRange | undefined;
}

export interface ChartPoint {
  readonly x: number;
  readonly y: number;
}

export interface Curve {
  readonly label: string;
  /** An index that selects the curve's letter, colour and dashes. It is the same in every panel. */
  readonly style: number;
  /** Unbroken runs of points. */
  readonly runs: readonly (readonly ChartPoint[])[];
  /** Measured points, which are drawn as markers and are not joined. */
  readonly points?: readonly ChartPoint[] | undefined;
  /** Whether the curve is a reference line, which is drawn faintly. */
  readonly isGuide?: boolean;
}

/** Curves that share a vertical axis. */
export interface Panel {
  readonly variables: readonly ChartVariable[];
  readonly curves: readonly Curve[];
}

/** The content of a chart, independent of its size and output format. */
export interface Chart extends ChartOptions {
  readonly title: string;
  readonly subtitle: string;
  readonly x: ChartVariable;
  readonly panels: readonly Panel[];
  /** The variable that each curve holds constant, in a family of curves. */
  readonly family: ChartVariable | undefined;
}

export function parameterToVariable(parameter: Parameter, unit: string): ChartVariable {
  return { name: parameter.name, label: parameter.label, noun: labelInSentence(parameter), unit };
}
