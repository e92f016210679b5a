import type { Atmosphere } from '../core/atmosphere/atmosphere.js';
import { type Given, type Parameter, givenValue } from '../core/quantities/definition.js';
import { PARAMETER, type Units } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import type { Outcome } from '../core/solver/solution.js';
import { answer } from '../core/solver/solve-givens.js';
import { KNOT } from '../core/units.js';
import { cautionTexts } from '../present/caution-text.js';
import { brief } from '../present/format-number.js';
import { amount } from '../present/mention.js';
import { quoted } from '../present/printable.js';
import { listed } from '../present/prose.js';
import { reasonText } from '../present/reason-text.js';
import type { Setup } from '../question/setup.js';
import type { CellReader, Column, Lack } from '../table/cell-reader.js';
import { type Row, cellOf, widthOf } from '../table/row.js';
import { type Table, flawOf } from '../table/table.js';
import type { Plan } from './plan.js';

/** What became of one row. */
export interface Reduced {
  readonly givens: readonly Given[];
  readonly solution: Solution | undefined;
  /** What the solver found. Undefined if the row never reached it. */
  readonly outcome: Outcome | undefined;
  /** The reason for no solution comes first. */
  readonly notes: readonly string[];
  /** The same for all rows that fail for one cause. */
  readonly cause: string | undefined;
}

/** An airspeed down to this is a sensor's noise at rest. */
const NOISE = -5 * KNOT;

/** Reads the givens of each row in turn, and solves them. */
export class RowSolver {
  /** With each column's own unit, for what is said of its values. */
  readonly units: Units;
  /** Rows in which noise was taken as zero, and in which a value was held. */
  readonly counts = { zeroed: 0, held: 0 };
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
    this.units = {
      ...setup.units,
      ...Object.fromEntries(plan.sources.map(({ parameter, unit }) => [parameter.key, unit])),
    };
  }

  solve(row: Row): Reduced {
    const { plan, table } = this;
    const flaw = flawOf(row, table);
    if (flaw) {
      return { givens: [], solution: undefined, outcome: undefined, notes: [flaw], cause: 'cells' };
    }
    const width = table.headings.length;
    const notes =
      widthOf(row) < width ? [`The row has only ${widthOf(row)} of ${width} cells.`] : [];

    const givens = [...plan.constants];
    const lack = this.readGivens(row, givens, notes);
    if (lack) {
      return {
        givens,
        solution: undefined,
        outcome: undefined,
        notes: [lack.text, ...notes],
        cause: lack.cause,
      };
    }

    const outcome = answer(plan.question, givens, this.setup);
    const { solutions, reason, cautions } = outcome;
    if (reason) notes.unshift(reasonText(reason, this.units));
    if (solutions.length > 1) notes.push(this.othersText(solutions));
    if (cautions.length > 0) notes.push(...cautionTexts(cautions, this.units));
    const cause = reason && `${reason.code} ${'given' in reason ? reason.given.parameter.key : ''}`;
    return { givens, solution: solutions[0], outcome, notes, cause };
  }

  /** Reads every source even after one has failed, so that each value is there to be held. */
  private readGivens(
    row: Row,
    givens: Given[],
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
      if (typeof value !== 'number') {
        lack ??= {
          text: lackText(value, parameter, cellOf(row, source.column)),
          cause: `${value} ${parameter.key}`,
        };
        continue;
      }
      if (value < 0 && value >= (this.floors[place] as number)) {
        notes.push(`The ${parameter.name} of ${amount(value, source.unit)} is taken as zero.`);
        counts.zeroed++;
        value = 0;
      }
      givens.push({ parameter, value });
    }
    if (isHeld && !lack) counts.held++;
    if (!lack) this.levelPitot(givens, notes);
    return lack;
  }

  /** At rest a pitot pressure may read a little under the static one, by the same noise. */
  private levelPitot(givens: Given[], notes: string[]): void {
    const total = givenValue(givens, 'totalPressure');
    if (total === undefined) return;
    const value = givenValue(givens, 'staticPressure') ?? NaN;
    if (!(
      total < value &&
      total - value >= noiseOf(PARAMETER.impactPressure, this.setup.model.atmosphere)
    )) {
      return;
    }
    givens[givens.findIndex(({ parameter }) => parameter.key === 'totalPressure')] = {
      parameter: PARAMETER.totalPressure,
      value,
    };
    notes.push('The pt is a little below ps, and is taken as equal to it.');
    this.counts.zeroed++;
  }

  private othersText(solutions: readonly Solution[]): string {
    const unit = this.setup.units.geopotentialAltitude;
    const others = solutions
      .slice(1)
      .map((other) => `${amount(other.geopotentialAltitude, unit)} at Mach ${brief(other.mach)}`);
    return `The lowest of ${solutions.length} solutions. Also ${listed(others)}.`;
  }
}

/** {@link NOISE} as this parameter reads it at sea level, or zero if it is no airspeed. */
function noiseOf({ kind, role, key }: Parameter, atmosphere: Atmosphere): number {
  if (role !== 'speed' || key === 'reynoldsNumber') return 0;
  // With room for what a change of unit does to −5 kt itself.
  const speed = NOISE * (1 + 1e-9);
  if (kind === 'pressure') return -atmosphere.impactPressure(speed);
  return kind === 'speed' ? speed : speed / atmosphere.seaLevelSpeedOfSound;
}

function lackText(lack: Lack, { name }: Parameter, cell: string): string {
  const value = `The ${name} value ${quoted(cell.trim())}`;
  switch (lack) {
    case 'empty':
      return `No value for ${name}.`;
    case 'dropout':
      return `${value} marks a dropout.`;
    case 'cut':
      return `${value} may be cut short, since the file ends in it.`;
    case 'not-a-number':
      return `${value} is not a number.`;
    case 'unknown-unit':
      return `${value} is not a number with a unit that fits.`;
  }
}
