/** A quantity along an axis. */
export interface Variable {
  readonly name: string;
  readonly label: string;
  /** The label as it stands inside a sentence. */
  readonly noun: string;
  /** Empty for a pure number. */
  readonly unit: string;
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
}

/** Curves that share a vertical axis. */
export interface Panel {
  readonly variables: readonly Variable[];
  readonly curves: readonly Curve[];
}

/** What is to be drawn, with nothing yet said of size or medium. */
export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly x: Variable;
  readonly panels: readonly Panel[];
  /** The variable that each curve holds constant, in a family of curves. */
  readonly family: Variable | undefined;
  readonly isLog: boolean;
}
