import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { formatBrief } from '../../calculator/present/format-number.js';
import { describeDay, labelInSentence } from '../../calculator/present/phrases.js';
import { quoteText } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { isPlausibleColumn, listRecorderUnits } from '../../calculator/question/likely-unit.js';
import type { Setup } from '../../calculator/setup/setup.js';
import type { Parameter } from '../../core/quantities/definition.js';
import type { Key, Solution } from '../../core/quantities/solution.js';
import { chosenDay } from '../../core/solver/assumptions.js';
import { median } from '../../core/statistics.js';
import { fromUnit, toUnit } from '../../core/units.js';
import type { CellReader, Column, NoValueReason } from '../../files/table/cell-reader.js';
import { formatShellReference } from '../../files/table/columns/references.js';
import type { Row } from '../../files/table/row.js';
import type { Table } from '../../files/table/table.js';
import { FileError } from '../../io/file-error.js';
import { ColumnComparison } from './comparison.js';
import type { BatchPlan } from './plan.js';
import { fixesAltitude } from './column-preference.js';

/** A possible unit mistake is tested on at most this many rows. */
const MAX_TRIAL_ROWS = 9;

/** Two explanations fit equally well if their error ratios differ by less than this. */
const EQUAL_FIT_MARGIN = 0.1;

/** Compares the computed results with the log's columns that were not used as inputs. */
export class CrossCheck {
  private readonly comparisons: readonly ColumnComparison[];
  private readonly table: Table;
  private readonly plan: BatchPlan;
  private readonly cells: CellReader;
  private readonly setup: Setup;

  constructor(table: Table, plan: BatchPlan, cells: CellReader, setup: Setup) {
    this.comparisons = plan.checked.map((column) => new ColumnComparison(column, plan.prepared));
    this.table = table;
    this.plan = plan;
    this.cells = cells;
    this.setup = setup;
  }

  add(row: Row, solution: Solution, values: readonly number[]): void {
    for (const comparison of this.comparisons) {
      const recorded = this.readCell(row, comparison.column);
      if (typeof recorded === 'number') comparison.add(recorded, solution, values);
    }
  }

  /** Returns one line for each compared column, then a caution for each column that disagrees. */
  report(): string[] {
    const compared = this.comparisons.filter(({ pairs }) => pairs.length > 0);
    const failed = compared.filter((comparison) => comparison.errorRatio(comparison.pairs) > 1);
    // A wrong Reynolds length is suggested only if no other column disagrees, because any other
    // mistake would also make the estimated length wrong.
    const isAllReynolds = failed.every(({ against }) => against.key === 'reynoldsNumber');
    const cautions = failed.map((comparison) => {
      const { column, against } = comparison;
      const cause =
        (isAllReynolds ? this.explainByLength(comparison) : undefined) ??
        this.explainDisagreement(comparison);
      return formatCautionLine(
        `${quoteText(column.heading.text.trim())} does not agree with the computed ${against.name}. ${cause}`,
      );
    });
    return [...compared.map(formatComparison), ...cautions];
  }

  /**
   * Reads a cell. An ambiguous number is skipped instead of stopping the run, because no result
   * depends on a compared column.
   */
  private readCell(row: Row, column: Column): number | NoValueReason {
    try {
      return this.cells.value(row, column);
    } catch (error) {
      if (error instanceof FileError) return 'not-a-number';
      throw error;
    }
  }

  private explainDisagreement(comparison: ColumnComparison): string {
    const {
      prepared: { question },
      sources,
      checked,
    } = this.plan;
    const { against } = comparison;
    const cause = this.explainByUnit(comparison);
    // A pressure that may be in the wrong unit, or is outside the atmosphere, is no better an input
    // than the altitude.
    const isDoubtful =
      (cause && comparison.column.isAssumed) ||
      !Number.isFinite(comparison.errorRatio(comparison.pairs));
    if (comparison.checksAltitude && !isDoubtful) {
      const likely =
        'The altitude may have been set to zero on the ground, or corrected for the weather.';
      const fix = formatShellReference(comparison.column, this.table.headings);
      return `${cause ?? likely} To solve from the pressure instead, add ${fix}, and do not give hp.`;
    }
    if (cause) return cause;
    const day = chosenDay(this.setup.air);
    if (day && against.group === 'staticTemperature') {
      return `The computed temperature comes from ${describeDay(day)}. To solve from the log's own temperature, use the standard day.`;
    }
    if (!question.findsDay && !question.hasOffset && !day && dependsOnDay(against)) {
      const has = (key: Key): boolean =>
        [...sources, ...checked].some(({ parameter }) => parameter.key === key);
      const altitude = sources.find(({ parameter }) => fixesAltitude(parameter))?.parameter.name;
      const alternative =
        altitude && has('mach') && has('trueAirspeed')
          ? `, or estimate it with --given ${altitude},mach,tas`
          : '';
      return `A standard day is assumed. Add the temperature, as in oat=@COLUMN:C${alternative}.`;
    }
    return `Check that the column holds ${labelInSentence(against)}, and that the inputs (${formatList(sources.map(({ heading }) => quoteText(heading.name)))}) were identified correctly.`;
  }

