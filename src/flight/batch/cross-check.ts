import { cautionLine } from '../../calculator/present/caution-text.js';
import { brief } from '../../calculator/present/format-number.js';
import { dayName, noun } from '../../calculator/present/mention.js';
import { quoted } from '../../calculator/present/printable.js';
import { listed } from '../../calculator/present/prose.js';
import { isPlausibleColumn, recordersUnits } from '../../calculator/question/likely-unit.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { chosenDay } from '../../core/solver/assumptions.js';
import { median } from '../../core/statistics.js';
import { fromUnit, toUnit } from '../../core/units.js';
import type { CellReader, Column, Lack } from '../../files/table/cell-reader.js';
import { referenceTo } from '../../files/table/columns/references.js';
import type { Row } from '../../files/table/row.js';
import type { Table } from '../../files/table/table.js';
import { FileError } from '../../io/file-error.js';
import { Comparison } from './comparison.js';
import type { Plan } from './plan.js';
import { isPlace } from './trust.js';

/** A possible unit mistake is tested on at most this many rows. */
const TRIALS = 9;

/** Two explanations fit equally well if their error ratios differ by less than this. */
const AS_GOOD = 0.1;

/** Compares the computed results with the log's columns that were not used as inputs. */
export class CrossCheck {
  private readonly comparisons: readonly Comparison[];
  private readonly table: Table;
  private readonly plan: Plan;
  private readonly cells: CellReader;
  private readonly setup: Setup;

  constructor(table: Table, plan: Plan, cells: CellReader, setup: Setup) {
    this.comparisons = plan.checked.map((column) => new Comparison(column, plan.prepared));
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
  }

  add(row: Row, solution: Solution, values: readonly number[]): void {
    for (const comparison of this.comparisons) {
      const theirs = this.valueIn(row, comparison.column);
      if (typeof theirs === 'number') comparison.add(theirs, solution, values);
    }
  }

  /** Returns one line for each compared column, then a caution for each column that disagrees. */
  report(): string[] {
    const made = this.comparisons.filter(({ pairs }) => pairs.length > 0);
    const failed = made.filter((comparison) => comparison.excessOf(comparison.pairs) > 1);
    // A wrong Reynolds length is suggested only if no other column disagrees, because any other
    // mistake would also make the estimated length wrong.
    const isAllReynolds = failed.every(({ against }) => against.key === 'reynoldsNumber');
    const cautions = failed.map((comparison) => {
      const { column, against } = comparison;
      const cause =
        (isAllReynolds ? this.lengthCause(comparison) : undefined) ?? this.likelyCause(comparison);
      return cautionLine(
        `${quoted(column.heading.text.trim())} does not agree with the computed ${against.name}. ${cause}`,
      );
    });
    return [...made.map(lineOf), ...cautions];
  }

  /**
   * Reads a cell. An ambiguous number is skipped instead of stopping the run, because no result
   * depends on a compared column.
   */
  private valueIn(row: Row, column: Column): number | Lack {
    try {
      return this.cells.value(row, column);
    } catch (error) {
      if (error instanceof FileError) return 'not-a-number';
      throw error;
    }
  }

  private likelyCause(comparison: Comparison): string {
    const {
      prepared: { question },
      sources,
      checked,
    } = this.plan;
    const { against } = comparison;
    const cause = this.unitCause(comparison);
    if (cause) return cause;
    const day = chosenDay(this.setup.air);
    if (day && against.group === 'staticTemperature') {
      return `The computed temperature comes from ${dayName(day)}. To solve from the log's own temperature, use the standard day.`;
    }
    if (!question.findsDay && !question.hasOffset && !day && dependsOnDay(against)) {
      const has = (key: Key): boolean =>
        [...sources, ...checked].some(({ parameter }) => parameter.key === key);
      const place = sources.find(({ parameter }) => isPlace(parameter))?.parameter.name;
      const finder =
        place && has('mach') && has('trueAirspeed')
          ? `, or estimate it with --given ${place},mach,tas`
          : '';
      return `A standard day is assumed. Add the temperature, as in oat=@COLUMN:C${finder}.`;
    }
    return `Check that the column holds ${noun(against)}, and that the inputs (${listed(sources.map(({ heading }) => quoted(heading.name)))}) were identified correctly.`;
  }

