import { cautionTexts } from '../../calculator/present/caution-text.js';
import { brief } from '../../calculator/present/format-number.js';
import { amount } from '../../calculator/present/mention.js';
import { printable, quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import { reasonText } from '../../calculator/present/reason-text.js';
import { placeParameter } from '../../calculator/question/shown.js';
import { Tally, causeOf } from '../../calculator/question/tally.js';
import { type Spread, followed } from '../../calculator/question/uncertainty.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Atmosphere } from '../../core/atmosphere/atmosphere.js';
import { isOutsideAtmosphere } from '../../core/facts.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, isOfAtmosphere } from '../../core/quantities/parameters.js';
import type { Solution } from '../../core/quantities/solution.js';
import { valueFault } from '../../core/solver/value-fault.js';
import { KNOT } from '../../core/units.js';
import {
  type CellReader,
  type Column,
  type Lack,
  lackText,
} from '../../files/table/cell-reader.js';
import { type Row, cellOf, widthOf } from '../../files/table/row.js';
import { type Table, flawOf } from '../../files/table/table.js';
import type { Plan } from './plan.js';

/** What became of one row. */
export interface Reduced {
  /** In SI, one for each term of the question, and NaN where the row has none. */
  readonly values: readonly number[];
  readonly solution: Solution | undefined;
  /** The solution's, if an input is uncertain. */
  readonly spread: Spread | undefined;
  /** The reason for no solution comes first. */
  readonly notes: readonly string[];
}

/** An airspeed down to this is a sensor's noise at rest. */
const NOISE = -5 * KNOT;

/** Reads the givens of each row in turn, and solves them. */
export class RowSolver {
  /** The rows, by the number of their line. */
  readonly tally: Tally<number>;
  /** Rows in which noise was taken as zero, a value was held, a cell was empty, the setting was left out, or only a tunnel has the air. */
  readonly counts = { zeroed: 0, held: 0, empty: 0, unset: 0, outside: 0 };
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly cells: CellReader;
  private readonly setup: Setup;
  /** The last value of each source, if empty cells are to be filled. */
  private readonly last: (number | undefined)[] | undefined;
  /** What each source reads at rest, at the least. */
  private readonly floors: readonly number[];

  constructor(table: Table, plan: Plan, cells: CellReader, setup: Setup, holds: boolean) {
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
    this.last = holds ? [] : undefined;
    this.floors = plan.sources.map(({ parameter }) => noiseOf(parameter, setup.model.atmosphere));
    this.tally = new Tally(plan.prepared);
  }

  solve(row: Row): Reduced {
    const { plan, table, tally } = this;
    const flaw = flawOf(row, table);
    if (flaw) return this.failed(row, 'cells', [], [flaw]);
    const width = table.headings.length;
    const notes =
      widthOf(row) < width ? [`The row has only ${widthOf(row)} of ${width} cells.`] : [];

    const values: number[] = [];
    const lack = this.readValues(row, values, notes);
    if (lack) return this.failed(row, lack.cause, values, [lack.text, ...notes]);
    for (const { value } of plan.constants) values.push(value);
    this.levelPitot(values, notes);

    // Only a setting that the row can do without is ever NaN.
    const prepared = (values.includes(NaN) && plan.withoutSetting) || plan.prepared;
    const asked =
      prepared === plan.prepared
        ? values
        : prepared.given.map((one) => values[plan.prepared.given.indexOf(one)] as number);
    const outcome = prepared.solve(asked);
    const { solutions, reason } = outcome;
    const [solution] = solutions;
    const { spread, cautions } = followed(prepared, asked, outcome, solution, plan.results);
    if (solutions.length > 1 && !prepared.ignoresAltitude) notes.push(this.othersText(solutions));
    if (cautions.length > 0) notes.push(...cautionTexts(cautions, prepared.units));
    if (reason && isOutsideAtmosphere(reason) && !prepared.given.some(isOfAtmosphere)) {
      this.counts.outside++;
    }
    if (reason) {
      return this.failed(row, causeOf(reason), values, [
        reasonText(reason, prepared.units),
        ...notes,
      ]);
    }
    tally.addSolved(outcome);
    tally.addCautions(row.line, cautions);
    return { values, solution, spread, notes };
  }

  private failed(
    { line }: Row,
    cause: string,
    values: readonly number[],
    notes: readonly string[],
  ): Reduced {
    this.tally.addFailure(line, cause, () => printable(notes[0] ?? '').slice(0, 300));
    return { values, solution: undefined, spread: undefined, notes };
  }

  /** Reads every source even after one has failed, so that each value is there to be held. */
  private readValues(
    row: Row,
    values: number[],
    notes: string[],
  ): { text: string; cause: string } | undefined {
    const { last, counts } = this;
    let lack: { text: string; cause: string } | undefined;
    let isHeld = false;
    const { sources } = this.plan;
    for (let place = 0; place < sources.length; place++) {
      const source = sources[place] as Column;
      const { parameter } = source;
      let value = this.cells.value(row, source);
      if (last && typeof value === 'number') last[place] = value;
      else if (value === 'empty' && last?.[place] !== undefined && source.column < widthOf(row)) {
        [value, isHeld] = [last[place] as number, true];
      }
      if (this.isSettingLeftOut(parameter, value)) {
        const cell = cellOf(row, source.column);
        const cause =
          typeof value === 'number'
            ? `The qnh value ${quoted(cell.trim())} is impossible.`
            : lackText(value, parameter, cell);
        notes.push(`${cause} The row is solved without a setting.`);
        counts.unset++;
        values.push(NaN);
        continue;
      }
      if (typeof value !== 'number') {
        if (!lack && value === 'empty') counts.empty++;
        lack ??= {
          text: lackText(value, parameter, cellOf(row, source.column)),
          cause: `${value} ${parameter.key}`,
        };
        values.push(NaN);
        continue;
      }
      if (value < 0 && value >= (this.floors[place] as number)) {
        notes.push(`The ${parameter.name} of ${amount(value, source.unit)} is taken as zero.`);
        counts.zeroed++;
        value = 0;
      }
      values.push(value);
    }
    if (isHeld && !lack) counts.held++;

    return lack;
  }

  private isSettingLeftOut(parameter: Parameter, value: number | Lack): boolean {
    if (parameter !== PARAMETER.altimeterSetting || !this.plan.withoutSetting) return false;
    return (
      typeof value !== 'number' ||
      valueFault({ parameter, value }, this.setup.model.standardDay) !== undefined
    );
  }

  /** At rest a pitot pressure may read a little under the static one, by the same noise. */
  private levelPitot(values: number[], notes: string[]): void {
    const { given } = this.plan.prepared;
    const place = given.indexOf(PARAMETER.totalPressure);
    if (place < 0) return;
    const valueOf = (parameter: Parameter): number | undefined => values[given.indexOf(parameter)];
    const altitude = valueOf(PARAMETER.pressureAltitude);
    const pressure =
      valueOf(PARAMETER.staticPressure) ??
      (altitude === undefined ? NaN : this.setup.model.standardDay.airAt(altitude).pressure);
    const impact = (values[place] as number) - pressure;
    if (!(impact < 0 && impact >= noiseOf(PARAMETER.impactPressure, this.setup.model.atmosphere))) {
      return;
    }
    values[place] = pressure;
    notes.push('The pt value is slightly below ps, so it is taken as equal to ps.');
    this.counts.zeroed++;
  }

  private othersText(solutions: readonly Solution[]): string {
    const { key } = placeParameter(this.plan.prepared.question);
    const unit = this.setup.units[key];
    const others = solutions
      .slice(1)
      .map((other) => `${amount(other[key] ?? NaN, unit)} at Mach ${brief(other.mach)}`);
    return `This is the lowest of ${solutions.length} solutions. Also possible: ${listed(others)}.`;
  }
}

/** {@link NOISE} as this parameter reads it at sea level, or zero if it is no airspeed. */
function noiseOf({ kind, role, key }: Parameter, atmosphere: Atmosphere): number {
  if (role !== 'speed' || key === 'reynoldsNumber') return 0;
  // A hair beyond the limit, so that exactly −5 kt still counts as noise after a change of unit.
  const speed = NOISE * (1 + 1e-9);
  if (kind === 'pressure') return -atmosphere.impactPressure(speed);
  return kind === 'speed' ? speed : speed / atmosphere.seaLevelSpeedOfSound;
}