  /** Suggests another reference length if the Reynolds numbers differ by a constant factor. */
  private explainByLength(comparison: ColumnComparison): string | undefined {
    const { pairs } = comparison;
    const factor = median(pairs.map(({ recorded, computed }) => recorded / computed));
    if (
      !(factor > 0) ||
      comparison.errorRatio(
        pairs.map(({ recorded, computed }) => ({ recorded, computed: computed * factor })),
      ) > 1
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
  private explainByUnit(comparison: ColumnComparison): string | undefined {
    const { column } = comparison;
    const step = Math.ceil(comparison.pairs.length / MAX_TRIAL_ROWS);
    const pairs = comparison.pairs.filter((_, index) => index % step === 0);
    const trials = [column, ...this.plan.sources].flatMap((suspect) =>
      listRecorderUnits(suspect.parameter).flatMap((unit) => {
        const reread = (si: number): number => fromUnit(toUnit(si, suspect.unit), unit);
        const suspectValues = pairs.map(({ recorded, values }) =>
          suspect === column ? recorded : (values[this.plan.sources.indexOf(suspect)] as number),
        );
        if (!isPlausibleColumn(suspect.parameter, suspectValues.map(reread))) return [];
        const changed = pairs.map(({ recorded, computed, values }) => {
          if (suspect === column) return { recorded: reread(recorded), computed };
          const { prepared, sources } = this.plan;
          const others = values.map((value, index) =>
            sources[index] === suspect ? reread(value) : value,
          );
          const [solution] = prepared.solve(others).solutions;
          return { recorded, computed: solution ? comparison.computedValue(solution) : NaN };
        });
        return { suspect, unit, errorRatio: comparison.errorRatio(changed) };
      }),
    );
    const fits = trials
      .filter(({ errorRatio }) => errorRatio <= 0.5)
      .sort((a, b) => a.errorRatio - b.errorRatio);
    const [best] = fits;
    if (!best) return undefined;
    // If changing another column's unit fits equally well, either column may be wrong, so the
    // message names both.
    const runnerUp = fits.find(
      ({ suspect, errorRatio }) =>
        suspect !== best.suspect && errorRatio < best.errorRatio + EQUAL_FIT_MARGIN,
    );
    const causes = [best, runnerUp ?? []].flat().map(({ suspect, unit }) => {
      const name = `${suspect.factor ?? ''}${unit.name}`;
      const fix =
        suspect === column
          ? ''
          : `: add ${formatShellReference(suspect, this.table.headings, name)}`;
      return `if ${quoteText(suspect.heading.name)} were in ${name}${fix}`;
    });
    return `They would agree ${causes.join('. They would also agree ')}.`;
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

function formatComparison({ column, against, pairs, largest }: ColumnComparison): string {
  const { heading, unit } = column;
  const size = median(pairs.map(({ computed }) => Math.abs(computed)));
  const difference = (si: number): string => {
    // A difference this small comes from the rounding of our own output, so it is shown as zero.
    const value = Math.abs(si) <= 1e-8 * size ? 0 : Number((si / unit.scale).toPrecision(3));
    return `${value > 0 ? '+' : ''}${formatBrief(value)} ${unit.name}`.trim();
  };
  const middle = median(pairs.map(({ recorded, computed }) => recorded - computed));
  return `Check: ${quoteText(heading.text.trim())} minus computed ${against.name}: median ${difference(middle)}, largest ${difference(largest)}.`;
}
