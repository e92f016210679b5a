import { readFileSync } from 'node:fs';
import { joinLines } from '../../../calculator/present/lines.js';
import { endsInLineBreak } from '../../../io/decode.js';
import { runFileOperation, cannot } from '../../../io/file-error.js';
import { expandHome } from '../../../io/paths.js';
import { readLogLines } from './read-log.js';
import { isStateLine } from './state-line.js';
import { type LogCounts, countCases } from './titles.js';

// This file examines an existing file before a log is appended to it.

export interface TextLength {
  readonly bytes: number;
  readonly lines: number;
}

interface ExistingText {
  readonly content: Uint8Array;
  readonly length: TextLength | undefined;
  readonly counts: LogCounts;
  /** The text after the file's last state line. The next state line's checksum must include it. */
  readonly tail: string;
  /**
   * A line break if the file does not end with one (an editor may have removed it), and otherwise
   * an empty string.
   */
  readonly lineBreak: string;
}

export const NO_EXISTING_TEXT: ExistingText = {
  content: new Uint8Array(),
  length: undefined,
  counts: countCases([]),
  tail: '',
  lineBreak: '',
};

/**
 * @param length If the log was appended to the file before, the length of the text before the log.
 * @throws FileError if the file is not plain text.
 */
export async function readExistingText(name: string, length?: TextLength): Promise<ExistingText> {
  const whole = runFileOperation('read', name, () => readFileSync(expandHome(name)));
  const bytes = whole.subarray(0, length?.bytes);
  // This check also rejects UTF-16, which appending UTF-8 would corrupt.
  if (bytes.some((byte) => byte < 9)) {
    throw cannot('write', name, 'it is not plain text, so a log cannot be appended to it');
  }
  const lines = (await readLogLines(name).catch(() => [])).slice(0, length?.lines);
  return {
    content: bytes,
    length: { bytes: bytes.length, lines: lines.length },
    counts: countCases(lines),
    tail: joinLines(lines.slice(lines.findLastIndex(isStateLine) + 1)),
    lineBreak:
      bytes.length === 0 || endsInLineBreak(bytes.toString('latin1', bytes.length - 1)) ? '' : '\n',
  };
}
