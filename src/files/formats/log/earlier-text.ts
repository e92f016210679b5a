import { readFileSync } from 'node:fs';
import { textOfLines } from '../../../calculator/present/lines.js';
import { endsInLineBreak } from '../../../io/decode.js';
import { attempt, cannot } from '../../../io/file-error.js';
import { expandHome } from '../../../io/paths.js';
import { linesOfLog } from './read-log.js';
import { isStateLine } from './state-line.js';
import { type LogCounts, countsIn } from './titles.js';

// The file to which a log is appended.

export interface Earlier {
  readonly counts: LogCounts;
  /** What stands after its last state line, which the next one must cover. */
  readonly tail: string;
  /** A line break if the file lacks its last, which an editor may have taken away. */
  readonly lineBreak: string;
}

export const NOTHING_EARLIER: Earlier = { counts: countsIn([]), tail: '', lineBreak: '' };

/** @throws FileError unless it is a log or other text. */
export async function readEarlier(name: string): Promise<Earlier> {
  const bytes = attempt('read', name, () => readFileSync(expandHome(name)));
  // UTF-16 fails this too, and would be spoilt by a log in UTF-8.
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
