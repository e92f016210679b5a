import { readClockRange } from '../../calculator/parse/read-clock.js';
import { readNumber } from '../../calculator/parse/read-number.js';
import { splitRange } from '../../calculator/parse/read-term.js';
import { formatCautionLine } from '../../calculator/present/caution-text.js';
import { DAY_SECONDS, formatClockTime } from '../../calculator/present/clock-text.js';
import { formatCount } from '../../calculator/present/format-number.js';
import { refuseInput, withErrorLocation } from '../../calculator/present/input-error.js';
import { quoteText, toPrintable } from '../../calculator/present/printable.js';
import { formatList } from '../../calculator/present/prose.js';
import type { Row } from '../../files/table/row.js';
import type { LogTimes } from './log-times.js';

// A segment is the part of a log whose times are in one range of `--between`.

/** A range of `--between`. Both ends are included. */
interface TimeRange {
  /** The range as it was typed. */
  readonly text: string;
  /** Whether the ends are seconds since midnight, and not numbers in the column's own unit. */
  readonly isClock: boolean;
  readonly from: number;
  readonly to: number;
}

/** Reads a range such as `09:30..09:33` or `120..180`. */
function readTimeRange(text: string): TimeRange {
  return withErrorLocation(`--between ${text}`, () => {
    const ends = splitRange(text, '09:30..09:33');
    const clockRange = readClockRange(ends);
    const [from, to] = clockRange ?? ends.map((end) => readNumber(end));
    if (from === undefined || to === undefined || text.includes('...')) {
      refuseInput(
        'Write two times of day, as in 09:30..09:33, or two numbers without a unit, as in 120..180.',
      );
    }
    if (from > to) refuseInput('The range is reversed. Write the earlier time first.');
    return { text, isClock: clockRange !== undefined, from, to };
  });
}

/**
 * Times of day are compared to within half a microsecond. A Unix time with a fraction of a second
 * has a rounding error of up to half of that.
 */
const CLOCK_TOLERANCE = 5e-7;

function includesTime({ isClock, from, to }: TimeRange, time: number): boolean {
  if (!isClock) return time >= from && time <= to;
  const includes = (seconds: number): boolean =>
    seconds >= from - CLOCK_TOLERANCE && seconds <= to + CLOCK_TOLERANCE;
  // A range that crosses midnight ends on the next day.
  return includes(time) || (from < DAY_SECONDS && includes(time + DAY_SECONDS));
}

interface Segment {
  readonly range: TimeRange;
  /** The line at which the log first enters the range, and the line at which it enters again. */
  readonly entryLines: number[];
  /** Whether the latest row that had a time was in the range. */
  isOpen: boolean;
}

/** Sorts the rows of a log into segments, and counts the rows that are in none. */
export class Segments {
  private readonly segments: readonly Segment[];
  private readonly times: LogTimes;
  private readonly counts = { outside: 0, untimed: 0 };
  private first: Row | undefined;
  private last: Row | undefined;

  constructor(ranges: readonly string[], times: LogTimes | undefined) {
    this.segments = ranges.map((text) => ({
      range: readTimeRange(text),
      entryLines: [],
      isOpen: false,
    }));
    this.times =
      times ??
      refuseInput(
        '--between selects rows by their time, but no column of times was found. Name one with --time COLUMN.',
      );
  }

  get count(): number {
    return this.segments.length;
  }

  /** Returns the indices of the segments that a row is in. Call this once for each row, in order. */
  classify(row: Row): number[] {
    const { times, counts } = this;
    const clock = times.clockOf(row);
    const number = times.isNumeric ? times.numberOf(row) : NaN;
    if (Number.isNaN(clock) && Number.isNaN(number)) {
      counts.untimed++;
      return [];
    }
    const previous = this.last;
    this.first ??= row;
    this.last = row;
    const indices: number[] = [];
    for (const [index, segment] of this.segments.entries()) {
      const { range, entryLines, isOpen } = segment;
      segment.isOpen = includesTime(range, range.isClock ? clock : number);
      if (!segment.isOpen) continue;
      const enters = !isOpen || (previous && this.skipsToAnotherDay(range, previous, row));
      if (enters && entryLines.length < 2) entryLines.push(row.line);
      indices.push(index);
    }
    if (indices.length === 0) counts.outside++;
    return indices;
  }

  /** @throws InputError if a segment is empty. Call this after the last row. */
  checkHaveRows(): void {
    const { times, first, last } = this;
    const empty = this.segments.filter(({ entryLines }) => entryLines.length === 0);
    if (empty.length === 0) return;
    const ranges = formatList(
      empty.map(({ range }) => toPrintable(range.text)),
      'or',
    );
    const cause = `No row has a time in ${ranges}.`;
    const column = `The column ${quoteText(times.heading)}`;
    if (!first || !last) refuseInput(`${cause} ${column} has no times. Name another with --time.`);
    const canMatch = ({ range }: Segment): boolean =>
      range.isClock ? times.source.clock !== undefined : times.isNumeric;
    const advice = empty.every(canMatch)
      ? 'Choose a range that includes one of its times'
      : 'Write the range in the same way';
    refuseInput(
      `${cause} ${column} runs from ${this.describeTime(first)} to ${this.describeTime(last)}. ${advice}, or name another column with --time.`,
    );
  }

  report(): string[] {
    const { outside, untimed } = this.counts;
    const column = quoteText(this.times.heading);
    return [
      outside > 0 &&
        `Left out ${formatCount(outside, 'row')} whose ${column} is outside the ${this.count > 1 ? 'ranges' : 'range'}.`,
      untimed > 0 && `Left out ${formatCount(untimed, 'row')} with no time in ${column}.`,
      ...this.segments.map(describeRepeat),
      this.segments.some(({ range }) => range.isClock && HAS_DATE.test(range.text)) &&
        '--between compares only the time of day. It ignores a date or a time zone in the range.',
    ].filter((line) => line !== false);
  }

  /** Whether two rows that are both in a range belong to different days' occurrences of it. */
  private skipsToAnotherDay(range: TimeRange, previous: Row, row: Row): boolean {
    const { times } = this;
    const [previousDate, date] = [times.dateOf(previous), times.dateOf(row)];
    if (previousDate === undefined || date === undefined || date === previousDate) return false;
    const passesMidnight = range.to >= DAY_SECONDS && times.clockOf(row) < times.clockOf(previous);
    return !passesMidnight;
  }

  /** Returns a row's time as the log writes it. A Unix time is followed by its time of day. */
  private describeTime(row: Row): string {
    const { times } = this;
    const text = toPrintable(times.textOf(row));
    const isUnixTime = times.isNumeric && times.source.clock !== undefined;
    return isUnixTime ? `${text} (${formatClockTime(Math.floor(times.clockOf(row)))} UTC)` : text;
  }
}

/** Matches the separator of a date, or the sign of a time zone. */
const HAS_DATE = /\d[-/+]\d|\d\.\d+\.\d/;

/** A log can enter a range twice if it covers several days, or if its timer was reset. */
function describeRepeat({ range, entryLines: [first, second] }: Segment): string | false {
  if (first === undefined || second === undefined) return false;
  return formatCautionLine(
    `The log enters the range ${toPrintable(range.text)} more than once: in line ${first}, and again in line ${second}. The rows of every part are used.`,
  );
}
