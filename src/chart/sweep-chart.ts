import type { Parameter } from '../core/quantities/definition.js';
import { type Units, parametersOf } from '../core/quantities/parameters.js';
import { toUnit } from '../core/units.js';
import { describeConditions } from '../calculator/present/conditions-text.js';
import { describeInput } from '../calculator/present/phrases.js';
import {
  type Case,
  type Sweep,
  type SweepAxis,
  steppedValue,
} from '../calculator/question/sweep.js';
import { ChartBuilder } from './builder.js';
import { type Chart, type ChartVariable, parameterToVariable } from './chart.js';
import { type ChartOptionsRequest, readChartOptions } from './read-range.js';

/** Collects the cases of a sweep for a chart. The x axis is the parameter that varies fastest. */
export class SweepChart {
  private readonly sweep: Sweep;
  private readonly ys: readonly Parameter[];
  private readonly units: Units;
  private readonly builder: ChartBuilder;
  private readonly hasOwnTitle: boolean;
  private isSolved = false;

  constructor(
    sweep: Sweep,
    ys: readonly Parameter[],
    units: Units,
    options: ChartOptionsRequest = {},
  ) {
    const toVariable = (parameter: Parameter): ChartVariable =>
      parameterToVariable(parameter, units[parameter.key].name);
    const x = toVariable(sweep.inner.parameter);
    this.sweep = sweep;
    this.ys = ys;
    this.units = units;
    this.hasOwnTitle = options.title !== undefined;
    this.builder = new ChartBuilder({
      x,
      ys: ys.map(toVariable),
      family: sweep.outer && toVariable(sweep.outer.parameter),
      ...readChartOptions(options, x, ys.map(toVariable)),
    });
  }

  add(current: Case): void {
    const {
      units,
      sweep: { inner, outer },
    } = this;
    const { solution } = current;
    if (!solution) return this.builder.break();
    const axisValue = (axis: SweepAxis): number =>
      toUnit(steppedValue(current, axis), units[axis.parameter.key]);
    const ys = this.ys.map(({ key }) => toUnit(solution[key] ?? NaN, units[key]));
    this.builder.add(axisValue(inner), ys, outer && axisValue(outer));
    this.isSolved = true;
  }

  /** Returns the chart, or undefined if no case was solved. */
  finish(): Chart | undefined {
    const {
      axes,
      held,
      prepared: { setup, question },
    } = this.sweep;
    if (!this.isSolved) return undefined;
    // The automatic title names the held inputs. Under the user's own title, the subtitle does.
    const shown = [...parametersOf(this.hasOwnTitle ? axes : [...axes, ...held]), ...this.ys];
    return this.builder.finish(
      held.map((input) => describeInput(input, this.units)),
      describeConditions(setup, shown, { question, held }),
    );
  }
}
