import { formatCount, formatThousands } from '../../calculator/present/format-number.js';
import { formatApproximate } from '../../calculator/present/phrases.js';
import { toPrintable, quoteText, quoteForShell } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import { PARAMETER, SI_UNITS, topicOf } from '../../core/quantities/parameters.js';
import { FOOT, KNOT, type Kind } from '../../core/units.js';
import type { Column } from '../../files/table/cell-reader.js';
import { type Row, cellOf } from '../../files/table/row.js';
import { isValidQuestion } from './choose-columns.js';
import { DropoutDetector } from './dropout-detector.js';
import type { BatchPlan } from './plan.js';
import type { RowResult } from './row-solver.js';

// A column monitor watches an input column's values for evidence that the column has been misread.
// No list of headings can cover every recorder, but these checks work in any format. Each monitor
// needs only one pass and little memory.

/** What the monitors know about a log before its rows are read. */
interface PlannedLog {
  readonly plan: BatchPlan;
  readonly hasTimes: boolean;
  /** Whether `--between` selects only some of the rows. */
  readonly hasSegments: boolean;
}

/**
 * Examines each row as it is solved. A monitor also sees the rows outside `--between`, because a
 * short segment does not have enough evidence.
 */
export interface ColumnMonitor {
  add(row: Row, result: RowResult, isSelected: boolean): void;
  /** Returns the text of a caution, if the monitor has found a problem. */
  report(): string | undefined;
}

/**
 * Each function creates a monitor for an input column, or returns undefined if it does not apply.
 */
const MONITOR_FACTORIES: readonly ((
  source: Column,
  log: PlannedLog,
) => ColumnMonitor | undefined)[] = [monitorInternalTemperature, monitorDropouts];

export function createMonitors(log: PlannedLog): ColumnMonitor[] {
  return log.plan.sources.flatMap((source) =>
    MONITOR_FACTORIES.flatMap((create) => create(source, log) ?? []),
  );
}

/** Over a smaller climb, an inversion can keep the real air temperature constant. */
const MIN_CLIMB = 3000 * FOOT;

/**
 * The real air temperature changes by at least this fraction of the standard atmosphere's change.
 * The fraction was 0.99 or more in eleven aircraft logs, and 0.27 or less in three logs from
 * sensors on circuit boards.
 */
const MIN_CHANGE_FRACTION = 1 / 3;

/**
 * Detects a temperature sensor inside the recorder, which hardly cools in a climb as the air does.
 */
function monitorInternalTemperature(
  { parameter, heading }: Column,
  { plan }: PlannedLog,
): ColumnMonitor | undefined {
  if (topicOf(parameter) !== 'temperature' || parameter.role === 'offset') return undefined;
  const [altitudes, found, standard] = [new RunningRange(), new RunningRange(), new RunningRange()];
  return {
    add(_, { solution }) {
      if (!solution) return;
      altitudes.add(solution.pressureAltitude);
      found.add(solution.staticTemperature);
      standard.add(solution.staticTemperature - solution.temperatureOffset);
    },
    report() {
      if (!(altitudes.width >= MIN_CLIMB && found.width < MIN_CHANGE_FRACTION * standard.width)) {
        return undefined;
      }
      const { units, setup } = plan.prepared;
      const change = (kelvin: number): string =>
        formatApproximate(kelvin, SI_UNITS.temperatureOffset);
      const others = plan.asked.filter(
        (input) => topicOf(input) !== 'temperature' && input !== PARAMETER.recoveryFactor,
      );
      const fix = isValidQuestion(others, { setup })
        ? ` To leave the column out, use --given ${others.map(({ name }) => name).join(',')}. If your command names the column, remove that name.`
        : '';
      return (
        `${quoteText(heading.text.trim())} may be the recorder's own temperature, not the air temperature. Over a climb of ` +
        `${formatApproximate(altitudes.width, units.pressureAltitude)} it changes by ${change(found.width)}, while the standard atmosphere changes by ${change(standard.width)}.${fix}`
      );
    },
  };
}

class RunningRange {
  private min = Infinity;
  private max = -Infinity;

  add(value: number): void {
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  get width(): number {
    return this.max - this.min;
  }
}

/** These changes are larger than any aircraft makes between two rows of a log. */
const JUMPS: Partial<Record<Kind, number>> = {
  speed: 50 * KNOT,
  length: 3000 * FOOT,
  temperature: 20,
};

/**
 * Detects a placeholder value, such as the sensor's maximum, that a recorder writes when it has no
 * data. The check needs a time column, because otherwise the rows may be in any order.
 */
function monitorDropouts(
  source: Column,
  { plan, hasTimes, hasSegments }: PlannedLog,
): ColumnMonitor | undefined {
  const jump = JUMPS[source.parameter.kind];
  if (jump === undefined || !hasTimes) return undefined;
  const index = plan.sources.indexOf(source);
  const detector = new DropoutDetector(jump);
  return {
    add: (row, { values, solution }, isSelected) =>
      detector.add(
        values[index] ?? NaN,
        () => cellOf(row, source.column).trim(),
        isSelected && solution !== undefined,
      ),
    report() {
      // A dropout that spoils no result in the segments does not concern the user.
      const found = detector.findSuspects().filter(({ solved }) => solved > 0 || !hasSegments);
      if (found.length === 0) return undefined;
      const jumps = formatList(
        found.map(
          ({ cell, times }) => `${toPrintable(cell)} and back ${formatThousands(times)} times`,
        ),
      );
      const flags = found.map(({ cell }) => `--missing ${quoteForShell(cell)}`).join(' ');
      const solved = found.reduce((sum, one) => sum + one.solved, 0);
      const outcome =
        solved > 0
          ? `${formatCount(solved, 'row')} ${solved === 1 ? 'is' : 'are'} solved with that value`
          : 'those rows have no solution';
      return `${quoteText(source.heading.text.trim())} jumps to ${jumps}, and ${outcome}. If the value marks a dropout, add ${flags}`;
    },
  };
}
