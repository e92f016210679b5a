import { type Given, type Key, PARAMETERS } from '../core/parameters.js';
import type { Solution } from '../core/solver/solution.js';
import { solveGivens } from '../core/solver/solve-givens.js';
import { type Unit, fromUnit, toUnit } from '../core/units.js';
import { CsvWriter } from '../formats/csv.js';
import type { DecimalMarks } from '../table/decimal-marks.js';
import { type Row, isBlank } from '../table/rows.js';
import type { Table } from '../table/table.js';
import { amount } from '../text/amounts.js';
import { InputError } from '../text/input-error.js';
import { readNumber } from '../text/read-number.js';
import { inSI, readValue, splitQuantity } from '../text/read-quantity.js';
import { cautionTexts, reasonText } from '../text/sentences.js';
import type { Setup } from '../text/setup.js';
import { brief, listed, printable, quoted } from '../text/wording.js';
import { outputHeadings } from './output-headings.js';
import type { Plan } from './plan.js';
import type { Source } from './sources.js';

export interface Tally {
  rows: number;
  unsolved: number;
  /** Rows with more than one solution. */
  withOthers: number;
  firstUnsolved: string | undefined;
}

type Worded = { solutions: Solution[]; cautions: string[]; reason?: string };

/** Turns each row of a table into the same row with its results and a note. */
export class Reducer {
  readonly tally: Tally = { rows: 0, unsolved: 0, withOthers: 0, firstUnsolved: undefined };
  private readonly computed: readonly { key: Key; name: string; unit: Unit }[];
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly marks: DecimalMarks;
  private readonly setup: Setup;

  constructor(table: Table, plan: Plan, marks: DecimalMarks, setup: Setup) {
    this.table = table;
    this.plan = plan;
    this.marks = marks;
    this.setup = setup;
    const givens = [...plan.sources, ...plan.constants].map(({ parameter }) => parameter);
    this.computed = PARAMETERS.filter((parameter) => !givens.includes(parameter)).map(
      ({ key, name }) => {
        return { key, name, unit: setup.units[key] };
      },
    );
  }

  async *chunks(): AsyncGenerator<string> {
    const csv = new CsvWriter(this.table.separator, this.marks.forOutput);
    csv.row(outputHeadings(this.table.headings, this.computed));
    for await (const rows of this.table.rows) {
      for (const row of rows) {
        this.reduce(row, csv);
        if (csv.isFull) yield csv.take();
      }
    }
    yield csv.take();
  }

  private reduce(row: Row, csv: CsvWriter): void {
    const outcome = this.solve(row);
    const [solution] = outcome.solutions;
    this.count(row, outcome);

    for (const column of this.table.headings.keys()) csv.text(row.cells[column] ?? '');
    for (const { key, unit } of this.computed) csv.number(toUnit(solution?.[key] ?? NaN, unit));
    csv.text(this.note(row, outcome));
    csv.endRow();
  }

  private solve(row: Row): Worded {
    const width = this.table.headings.length;
    const extra = row.cells.slice(width);
    // A cell too many may be half of a number, and then every cell after it is in the wrong column.
    if (!extra.every(isBlank)) {
      return {
        solutions: [],
        cautions: [],
        reason: `The row has ${row.cells.length} cells for ${width} columns. Left over: ${extra.join(this.table.separator)}`,
      };
    }
    const givens: Given[] = [...this.plan.constants];
    for (const source of this.plan.sources) {
      const value = this.read(row, source);
      if (typeof value === 'string') return { solutions: [], cautions: [], reason: value };
      givens.push({ parameter: source.parameter, value });
    }
    const { units } = this.setup;
    const { solutions, cautions, reason } = solveGivens(givens, this.setup);
    return {
      solutions,
      cautions: cautionTexts(cautions, units),
      reason: reason && reasonText(reason, units),
    };
  }

  /** A cell's value in SI, or the reason why it has none. */
  private read({ cells, line }: Row, { column, parameter, unit }: Source): number | string {
    const cell = cells[column] ?? '';
    const bare = readNumber(cell, this.marks.markOf(cell, column, line));
    if (bare !== undefined) return fromUnit(bare, unit);
    if (isBlank(cell)) return `No value for ${parameter.name}.`;

    const unreadable = `The ${parameter.name} value ${quoted(cell.trim())} is not a number`;
    if (!/\d/.test(cell)) return `${unreadable}.`;
    const mark = this.marks.markOf(splitQuantity(cell).number, column, line);
    try {
      return inSI(readValue(cell, parameter, mark), unit);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.code === 'unknown-unit'
        ? `${unreadable} with a unit that fits.`
        : `${unreadable}.`;
    }
  }

  private note({ cells }: Row, { solutions, cautions, reason }: Worded): string {
    const width = this.table.headings.length;
    const notes = reason === undefined ? [] : [reason];
    if (cells.length < width) notes.push(`The row has only ${cells.length} of ${width} cells.`);
    if (solutions.length > 1) {
      const unit = this.setup.units.geopotentialAltitude;
      const others = solutions
        .slice(1)
        .map((other) => `${amount(other.geopotentialAltitude, unit)} at Mach ${brief(other.mach)}`);
      notes.push(`The lowest of ${solutions.length} solutions. Also ${listed(others)}.`);
    }
    return notes.length + cautions.length === 0 ? '' : [...notes, ...cautions].join(' ');
  }

  private count({ line }: Row, { solutions, reason = '' }: Worded): void {
    const { tally } = this;
    tally.rows++;
    if (solutions.length > 1) tally.withOthers++;
    if (solutions.length > 0) return;
    tally.unsolved++;
    tally.firstUnsolved ??= `in line ${line}: ${printable(reason).slice(0, 300)}`;
  }
}
