import { FileError, cannot, isRefusal } from '../../../io/file-error.js';
import { fileToRead } from '../../../io/input.js';
import { statsOf } from '../../../io/paths.js';
import { type StoredLog, readLog } from './read-log.js';
import { LOG_NAME, isScratchName, isWrittenBy, makerOf, scratchFiles } from './scratch-files.js';

/**
 * Goes on from a log: the one that is named, or else the newest that can be read and that no run is
 * still writing.
 *
 * @param resume It may refuse a log too.
 * @param tell Is told of each log that is passed over.
 */
export async function findLog<T>(
  name: string | undefined,
  resume: (log: StoredLog) => T,
  tell: (note: string) => void,
): Promise<T> {
  if (name !== undefined) {
    const log = await readUnlessLive(fileToRead(name));
    if (!log)
      throw cannot('read', name, 'it is the scratch log of a session that is still running');
    return resume(log);
  }
  // A scratch log wins a tie, since one is started after a save and never left by it.
  const dated = [...scratchFiles(), LOG_NAME].flatMap((path) => {
    const stats = statsOf(path);
    return stats?.isFile() ? [{ path, time: stats.mtimeNs }] : [];
  });
  let firstError: Error | undefined;
  let stub: StoredLog | undefined;
  for (const { path } of dated.sort((a, b) => Number(b.time - a.time))) {
    try {
      const log = await readUnlessLive(path);
      if (log && isStub(log)) stub ??= log;
      else if (log) return resume(log);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      firstError ??= error;
      tell(`${error.message} This file is skipped.`);
    }
  }
  if (stub) return resume(stub);
  const live = dated.length > 0 ? ' except that of a session that is still running' : '';
  throw (
    firstError ??
    new FileError(
      `There is nothing to resume: this folder has no ${LOG_NAME}, and no scratch log${live}.`,
    )
  );
}

/** A scratch log that failed in its first write may be no more than a part of the saved log that it was copying. */
function isStub({ path, state, torn, lineCount }: StoredLog): boolean {
  return isScratchName(path) && !state && (torn !== undefined || lineCount === 0);
}

/** Whether a run is still writing a scratch log. */
export function isLive(path: string): Promise<boolean> {
  return readUnlessLive(path).then(
    (log) => !log,
    () => false,
  );
}

/** A scratch log is its maker's, until a run that resumes it puts its own number in the state. */
async function readUnlessLive(path: string): Promise<StoredLog | undefined> {
  if (!isScratchName(path)) return readLog(path);
  if (isWrittenBy(path, makerOf(path))) return undefined;
  const log = await readLog(path);
  return isWrittenBy(path, Number(log.state?.pid)) ? undefined : log;
}
