import { noun } from '../text/amounts.js';
import { InputError } from '../text/input-error.js';
import { findParameter } from '../text/names.js';
import { didYouMean } from '../text/slips.js';
import { findUnit } from '../text/unit-names.js';
import { brief, listed, printable, quoted } from '../text/wording.js';
import { ChartBuilder } from './builder.js';
import type { Chart, Variable } from './chart.js';
import { changesOnlyAt, evenRestarts } from './stepping.js';

export interface Row {
  readonly time: number;
  readonly values: readonly number[];
}

/** What a chart needs to know of a file besides its rows. */
export interface Columns {
  readonly title: string;
  readonly channels: readonly { readonly name: string; readonly unit: string }[];
  readonly hasTime: boolean;
  readonly precision: number;
}

/** Columns by name. Those left out are worked out from the first rows. */
export interface Choice {
  readonly ys: readonly string[];
  readonly x: string | undefined;
  readonly by: string | undefined;
  readonly isLog: boolean;
}

/** A pause of this many usual steps in time is a gap in the curve. */
const GAP = 1.5;

/** Makes a chart of named columns from the rows of a file. Time is a column after the last. */
export class RowChart {
  private readonly variables: readonly Variable[];
  private readonly x: number;
  private readonly ys: readonly number[];
  private readonly by: number | undefined;
  private readonly builder: ChartBuilder;
  private readonly longestPause: number;
  private readonly columns: Columns;
  /** The columns that have had one value so far, with that value. */
  private readonly constants: Map<number, number>;
  private lastTime = NaN;

  /** @param sample The first rows, which must then be added like the rest. */
  constructor(columns: Columns, choice: Choice, sample: readonly Row[]) {
    const { channels, hasTime, precision } = columns;
    this.columns = columns;
    this.variables = [
      ...channels,
      hasTime ? { name: 'time', unit: 's' } : { name: 'row', unit: '' },
    ].map(variableOf);
    const times = sample.map(({ time }) => time);
    const samples = this.variables.map((_, column) => sample.map((row) => valueIn(row, column)));
    const restartsOf = (column: number): number[] | undefined =>
      evenRestarts(samples[column] ?? [], times, precision);

    this.ys = [...new Set(choice.ys.map((name) => this.columnNamed(name)))];
    const stepped = (): number =>
      samples.findIndex((_, column) => column === channels.length || restartsOf(column));
    this.x = choice.x === undefined ? stepped() : this.columnNamed(choice.x);
    const restarts = restartsOf(this.x) ?? [];
    const outer = samples.findIndex((values) => changesOnlyAt(values, restarts));
    this.by =
      choice.by === undefined ? (outer < 0 ? undefined : outer) : this.columnNamed(choice.by);

    const pauses = times.slice(1).map((time, index) => time - (times[index] as number));
    this.longestPause = GAP * (pauses.sort((a, b) => a - b)[(pauses.length - 1) >> 1] || Infinity);
    const whole = sample.find(({ values }) =>
      this.ys.every((column) => Number.isFinite(values[column] ?? 0)),
    );
    this.constants = new Map(sample.length > 1 ? whole?.values.entries() : []);

    const at = (column: number): Variable => this.variables[column] as Variable;
    const family = this.by === undefined ? undefined : at(this.by);
    this.builder = new ChartBuilder({
      x: at(this.x),
      ys: this.ys.map(at),
      family,
      isLog: choice.isLog,
    });
  }

  add(row: Row): void {
    if (row.time - this.lastTime > this.longestPause) this.builder.break();
    this.lastTime = row.time;
    for (const [column, constant] of this.constants) {
      const value = valueIn(row, column);
      if (value !== constant && !Number.isNaN(value)) this.constants.delete(column);
    }
    const familyValue = this.by === undefined ? undefined : this.meant(valueIn(row, this.by));
    this.builder.add(
      valueIn(row, this.x),
      this.ys.map((column) => valueIn(row, column)),
      familyValue,
    );
  }

  finish(): Chart {
    // The first constant parameter is the one that was held, or follows from it; an offset is held
    // as well.
    const constants = [...this.constants].flatMap(([column, value]) => {
      const { name, noun, unit } = this.variables[column] as Variable;
      const role = findParameter(name)?.parameter.role;
      return role && !Number.isNaN(value)
        ? [{ role, value, text: `${noun} ${brief(this.meant(value))} ${unit}`.trim() }]
        : [];
    });
    const held = [
      constants.find(({ role }) => role !== 'offset'),
      constants.find(({ role, value }) => role === 'offset' && value !== 0),
    ];
    return this.builder.finish(
      held.flatMap((constant) => constant?.text ?? []),
      printable(this.columns.title),
    );
  }

  /** The shortest number that the file's precision could have made this of: 0.8 for 0.799988. */
  private meant(value: number): number {
    for (let digits = 1; digits < 10 && Number.isFinite(value); digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.abs(short - value) <= this.columns.precision * Math.abs(value)) return short;
    }
    return value;
  }

  private columnNamed(typed: string): number {
    const names = this.variables.map(({ name }) => name);
    const parameter = findParameter(typed)?.parameter;
    const column = [
      names.indexOf(typed),
      names.findIndex((name) => name.toLowerCase() === typed.toLowerCase()),
      names.findIndex((name) => parameter && findParameter(name)?.parameter === parameter),
    ].find((index) => index >= 0);
    if (column !== undefined) return column;
    throw new InputError(
      'unknown-name',
      `No column is called ${quoted(typed)}.${didYouMean(typed, names)} The columns are ${listed(names)}.`,
    );
  }
}

function valueIn({ values, time }: Row, column: number): number {
  return values[column] ?? time;
}

/** Only our own short names get our labels: in another program's file, `a` may be anything. */
function variableOf(channel: { name: string; unit: string }): Variable {
  const [name, unit] = [printable(channel.name), printable(channel.unit)];
  const parameter = findParameter(name)?.parameter;
  const isOurs = parameter?.name === name && findUnit(unit, parameter.kind) !== undefined;
  return isOurs
    ? { name, unit, label: parameter.label, noun: noun(parameter) }
    : { name, unit, label: name, noun: name };
}
