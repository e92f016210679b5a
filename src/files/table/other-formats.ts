import { firstText } from '../../io/decode.js';
import { type FileError, cannot } from '../../io/file-error.js';
import type { Input } from '../../io/input.js';

// Files that people bring to a reader of tables, and that are none. Each is refused with the way to get one.

interface Format {
  readonly name: string;
  /** Tested on its first bytes as Latin-1, and on its first text. */
  readonly start: RegExp;
  readonly way: string;
}

export const SAVE_AS_WORKBOOK = 'Save the sheet as .xlsx or CSV';

// prettier-ignore
const FORMATS: readonly Format[] = [
  { name: 'an ArduPilot log', start: /^(\xa3\x95|FMT, *\d+, *\d+,)|[\r\n]FMT, *128, *89, *FMT,/, way: "pymavlink's mavlogdump.py --format csv --types BARO,ARSP makes one" },
  { name: 'a PX4 ULog', start: /^ULog[^ -~]/, way: "pyulog's ulog2csv makes one of each topic" },
  { name: 'an IGC flight log', start: /^A\w{3}.*\s+H[FOP][A-Z]{3}/, way: "Export CSV from the flight's viewer" },
  { name: 'a Tacview ACMI recording', start: /^FileType=text\/acmi|^PK[^]{28}[^]{0,200}?\.acmi/, way: "Use Tacview's export of flight data" },
  { name: 'a stream of NMEA sentences', start: /^(.*\s+)?\$[A-Z\d]{3,},.*\*[\dA-F]{2}[ \t]*(\r|\n|$)/, way: 'A converter such as GPSBabel makes one' },
  { name: 'an old (.xls) or encrypted workbook', start: /^\xd0\xcf\x11\xe0/, way: SAVE_AS_WORKBOOK }, // eslint-disable-line no-control-regex
  { name: 'an OpenDocument (.ods) workbook', start: /^PK[^]{28}mimetype[^]{0,40}opendocument/, way: SAVE_AS_WORKBOOK },
];

/** @throws FileError that names the format. */
export function checkIsNoOtherFormat(input: Input): void {
  const starts = [input.head.toString('latin1', 0, 1024), firstText(input).trimStart()];
  const format = FORMATS.find(({ start }) => starts.some((text) => start.test(text)));
  if (format) throw notATable(input.name, format);
}

export function notATable(file: string, { name, way }: Omit<Format, 'start'>): FileError {
  return cannot('read', file, `it is ${name}, and not a table that aerofcn reads. ${way}`);
}
