import type { Frame, RecordingHeader } from '../recording.js';
import { formatField } from './ascii.js';
import { FIELDS_PER_LINE, FIELD_WIDTH, MARGIN, TITLE_WIDTH } from './lis1-format.js';

export function* encodeLis1(
  { title, channels }: RecordingHeader,
  frames: Iterable<Frame>,
): Generator<string> {
  yield ` ${formatField(title, TITLE_WIDTH)}\n`;
  yield wrapFields(
    MARGIN,
    channels.map(({ name }) => formatField(name, FIELD_WIDTH)),
  );
  for (const { time, values } of frames) {
    yield wrapFields(` ${formatTime(time)}`, values.map(formatFortranG));
  }
}

function wrapFields(opening: string, fields: readonly string[]): string {
  let text = opening;
  for (const [index, value] of fields.entries()) {
    text += index > 0 && index % FIELDS_PER_LINE === 0 ? `\n${MARGIN} ${value}` : ` ${value}`;
  }
  return `${text}\n`;
}

/** Formats a time in seconds as `hh.mm.ss.mmm`. */
function formatTime(time: number): string {
  const milliseconds = Math.round(time * 1000);
  const part = (value: number, digits = 2): string =>
    String(Math.floor(value)).padStart(digits, '0');
  const hours = milliseconds / 3_600_000;
  const rest = `${part((milliseconds / 60_000) % 60)}.${part((milliseconds / 1000) % 60)}`;
  return `${hours < 100 ? part(hours) : '**'}.${rest}.${part(milliseconds % 1000, 3)}`;
}

/** Formats a number as Fortran's G11.5 edit descriptor does. */
export function formatFortranG(value: number): string {
  if (Number.isNaN(value)) return 'NaN'.padStart(FIELD_WIDTH);
  if (value === 0) return Object.is(value, -0) ? '-0.0000    ' : ' 0.0000    ';
  const { digits, exponent } = roundToFiveDigits(Math.abs(value));
  const lead = value < 0 ? '-' : '0';
  if (exponent === 0) return `${lead}.${digits}    `;
  if (exponent > 0 && exponent <= 5) {
    return `${value < 0 ? '-' : ' '}${digits.slice(0, exponent)}.${digits.slice(exponent)}    `;
  }
  const power = `${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${lead}.${digits}${power.padStart(4, 'E')}`;
}

/**
 * Rounds a magnitude to the form 0.ddddd × 10^exponent. An exact tie is rounded to the even digit,
 * whereas JavaScript would round it up.
 */
function roundToFiveDigits(size: number): { digits: string; exponent: number } {
  let text = size.toExponential(4);
  if (/^\d\.\d{3}[02468]5e/.test(size.toExponential())) {
    // JavaScript's shortest digits may end in 5 when the exact binary value is just above or below.
    // Only the full expansion shows a true tie.
    const exact = size.toExponential(100);
    if (/^\d\.\d{4}50*e/.test(exact)) text = exact.slice(0, 6) + exact.slice(exact.indexOf('e'));
  }
  return { digits: text.charAt(0) + text.slice(2, 6), exponent: Number(text.slice(7)) + 1 };
}