  /** Suggests another reference length if the Reynolds numbers differ by a constant factor. */
  private lengthCause(comparison: Comparison): string | undefined {
    const { pairs } = comparison;
    const factor = median(pairs.map(({ theirs, ours }) => theirs / ours));
    if (
      !(factor > 0) ||
      comparison.excessOf(pairs.map(({ theirs, ours }) => ({ theirs, ours: ours * factor }))) > 1
    ) {
      return undefined;
    }
    const unit = this.setup.units.geopotentialAltitude;
    const length = toUnit(factor * this.setup.model.constants.reynoldsLength, unit);
    return `The column seems to use a different reference length: --length ${Number(length.toPrecision(3))}${unit.name} would fit.`;
  }

  /**
   * Looks for a unit mistake that explains a disagreement. Each unit that recorders commonly use is
   * tried on the compared column and on each input column, and the best fit is reported.
   */
  private unitCause(comparison: Comparison): string | undefined {
    const { column } = comparison;
    const step = Math.ceil(comparison.pairs.length / TRIALS);
    const pairs = comparison.pairs.filter((_, place) => place % step === 0);
    const trials = [column, ...this.plan.sources].flatMap((suspect) =>
      recordersUnits(suspect.parameter).flatMap((unit) => {
        const reread = (si: number): number => fromUnit(toUnit(si, suspect.unit), unit);
        const own = pairs.map(({ theirs, values }) =>
          suspect === column ? theirs : (values[this.plan.sources.indexOf(suspect)] as number),
        );
        if (!isPlausibleColumn(suspect.parameter, own.map(reread))) return [];
        const changed = pairs.map(({ theirs, ours, values }) => {
          if (suspect === column) return { theirs: reread(theirs), ours };
          const { prepared, sources } = this.plan;
          const others = values.map((value, place) =>
            sources[place] === suspect ? reread(value) : value,
          );
          const [solution] = prepared.solve(others).solutions;
          return { theirs, ours: solution ? comparison.oursIn(solution) : NaN };
        });
        return { suspect, unit, excess: comparison.excessOf(changed) };
      }),
    );
    const fits = trials.filter(({ excess }) => excess <= 0.5).sort((a, b) => a.excess - b.excess);
    const [best] = fits;
    if (!best) return undefined;
    // If changing another column's unit fits equally well, either column may be wrong, so the
    // message names both.
    const rival = fits.find(
      ({ suspect, excess }) => suspect !== best.suspect && excess < best.excess + AS_GOOD,
    );
    const causes = [best, rival ?? []].flat().map(({ suspect, unit }) => {
      const name = `${suspect.factor ?? ''}${unit.name}`;
      const fix =
        suspect === column ? '' : `: add ${referenceTo(suspect, this.table.headings, name)}`;
      return `if ${quoted(suspect.heading.name)} were in ${name}${fix}`;
    });
    return `They would agree ${causes.join('; or ')}.`;
  }
}

function dependsOnDay(parameter: Parameter): boolean {
  const pressures: Key[] = [
    'staticPressure',
    'mach',
    'dynamicPressure',
    'impactPressure',
    'totalPressure',
  ];
  return !pressures.includes(parameter.group);
}

function lineOf({ column, against, pairs, largest }: Comparison): string {
  const { heading, unit } = column;
  const size = median(pairs.map(({ ours }) => Math.abs(ours)));
  const difference = (si: number): string => {
    // A difference this small comes from the rounding of our own output, so it is shown as zero.
    const value = Math.abs(si) <= 1e-8 * size ? 0 : Number((si / unit.scale).toPrecision(3));
    return `${value > 0 ? '+' : ''}${brief(value)} ${unit.name}`.trim();
  };
  const middle = median(pairs.map(({ theirs, ours }) => theirs - ours));
  return `Check: ${quoted(heading.text.trim())} minus computed ${against.name}: median ${difference(middle)}, largest ${difference(largest)}.`;
}
