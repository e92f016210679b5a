import { readFileSync } from 'node:fs';
import { textOfLines } from '../../../calculator/present/lines.js';
import { endsInLineBreak } from '../../../io/decode.js';
import { attempt, cannot } from '../../../io/file-error.js';
import { expandHome } from '../../../io/paths.js';
import { linesOfLog } from './read-log.js';
import { isStateLine } from './state-line.js';
import { type LogCounts, countsIn } from './titles.js';

// This file examines an existing file before a log is appended to it.

export interface Earlier {
  readonly counts: LogCounts;
  /** The text after the file's last state line. The next state line's checksum must include it. */
  readonly tail: string;
  /**
   * A line break if the file does not end with one (an editor may have removed it), and otherwise
   * an empty string.
   */
  readonly lineBreak: string;
}

export const NOTHING_EARLIER: Earlier = { counts: countsIn([]), tail: '', lineBreak: '' };

/** @throws FileError if the file is not plain text. */
export async function readEarlier(name: string): Promise<Earlier> {
  const bytes = attempt('read', name, () => readFileSync(expandHome(name)));
  // This check also rejects UTF-16, which appending UTF-8 would corrupt.
  if (bytes.some((byte) => byte < 9)) {
    throw cannot('write', name, 'it is not plain text, so a log cannot be appended to it');
  }
  const lines = await linesOfLog(name).catch(() => []);
  return {
    counts: countsIn(lines),
    tail: textOfLines(lines.slice(lines.findLastIndex(isStateLine) + 1)),
    lineBreak:
      bytes.length === 0 || endsInLineBreak(bytes.toString('latin1', bytes.length - 1)) ? '' : '\n',
  };
}
