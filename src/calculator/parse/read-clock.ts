import { DAY_SECONDS } from '../present/clock-text.js';
import { refuseInput } from '../present/input-error.js';
import { quoteText } from '../present/printable.js';

// Reads a time of day as seconds from midnight.

const CLOCK =
  /^(\d{4}[-/]\d\d[-/]\d\d[T ] *|\d\d?[-/.]\d\d?[-/.]\d{2,4} +)?(\d{1,3}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *([AP]M)? ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;

/** The basic format of ISO 8601, such as `20250614T091500`, has no separators. */
const BASIC_FORMAT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;

function matchClock(text: string): readonly (string | undefined)[] {
  return CLOCK.exec(text.trim().replace(BASIC_FORMAT, '$1-$2-$3T$4:$5:$6')) ?? [];
}

/** Reads `09:15`, `09:15:00.25` or `9:15 AM`. Any date before it, or zone after it, is ignored. */
export function readClockTime(text: string): number | undefined {
  const [, , hours, minutes, seconds = '0', half] = matchClock(text);
  if (hours === undefined) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
}

/** Returns the date before a time of day as it is written, or undefined if there is none. */
export function findClockDate(text: string): string | undefined {
  return matchClock(text)[1]?.trim();
}

/**
 * Reads the ends of a range of times. If the second is earlier than the first, the range crosses
 * midnight, and a day is added to its end. Returns undefined unless both ends are times of day.
 *
 * @throws InputError for a time such as 09:75.
 */
export function readClockRange(ends: readonly string[]): [from: number, to: number] | undefined {
  const [from, to] = ends.map(readClockTime);
  if (from === undefined || to === undefined) return undefined;
  const impossible = ends.find((end) => /:[6-9]\d/.test(end));
  if (impossible !== undefined) {
    refuseInput(`${quoteText(impossible)} is not a time. Write minutes and seconds from 00 to 59.`);
  }
  return [from, to < from ? to + DAY_SECONDS : to];
}
