import { decodeHead } from '../../io/decode.js';
import { type FileError, cannot } from '../../io/file-error.js';
import type { InputFile } from '../../io/input.js';

// Detects common files that are not readable tables, and tells the user how to convert each.

interface OtherFormat {
  readonly name: string;
  /** Matches the file's first bytes, read as Latin-1, or the start of its decoded text. */
  readonly start: RegExp;
  readonly advice: string;
}

const SAVE_AS_WORKBOOK = 'Save the sheet as .xlsx or CSV';

// prettier-ignore
const FORMATS: readonly OtherFormat[] = [
  { name: 'an ArduPilot log', start: /^(\xa3\x95|FMT, *\d+, *\d+,)|[\r\n]FMT, *128, *89, *FMT,/, advice: "Convert it with pymavlink's mavlogdump.py --format csv --types BARO,ARSP" },
  { name: 'a PX4 ULog', start: /^ULog[^ -~]/, advice: "Convert it with pyulog's ulog2csv, which writes one CSV file for each topic" },
  { name: 'an IGC flight log', start: /^A\w{3}.*\s+H[FOP][A-Z]{3}/, advice: 'Export it as CSV from a flight viewer' },
  { name: 'a Tacview ACMI recording', start: /^FileType=text\/acmi|^PK[^]{28}[^]{0,200}?\.acmi/, advice: 'Export the flight data from Tacview' },
  { name: 'a stream of NMEA sentences', start: /^(.*\s+)?\$[A-Z\d]{3,},.*\*[\dA-F]{2}[ \t]*(\r|\n|$)/, advice: 'Convert it to CSV with a program such as GPSBabel' },
  { name: 'an old (.xls) or encrypted workbook', start: /^\xd0\xcf\x11\xe0/, advice: SAVE_AS_WORKBOOK }, // eslint-disable-line no-control-regex
  { name: 'an OpenDocument (.ods) workbook', start: /^PK[^]{28}mimetype[^]{0,40}opendocument/, advice: SAVE_AS_WORKBOOK },
];

/** @throws FileError if the input is in one of these formats. */
export function checkIsNotOtherFormat(input: InputFile): void {
  const starts = [input.head.toString('latin1', 0, 1024), decodeHead(input).trimStart()];
  const format = FORMATS.find(({ start }) => starts.some((text) => start.test(text)));
  if (format) throw notATableError(input.name, format.name, format.advice);
}

export function notATableError(file: string, format: string, advice = SAVE_AS_WORKBOOK): FileError {
  return cannot('read', file, `it is ${format}, not a table that aerofcn can read. ${advice}`);
}
