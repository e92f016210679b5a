import { FileError, cannot } from '../../io/file-error.js';
import { fileToRead } from '../../io/input.js';
import { statsOf } from '../../io/paths.js';
import { type StoredLog, readLog } from './read-log.js';
import { LOG_NAME, isScratchName, isWrittenBy, makerOf, scratchFiles } from './scratch-files.js';

/** The log to go on from: the one that is named, or else the newest that no run is still writing. */
export async function findLog(name: string | undefined): Promise<StoredLog> {
  if (name !== undefined) {
    const log = await readUnlessLive(fileToRead(name));
    if (!log) throw cannot('read', name, 'it is the scratch log of a run that is still going');
    return log;
  }
  const dated = [LOG_NAME, ...scratchFiles()].flatMap((path) => {
    const stats = statsOf(path);
    return stats?.isFile() ? [{ path, time: stats.mtimeNs }] : [];
  });
  for (const { path } of dated.sort((a, b) => Number(b.time - a.time))) {
    const log = await readUnlessLive(path);
    if (log) return log;
  }
  const live = dated.length > 0 ? ' but that of a run which is still going' : '';
  throw new FileError(
    `There is nothing to resume: this folder has no ${LOG_NAME}, and no scratch log${live}.`,
  );
}

/** A scratch log is its maker's, until a run that resumes it puts its own number in the state. */
async function readUnlessLive(path: string): Promise<StoredLog | undefined> {
  if (!isScratchName(path)) return readLog(path);
  if (isWrittenBy(path, makerOf(path))) return undefined;
  const log = await readLog(path);
  return isWrittenBy(path, Number(log.state?.pid)) ? undefined : log;
}
