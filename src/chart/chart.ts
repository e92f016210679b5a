import type { Parameter } from '../core/quantities/definition.js';
import type { Kind } from '../core/units.js';
import { type PlottedResult, namePlottedResult } from '../calculator/parse/read-plotted.js';
import { labelInSentence } from '../calculator/present/phrases.js';

/** A quantity that is plotted along an axis. */
export interface ChartVariable {
  readonly name: string;
  readonly label: string;
  /** The label in the form that is used inside a sentence. */
  readonly noun: string;
  /** Empty for a dimensionless quantity. */
  readonly unit: string;
  /** The kind of quantity, if known. The unit does not show whether `C` is a difference. */
  readonly kind?: Kind | undefined;
  /** Whether this is the uncertainty of a quantity. It is too small to share the same axis. */
  readonly isUncertainty?: boolean;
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

export interface Marker extends ChartPoint {
  /** Text to write next to the marker. */
  readonly caption?: string | undefined;
}

/**
 * What a curve shows, if it is not ordinary data. The role decides how the curve is drawn.
 * - `guide`: a reference line, such as a tolerance.
 * - `contour`: a line of constant value.
 * - `boundary`: the edge of a region. The region is on the left of the line's direction.
 * - `corner`: notable points on a boundary.
 * - `inside` and `outside`: measurements that are inside or outside a region.
 */
export type CurveRole = 'guide' | 'contour' | 'boundary' | 'corner' | 'inside' | 'outside';

export interface Curve {
  /** The text in the legend. */
  readonly label: string;
  /** Text to write on or beside the curve. */
  readonly caption?: string | undefined;
  /** An index that selects the curve's letter, colour and dashes. It is the same in every panel. */
  readonly style: number;
  /** Unbroken runs of points. */
  readonly runs: readonly (readonly ChartPoint[])[];
  /** Measured points, which are drawn as markers and are not joined. */
  readonly points?: readonly Marker[] | undefined;
  readonly role?: CurveRole;
}

/** Curves that share a vertical axis. */
export interface Panel {
  readonly variables: readonly ChartVariable[];
  readonly curves: readonly Curve[];
  /** Polygons to shade. They do not affect the axes, and a terminal does not show them. */
  readonly regions?: readonly (readonly ChartPoint[])[];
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
  const { name, label, kind } = parameter;
  return { name, label, noun: labelInSentence(parameter), unit, kind };
}

export function resultToVariable(result: PlottedResult, unit: string): ChartVariable {
  const variable = parameterToVariable(result.parameter, unit);
  if (!result.isUncertainty) return variable;
  return {
    name: namePlottedResult(result),
    label: `Uncertainty of ${variable.noun}`,
    noun: `uncertainty of ${variable.noun}`,
    unit,
    kind: variable.kind === 'temperature' ? 'temperatureDifference' : variable.kind,
    isUncertainty: true,
  };
}
