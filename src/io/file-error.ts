import { InputError } from '../calculator/present/input-error.js';
import { toPrintable } from '../calculator/present/printable.js';

/** Thrown when a file cannot be read or written. The message names the file and the cause. */
export class FileError extends Error {}

/** Returns whether the user can fix the error. Such errors are shown without a stack trace. */
export function isUserError(error: unknown): error is InputError | FileError {
  return error instanceof InputError || error instanceof FileError;
}

type FileAction = 'read' | 'write' | 'replace';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'another program has just created a file with that name',
  EFBIG: 'the file would be too large',
  EIO: 'the device reports an error',
  EPIPE: 'the program that was reading it has closed the pipe',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of its path is not a folder',
  EROFS: 'the disk is read-only',
  ERR_INVALID_ARG_VALUE: 'that is not a file name',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Creates an error with the message "Cannot read NAME: CAUSE." or "Cannot write NAME: CAUSE." */
export function cannot(action: FileAction, name: string, cause: string): FileError {
  return new FileError(
    `Cannot ${action === 'read' ? 'read' : 'write'} ${toPrintable(name)}: ${cause}.`,
  );
}

/** Converts a system error to a FileError in plain words. Any other error is returned unchanged. */
export function explainFileError(
  error: unknown,
  action: FileAction,
  name: string,
  platform: string = process.platform,
): unknown {
  const code = errorCode(error);
  if (code === undefined || isUserError(error)) return error;
  // Windows locks a file for as long as a program such as a spreadsheet has it open.
  if (platform === 'win32' && (code === 'EBUSY' || (code === 'EPERM' && action === 'replace'))) {
    return cannot(action, name, 'it is locked. Close it in the program that has it open');
  }
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  return cannot(
    action,
    name,
    code === 'ENOENT' ? missing : (CAUSES[code] ?? `system error ${code}`),
  );
}

/** Runs a file operation, and rethrows any system error as a FileError. */
export function runFileOperation<T>(action: FileAction, name: string, operate: () => T): T {
  try {
    return operate();
  } catch (error) {
    throw explainFileError(error, action, name);
  }
}
