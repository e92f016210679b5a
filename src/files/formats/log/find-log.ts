import { FileError, cannot, isUserError } from '../../../io/file-error.js';
import { requireNamedFile } from '../../../io/input.js';
import { tryStat } from '../../../io/paths.js';
import { type StoredLog, readLog } from './read-log.js';
import {
  LOG_NAME,
  isScratchName,
  isWrittenBy,
  parseCreatorPid,
  listScratchFiles,
} from './scratch-files.js';

/**
 * Resumes the named log. Without a name, it resumes the newest log that is readable and that no
 * running session is writing.
 *
 * @param resume Restores the session from a log. It can reject the log by throwing.
 * @param tell Receives a message for each log that is skipped.
 */
export async function findLog<T>(
  name: string | undefined,
  resume: (log: StoredLog) => T,
  tell: (note: string) => void,
): Promise<T> {
  if (name !== undefined) {
    const log = await readUnlessBeingWritten(requireNamedFile(name));
    if (!log) {
      throw cannot('read', name, 'it is the scratch log of a session that is still running');
    }
    return resume(log);
  }
  // Scratch logs are listed first so that they win a tie in modification time. A save deletes the
  // scratch log, so any scratch log was started after the save.
  const dated = [...listScratchFiles(), LOG_NAME].flatMap((path) => {
    const stats = tryStat(path);
    return stats?.isFile() ? [{ path, time: stats.mtimeNs }] : [];
  });
  let firstError: Error | undefined;
  let incompleteCopy: StoredLog | undefined;
  for (const { path } of dated.sort((a, b) => Number(b.time - a.time))) {
    try {
      const log = await readUnlessBeingWritten(path);
      if (log && isIncompleteCopy(log)) incompleteCopy ??= log;
      else if (log) return resume(log);
    } catch (error) {
      if (!isUserError(error)) throw error;
      firstError ??= error;
      tell(`${error.message} This file is skipped.`);
    }
  }
  if (incompleteCopy) return resume(incompleteCopy);
  const live = dated.length > 0 ? ' except that of a session that is still running' : '';
  throw (
    firstError ??
    new FileError(
      `There is nothing to resume: this folder has no ${LOG_NAME}, and no scratch log${live}.`,
    )
  );
}

/**
 * Returns whether a scratch log's first write failed. Such a log may hold only part of the saved
 * log that it was copying.
 */
function isIncompleteCopy({ path, state, truncationMessage, lineCount }: StoredLog): boolean {
  return isScratchName(path) && !state && (truncationMessage !== undefined || lineCount === 0);
}

/** Returns whether a running session is still writing this scratch log. */
export function isBeingWritten(path: string): Promise<boolean> {
  return readUnlessBeingWritten(path).then(
    (log) => !log,
    () => false,
  );
}

/**
 * Reads a log, or returns undefined if a running session is writing it. A scratch log belongs to
 * the process that created it, until a session resumes it and stores its own process ID in the
 * state.
 */
async function readUnlessBeingWritten(path: string): Promise<StoredLog | undefined> {
  if (!isScratchName(path)) return readLog(path);
  if (isWrittenBy(path, parseCreatorPid(path))) return undefined;
  const log = await readLog(path);
  return isWrittenBy(path, Number(log.state?.pid)) ? undefined : log;
}
