import type { Parameter } from '../core/quantities/definition.js';
import { noun } from '../calculator/present/mention.js';

/** A quantity along an axis. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  /** The label as it stands inside a sentence. */
  readonly noun: string;
  /** Empty for a pure number. */
  readonly unit: string;
  /** Whether its values are seconds from midnight, shown as times of day. */
  readonly isClock?: boolean;
}

export type Range = readonly [low: number, high: number];

/** What the user has chosen of a chart's looks. */
export interface Framing {
  readonly isLog: boolean;
  readonly title?: string | undefined;
  readonly xRange?: Range | undefined;
  /** For every panel. */
  readonly yRange?: Range | undefined;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Curve {
  readonly label: string;
  /** Picks its letter, colour and dashes, which stay the same in every panel. */
  readonly style: number;
  /** Unbroken runs of points. */
  readonly runs: readonly (readonly Point[])[];
  /** Measurements, which are marked and not joined. */
  readonly points?: readonly Point[] | undefined;
  /** Whether it is only something to compare with, and so is drawn faintly. */
  readonly isGuide?: boolean;
}

/** Curves that share a vertical axis. */
export interface Panel {
  readonly variables: readonly Variable[];
  readonly curves: readonly Curve[];
}

/** What is to be drawn, with nothing yet said of size or medium. */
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
