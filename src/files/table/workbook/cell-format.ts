import { DAY_SECONDS, formatClockTime, timeOfDay } from '../../../calculator/present/clock-text.js';

// A workbook stores a date or time as a number of days. Only the cell's format identifies it.

export type CellFormat = 'number' | 'date' | 'time' | 'duration' | 'date and time';

/** The built-in formats, by their numbers in ECMA-376. */
// prettier-ignore
const BUILT_IN: Readonly<Record<string, CellFormat>> = {
  14: 'date', 15: 'date', 16: 'date', 17: 'date', 18: 'time', 19: 'time', 20: 'time', 21: 'time',
  22: 'date and time', 45: 'time', 46: 'duration', 47: 'time',
};

const EAST_ASIAN_DATE = /^(2[7-9]|3[016]|5[0-478])$/;

/** Days from each of the two origins to 1970. */
const DAYS_TO_1970 = { 1900: 25_569, 1904: 24_107 };

/** @param code The format string, if the format is not built in. */
export function classifyFormat(id: string, code: string | undefined): CellFormat {
  if (code === undefined) return BUILT_IN[id] ?? (EAST_ASIAN_DATE.test(id) ? 'date' : 'number');
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  // A digit placeholder makes it a number format, unless the digits are fractions of a second.
  if (/[0#?]|general|standard/i.test(letters.replace(/s[.,]0+/gi, 's'))) return 'number';
  const [hasDate, hasTime] = [/[yd]/i.test(letters), /[hs]/i.test(letters)];
  return hasDate ? (hasTime ? 'date and time' : 'date') : hasTime ? 'time' : 'number';
}

export function formatCellNumber(days: number, format: CellFormat, origin: 1900 | 1904): string {
  if (format === 'number' || !(days >= 0 && days < 2e6)) return String(days);
  const seconds = Math.round(days * DAY_SECONDS * 1000) / 1000;
  const decimals = Number.isInteger(seconds) ? 0 : 3;
  if (format === 'duration') return formatClockTime(seconds, decimals);
  const date = new Date((seconds - DAYS_TO_1970[origin] * DAY_SECONDS) * 1000)
    .toISOString()
    .slice(0, 10);
  const time = formatClockTime(timeOfDay(seconds), decimals);
  return format === 'date' ? date : format === 'time' ? time : `${date} ${time}`;
}
