import { describeCautions } from '../../calculator/present/caution-text.js';
import { formatBrief } from '../../calculator/present/format-number.js';
import { formatQuantity } from '../../calculator/present/phrases.js';
import { toPrintable, quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { describeReason } from '../../calculator/present/reason-text.js';
import { distinguishingParameter } from '../../calculator/question/select-results.js';
import { Tally, causeKey } from '../../calculator/question/tally.js';
import { type UncertaintyBudget, assessSolution } from '../../calculator/question/uncertainty.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Atmosphere } from '../../core/atmosphere/atmosphere.js';
import { isOutsideAtmosphere } from '../../core/diagnostics.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, needsAtmosphere } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { findValueFault } from '../../core/solver/value-fault.js';
import { KNOT } from '../../core/units.js';
import {
  type CellReader,
  type Column,
  type NoValueReason,
  describeNoValue,
} from '../../files/table/cell-reader.js';
import { type Row, cellOf, isNumeric, widthOf } from '../../files/table/row.js';
import { type Table, describeMisfit } from '../../files/table/table.js';
import { isAirspeed } from './column-preference.js';
import type { BatchPlan } from './plan.js';

/** The result of solving one row. */
export interface RowResult {
  /** The input values in SI, one for each term of the question. A missing value is NaN. */
  readonly values: readonly number[];
  readonly solution: Solution | undefined;
  /** The solution's uncertainty budget, if any input has an uncertainty. */
  readonly budget: UncertaintyBudget | undefined;
  /** If the row has no solution, the first note gives the reason. */
  readonly notes: readonly string[];
}

/** A negative airspeed down to this value is treated as sensor noise from an aircraft at rest. */
const NOISE_AIRSPEED = -5 * KNOT;

/** Reads the inputs of each row in turn and solves them. */
export class RowSolver {
  /** Counts the outcomes of the rows, which are identified by line number. */
  readonly tally: Tally<number>;
  /**
   * Numbers of rows, for the report:
   * - `zeroed`: a slightly negative speed was taken as zero.
   * - `held`: an empty cell took the value above it.
   * - `fillable`: an input cell was empty, and the value above it could have filled it.
   * - `unset`: the altimeter setting was ignored.
   * - `outside`: the air does not occur in the atmosphere, but could in a wind tunnel.
   */
  readonly counts = { zeroed: 0, held: 0, fillable: 0, unset: 0, outside: 0 };
  private readonly table: Table;
  private readonly plan: BatchPlan;
  private readonly cells: CellReader;
  private readonly setup: Setup;
  private readonly fillsEmptyCells: boolean;
  /** The latest value of each input column. */
  private readonly lastValues: (number | undefined)[] = [];
  /** For each input column, the lowest value that still counts as noise around zero. */
  private readonly noiseFloors: readonly number[];

  constructor(
    table: Table,
    plan: BatchPlan,
    cells: CellReader,
    setup: Setup,
    fillsEmptyCells: boolean,
  ) {
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
    this.fillsEmptyCells = fillsEmptyCells;
    this.noiseFloors = plan.sources.map(({ parameter }) =>
      noiseFloor(parameter, setup.model.atmosphere),
    );
    this.tally = new Tally(plan.prepared);
  }

  solve(row: Row): RowResult {
    const { plan, table, tally } = this;
    const misfit = describeMisfit(row, table);
    if (misfit) return this.recordFailure(row, 'cells', [], [misfit]);
    const width = table.headings.length;
    const notes =
      widthOf(row) < width ? [`The row has only ${widthOf(row)} of ${width} cells.`] : [];

    const values: number[] = [];
    const problem = this.readValues(row, values, notes);
    if (problem) return this.recordFailure(row, problem.cause, values, [problem.text, ...notes]);
    for (const { value } of plan.constants) values.push(value);
    this.clampTotalPressure(values, notes);

    // At this point, only an optional altimeter setting can be NaN.
    const prepared = (values.includes(NaN) && plan.withoutSetting) || plan.prepared;
    const inputValues =
      prepared === plan.prepared
        ? values
        : prepared.inputParameters.map(
            (input) => values[plan.prepared.inputParameters.indexOf(input)] as number,
          );
    const outcome = prepared.solve(inputValues);
    const { solutions, reason } = outcome;
    const [solution] = solutions;
    const { budget, cautions } = assessSolution(
      prepared,
      inputValues,
      outcome,
      solution,
      plan.results,
    );
    if (solutions.length > 1 && !prepared.ignoresAltitude) {
      notes.push(this.describeOtherSolutions(solutions));
    }
    if (cautions.length > 0) notes.push(...describeCautions(cautions, prepared.units));
    if (reason && isOutsideAtmosphere(reason) && !prepared.inputParameters.some(needsAtmosphere)) {
      this.counts.outside++;
    }
    if (reason) {
      return this.recordFailure(row, causeKey(reason), values, [
        describeReason(reason, prepared.units),
        ...notes,
      ]);
    }
    tally.addSolved(outcome);
    tally.addCautions(row.line, cautions);
    return { values, solution, budget, notes };
  }

  /** Reads a row that is not to be solved, because `--hold` may need its values in a later row. */
  skip(row: Row): void {
    const { lastValues, plan, table } = this;
    if (!this.fillsEmptyCells || describeMisfit(row, table)) return;
    for (const [index, source] of plan.sources.entries()) {
      const value = this.cells.value(row, source);
      if (typeof value === 'number') lastValues[index] = value;
    }
  }

  private recordFailure(
    { line }: Row,
    cause: string,
    values: readonly number[],
    notes: readonly string[],
  ): RowResult {
    this.tally.addFailure(line, cause, () => toPrintable(notes[0] ?? '').slice(0, 300));
    return { values, solution: undefined, budget: undefined, notes };
  }

  /**
   * Appends the row's input values to `values`, and returns the first problem. Every column is read
   * even after one has failed, so that `--hold` always has each column's latest value.
   */
  private readValues(
    row: Row,
    values: number[],
    notes: string[],
  ): { text: string; cause: string } | undefined {
    const { lastValues, counts } = this;
    let problem: { text: string; cause: string } | undefined;
    let isHeld = false;
    const { sources } = this.plan;
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index] as Column;
      const { parameter } = source;
      let value = this.cells.value(row, source);
      const canFill =
        value === 'empty' && lastValues[index] !== undefined && source.column < widthOf(row);
      if (typeof value === 'number') lastValues[index] = value;
      else if (canFill && this.fillsEmptyCells) {
        [value, isHeld] = [lastValues[index] as number, true];
      }
      if (this.isSettingIgnored(parameter, value)) {
        const cell = cellOf(row, source.column);
        const cause =
          typeof value === 'number'
            ? `The qnh value ${quoteText(cell.trim())} is impossible.`
            : describeNoValue(value, parameter, cell);
        notes.push(`${cause} The row is solved without a setting.`);
        counts.unset++;
        values.push(NaN);
        continue;
      }
      if (typeof value !== 'number') {
        if (!problem && canFill && !this.hasOtherSpeedOnly(row)) counts.fillable++;
        problem ??= {
          text: describeNoValue(value, parameter, cellOf(row, source.column)),
          cause: `${value} ${parameter.key}`,
        };
        values.push(NaN);
        continue;
      }
      if (value < 0 && value >= (this.noiseFloors[index] as number)) {
        notes.push(
          `The ${parameter.name} of ${formatQuantity(value, source.unit)} is taken as zero.`,
        );
        counts.zeroed++;
        value = 0;
      }
      values.push(value);
    }
    if (isHeld && !problem) counts.held++;

    return problem;
  }

  /** Such a row gives its speed in another way, so the speed in the row above does not apply. */
  private hasOtherSpeedOnly(row: Row): boolean {
    const hasSpeed = ({ parameter, column }: Column): boolean =>
      isAirspeed(parameter) && isNumeric(cellOf(row, column));
    return this.plan.checked.some(hasSpeed) && !this.plan.sources.some(hasSpeed);
  }

  private isSettingIgnored(parameter: Parameter, value: number | NoValueReason): boolean {
    if (parameter !== PARAMETER.altimeterSetting || !this.plan.withoutSetting) return false;
    return (
      typeof value !== 'number' ||
      findValueFault({ parameter, value }, this.setup.model.standardDay) !== undefined
    );
  }

  /** Raises pt to ps if it is lower only by sensor noise, as can happen at rest. */
  private clampTotalPressure(values: number[], notes: string[]): void {
    const { inputParameters } = this.plan.prepared;
    const index = inputParameters.indexOf(PARAMETER.totalPressure);
    if (index < 0) return;
    const inputValue = (parameter: Parameter): number | undefined =>
      values[inputParameters.indexOf(parameter)];
    const altitude = inputValue(PARAMETER.pressureAltitude);
    const pressure =
      inputValue(PARAMETER.staticPressure) ??
      (altitude === undefined ? NaN : this.setup.model.standardDay.airAt(altitude).pressure);
    const impact = (values[index] as number) - pressure;
    if (!(
      impact < 0 && impact >= noiseFloor(PARAMETER.impactPressure, this.setup.model.atmosphere)
    )) {
      return;
    }
    values[index] = pressure;
    notes.push('The pt value is slightly below ps, so it is taken as equal to ps.');
    this.counts.zeroed++;
  }

  private describeOtherSolutions(solutions: readonly Solution[]): string {
    const { key } = distinguishingParameter(this.plan.prepared.question);
    const unit = this.setup.units[key];
    const others = solutions
      .slice(1)
      .map(
        (other) => `${formatQuantity(other[key] ?? NaN, unit)} at Mach ${formatBrief(other.mach)}`,
      );
    return `This is the lowest of ${solutions.length} solutions. Also possible: ${formatList(others)}.`;
  }
}

/**
 * Converts {@link NOISE_AIRSPEED} to this parameter at sea level. Returns zero if the parameter is
 * not a measure of airspeed.
 */
function noiseFloor({ kind, role, key }: Parameter, atmosphere: Atmosphere): number {
  if (role !== 'speed' || key === 'reynoldsNumber') return 0;
  // The limit is widened slightly, so that exactly −5 kt still counts after a unit conversion.
  const speed = NOISE_AIRSPEED * (1 + 1e-9);
  if (kind === 'pressure') return -atmosphere.impactPressure(speed);
  return kind === 'speed' ? speed : speed / atmosphere.seaLevelSpeedOfSound;
}
