import { type Units, parametersOf } from '../core/quantities/parameters.js';
import { toUnit } from '../core/units.js';
import { type PlottedResult, namePlottedResult } from '../calculator/parse/read-plotted.js';
import { describeConditions } from '../calculator/present/conditions-text.js';
import { refuseInput } from '../calculator/present/input-error.js';
import { describeInput } from '../calculator/present/phrases.js';
import {
  type Case,
  type Sweep,
  type SweepAxis,
  steppedValue,
} from '../calculator/question/sweep.js';
import { ChartBuilder } from './builder.js';
import { type Chart, type ChartVariable, resultToVariable } from './chart.js';
import { readPlottedValue } from './plotted-value.js';
import { type ChartOptionsRequest, readChartOptions } from './read-range.js';

/** Collects the cases of a sweep for a chart. The x axis is the parameter that varies fastest. */
export class SweepChart {
  private readonly sweep: Sweep;
  private readonly ys: readonly PlottedResult[];
  private readonly units: Units;
  private readonly builder: ChartBuilder;
  private readonly hasOwnTitle: boolean;
  private isSolved = false;

  constructor(
    sweep: Sweep,
    ys: readonly PlottedResult[],
    units: Units,
    options: ChartOptionsRequest = {},
  ) {
    const uncertain = ys.find(({ isUncertainty }) => isUncertainty);
    if (uncertain && !sweep.prepared.uncertainties) {
      refuseInput(
        `${namePlottedResult(uncertain)} needs an input that has an uncertainty. Add one with ± or --uncertainty, as in cas=250±2.`,
      );
    }
    const toVariable = (result: PlottedResult): ChartVariable =>
      resultToVariable(result, units[result.parameter.key].name);
    const x = toVariable(sweep.inner);
    this.sweep = sweep;
    this.ys = ys;
    this.units = units;
    this.hasOwnTitle = options.title !== undefined;
    this.builder = new ChartBuilder({
      x,
      ys: ys.map(toVariable),
      family: sweep.outer && toVariable(sweep.outer),
      ...readChartOptions(options, x, ys.map(toVariable)),
    });
  }

  add(current: Case): void {
    const {
      units,
      sweep: { inner, outer },
    } = this;
    if (!current.solution) return this.builder.break();
    const axisValue = (axis: SweepAxis): number =>
      toUnit(steppedValue(current, axis), units[axis.parameter.key]);
    const ys = this.ys.map((y) => readPlottedValue(y, current, units));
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
    const shown = parametersOf([...axes, ...this.ys, ...(this.hasOwnTitle ? [] : held)]);
    return this.builder.finish(
      held.map((input) => describeInput(input, this.units)),
      describeConditions(setup, shown, { question, held }),
    );
  }
}
