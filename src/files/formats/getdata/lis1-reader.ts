import type { Parameter } from '../../../core/quantities/definition.js';
import { ALL_PARAMETERS, type Units } from '../../../core/quantities/parameters.js';
import { prependItems } from '../../../io/chunks.js';
import { endsInLineBreak, splitIntoLines } from '../../../io/decode.js';
import { type FileError, cannot } from '../../../io/file-error.js';
import { readNumber } from '../../../calculator/parse/read-number.js';
import type { Frame, Recording } from '../recording.js';
import { FIELDS_PER_LINE, FIELD_WIDTH, MARGIN, TITLE_WIDTH } from './lis1-format.js';

const TIME_PATTERN = /^ ([ \d]\d|\*\*)\.(\d\d)\.(\d\d)\.(\d{3})/;

/** The largest relative error of a value, which is half a unit in its fifth digit. */
const PRECISION = 5e-5;

/** Returns the range of lines that holds the channel names, or undefined if there is none. */
function findNames(lines: readonly string[]): { start: number; end: number } | undefined {
  const isNames = (line: string): boolean =>
    line.startsWith(`${MARGIN} `) && line.charAt(MARGIN.length + 1).trim() !== '';
  const first = lines[0] ?? '';
  const start = isNames(first) && first.length <= TITLE_WIDTH ? 0 : 1;
  let end = start;
  while (isNames(lines[end] ?? '')) end++;
  const next = lines[end] ?? '';
  return end > start && /^( [ \d*][\d*]?(\.|$)|\s*$)/.test(next) ? { start, end } : undefined;
}

/**
 * Returns whether text is the start of a lis1 file. Frames alone are enough, so that a file with
 * damaged channel names is not mistaken for a space-separated table.
 */
export function isLis1(head: string): boolean {
  const lines = splitIntoLines(head);
  const hasFrame = lines.some(
    (line, index) => TIME_PATTERN.test(line) && lines[index + 1]?.startsWith(MARGIN),
  );
  return hasFrame || findNames(lines) !== undefined;
}

function splitFields(line: string): string[] {
  const fields: string[] = [];
  const length = line.trimEnd().length;
  for (let at = MARGIN.length; at < length; at += FIELD_WIDTH + 1) {
    fields.push(line.slice(at, at + FIELD_WIDTH + 1).trim());
  }
  return fields;
}

/**
 * Reads a lis1 file. The format stores no units, so each parameter is assumed to be in its current
 * unit.
 */
export function readLis1(
  name: string,
  head: string,
  rest: AsyncIterator<string>,
  units: Units,
): Recording {
  const lines = splitIntoLines(head);
  const names = findNames(lines);
  if (!names) {
    throw cannot(
      'read',
      name,
      'this lis1 file is damaged: it does not start with its channel names',
    );
  }
  const { start, end } = names;
  const title = start === 0 ? '' : (lines[0] ?? '').trim();
  const channels = lines
    .slice(start, end)
    .flatMap(splitFields)
    .map((channel) => {
      const parameter = findChannelParameter(channel, title);
      return { name: parameter?.name ?? channel, unit: parameter ? units[parameter.key].name : '' };
    });
  const reader = new FrameReader(name, channels.length, end);
  return {
    title,
    channels,
    precision: PRECISION,
    hasAssumedUnits: true,
    frames: reader.frames(prependItems([head], rest)),
  };
}

/**
 * Returns the parameter whose short name a channel has, allowing for the width of a field. A name
 * such as `agl` counts only in a file that this program wrote.
 */
function findChannelParameter(channel: string, title: string): Parameter | undefined {
  return ALL_PARAMETERS.find(
    ({ name, isOnlyOnRequest }) =>
      name.slice(0, FIELD_WIDTH) === channel && (!isOnlyOnRequest || title.startsWith('AeroFcn')),
  );
}

class FrameReader {
  private line = 0;
  private time = 0;
  private values: number[] = [];
  private readonly name: string;
  private readonly channelCount: number;
  private readonly headerLines: number;

  constructor(name: string, channelCount: number, headerLines: number) {
    this.name = name;
    this.channelCount = channelCount;
    this.headerLines = headerLines;
  }

  async *frames(pieces: AsyncIterable<string>): AsyncGenerator<Frame[]> {
    for await (const piece of pieces) {
      const lines = splitIntoLines(piece);
      // A last line without a line break may have been truncated. It is accepted only if its last
      // field has the full width.
      const lastWidth = (lines.at(-1) ?? '').length - MARGIN.length;
      const isCut =
        !endsInLineBreak(piece) && (lastWidth <= 0 || lastWidth % (FIELD_WIDTH + 1) !== 0);
      if (isCut) {
        throw this.createDamageError(`it is cut short in line ${this.line + lines.length}`);
      }
      yield lines.flatMap((line) => this.read(line));
    }
    if (this.values.length > 0) {
      throw this.createDamageError(`it is cut short after line ${this.line}`);
    }
  }

  /** Reads one line. Returns the frame that the line completes, or an empty list. */
  private read(line: string): Frame[] {
    if (++this.line <= this.headerLines || line.trim() === '') return [];
    if (this.values.length === 0) this.time = this.parseTime(line);
    else if (!line.startsWith(MARGIN)) {
      throw this.createDamageError(`values are missing before line ${this.line}`);
    }

    const fields = splitFields(line);
    const expected = Math.min(FIELDS_PER_LINE, this.channelCount - this.values.length);
    if (fields.length !== expected) {
      throw this.createDamageError(
        `line ${this.line} is cut short or too long, with ${fields.length} values instead of ${expected}`,
      );
    }
    for (const text of fields) this.values.push(this.parseValue(text));
    if (this.values.length < this.channelCount) return [];
    const { time, values } = this;
    this.values = [];
    return [{ time, values }];
  }

  private parseTime(line: string): number {
    const [, hours, minutes, seconds, milliseconds] = TIME_PATTERN.exec(line) ?? [];
    if (hours === undefined) {
      throw this.createDamageError(`line ${this.line} should start with a time`);
    }
    const inHour =
      (Number(minutes) * 60_000 + Number(seconds) * 1000 + Number(milliseconds)) / 1000;
    if (hours !== '**') return Number(hours) * 3600 + inHour;
    // Hours above 99 are written as `**`, so use the first hour that keeps the time increasing.
    return Math.max(100, Math.ceil((this.time - inHour) / 3600)) * 3600 + inHour;
  }

  private parseValue(text: string): number {
    if (/^(nan|[+-]?inf(inity)?|\*+)$/i.test(text)) return NaN;
    const value = readNumber(text.replace(/(?<=\d)(?=[+-]\d{3}$)/, 'E'), '.');
    if (value === undefined) {
      throw this.createDamageError(`line ${this.line} has a value that is not a number`);
    }
    return value;
  }

  private createDamageError(cause: string): FileError {
    return cannot('read', this.name, `this lis1 file is damaged: ${cause}`);
  }
}
