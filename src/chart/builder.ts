import { formatBrief } from '../calculator/present/format-number.js';
import { InputError } from '../calculator/present/input-error.js';
import { toPrintable } from '../calculator/present/printable.js';
import { formatList } from '../calculator/present/prose.js';
import { clip } from '../calculator/present/wrap.js';
import type { Chart, ChartOptions, Panel, ChartVariable } from './chart.js';
import { ClippedTrace } from './clipped-trace.js';

// A sweep (`sweep-chart.ts`) or a file (`from-rows.ts`) passes its points to the builder, which
// downsamples them into a Chart. `layout.ts` computes the chart's axes and positions, and `svg.ts`
// or `terminal.ts` draws it. Nothing in this folder reads or writes a file.

/**
 * The terminal's legend has this many letters. If there are more curves, only every second curve is
 * drawn, or every fourth, and so on.
 */
const MAX_CURVES = 52;

/** All the curves of a chart share this many buckets (see `Trace`), which limits an SVG's size. */
const BUCKETS = 3000;
const MIN_BUCKETS = 100;

/** A larger value would overflow a scale, so it is treated as missing. */
const MAX_MAGNITUDE = 1e300;

const MAX_LABEL_WIDTH = 60;

/** The value that a curve of a family holds constant: a number, or a label such as `cruise`. */
export type FamilyValue = number | string;

export interface ChartVariables {
  readonly x: ChartVariable;
  readonly ys: readonly ChartVariable[];
  readonly family: ChartVariable | undefined;
}

type ChartPlan = ChartVariables & ChartOptions;

/** Receives the points of a chart, one row at a time. */
export type PointSink = Pick<ChartBuilder, 'add' | 'break'>;

/** The curves for one value of the family variable. */
interface FamilyMember {
  readonly value: FamilyValue;
  /** One trace for each variable in `ys`. */
  readonly traces: readonly ClippedTrace[];
}

/** Builds a chart from rows of values, which are added one at a time. */
export class ChartBuilder {
  private members: FamilyMember[] = [];
  private current: FamilyMember | undefined;
  private value: FamilyValue | undefined;
  private readonly seenLabels = new Set<string>();
  private seen = 0;
  private stride = 1;
  private readonly plan: ChartPlan;

  constructor(plan: ChartPlan) {
    this.plan = plan;
  }

  /**
   * Adds one row. A new `familyValue` starts a new curve. A NaN breaks the curve, while an
   * undefined y is skipped without a break.
   */
  add(x: number, ys: readonly (number | undefined)[], familyValue: FamilyValue = 0): void {
    if (Number.isNaN(familyValue)) return this.break();
    if (familyValue !== this.value) this.startCurve(familyValue);
    this.current?.traces.forEach((trace, index) => {
      const y = ys[index];
      if (y === undefined) return;
      if (!(Math.abs(x) < MAX_MAGNITUDE && Math.abs(y) < MAX_MAGNITUDE)) return trace.break();
      if (this.plan.isLog && y <= 0) {
        if (this.plan.yRange) return trace.break();
        const cause = `${this.plan.ys[index]?.name} is ${formatBrief(y)} at ${this.plan.x.name} ${formatBrief(x)}`;
        throw new InputError('invalid-value', `--log needs positive values, but ${cause}.`);
      }
      trace.add(x, y);
    });
  }

  break(): void {
    for (const trace of this.current?.traces ?? []) trace.break();
  }

  /**
   * @param held Descriptions of the values that were held constant, such as "Mach number 0.8".
   * @throws InputError if there is no point to draw.
   */
  finish(held: readonly string[], source: string): Chart {
    const { x, ys, family, isLog, title, xRange, yRange } = this.plan;
    const members = this.members.filter(({ traces }) => traces.some(({ hasPoints }) => hasPoints));
    if (members.length === 0) {
      throw new InputError(
        'invalid-value',
        `There is nothing to plot: no row has numbers for ${x.name} and ${formatList(
          ys.map(({ name }) => name),
          'or',
        )}${xRange || yRange ? ' in the range' : ''}.`,
      );
    }
    const hasLabels = members.some(({ value }) => typeof value === 'string');
    const thinning = this.stride > 1 ? `One curve in ${this.stride} of ${this.seen} is drawn` : '';
    const subtitle = [source, thinning].filter(Boolean).join('. ');
    return {
      title: title === undefined ? defaultTitle(this.plan, held, hasLabels) : toPrintable(title),
      xRange,
      yRange,
      subtitle,
      x,
      family,
      isLog,
      panels: this.panels(members),
    };
  }

  private startCurve(value: FamilyValue): void {
    this.break();
    this.value = value;
    this.current = undefined;
    if (typeof value === 'string') {
      // A label may come back, as a second climb does. Its curve then continues, or stays left out.
      this.current = this.members.find((one) => one.value === value);
      if (this.seenLabels.has(value)) return;
      this.seenLabels.add(value);
    }
    if (this.seen++ % this.stride !== 0) return;
    if (this.members.length === MAX_CURVES) {
      this.members = this.members.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    this.current = { value, traces: this.plan.ys.map(() => new ClippedTrace(this.plan)) };
    this.members.push(this.current);
  }

  /**
   * Groups variables with the same unit into one panel, and their uncertainties into another. A
   * dimensionless variable gets its own panel, and so does every variable in a family of curves.
   */
  private panels(members: readonly FamilyMember[]): Panel[] {
    const { ys, family } = this.plan;
    const buckets = Math.max(MIN_BUCKETS, Math.min(1000, BUCKETS / (members.length * ys.length)));
    const panelKey = (y: ChartVariable): unknown =>
      family || y.unit === '' ? y : `${y.isUncertainty ? '±' : ''}${y.unit}`;
    return [...new Set(ys.map(panelKey))].map((key) => {
      const variables = ys.filter((y) => panelKey(y) === key);
      const curves = variables.flatMap((y) =>
        members.map(({ value, traces }, index) => ({
          label: family ? formatFamilyValue(value, family.unit) : y.label,
          style: family ? index : ys.indexOf(y),
          runs: traces[ys.indexOf(y)]?.trace.runs(buckets) ?? [],
        })),
      );
      return { variables, curves };
    });
  }
}

export function formatFamilyValue(value: FamilyValue, unit: string): string {
  return typeof value === 'string'
    ? clip(toPrintable(value), MAX_LABEL_WIDTH)
    : `${formatBrief(value)} ${unit}`.trim();
}

function defaultTitle(
  { x, ys, family }: ChartPlan,
  held: readonly string[],
  hasLabels: boolean,
): string {
  const shown = formatList(
    ys.length > 2
      ? ys.map(({ name }) => name)
      : ys.map((y, index) => (index === 0 ? y.label : y.noun)),
  );
  const constant = family && !hasLabels ? [`constant ${family.noun}`, ...held] : held;
  const title =
    constant.length > 0 ? `${shown} at ${formatList(constant)}` : `${shown} against ${x.noun}`;
  return family && hasLabels ? `${title}, by ${family.noun}` : title;
}
