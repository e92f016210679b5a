import { resolve } from 'node:path';
import { PRESET_NAMES } from '../core/atmosphere/constants.js';
import { DAY_NAMES } from '../core/atmosphere/standard-days.js';
import { cannot } from '../io/file-error.js';
import { expandHome, isSameFile, tryStat } from '../io/paths.js';

/** A file from which the menu has read one of its settings. No output may replace it. */
export interface SettingFile {
  readonly setting: 'day' | 'calibration' | 'constants';
  /** The path is absolute, because a log can be resumed in another folder. */
  readonly path: string;
}

/** The names that select a built-in setting, even if a file has the same name. */
const BUILT_IN_NAMES: Readonly<Record<SettingFile['setting'], readonly string[]>> = {
  day: ['standard', ...DAY_NAMES],
  calibration: [],
  constants: PRESET_NAMES,
};

/** Returns a list of the file that a setting was read from. It is empty if no file was named. */
export function listSettingFile(setting: SettingFile['setting'], name?: string): SettingFile[] {
  if (name === undefined || BUILT_IN_NAMES[setting].includes(name.toLowerCase())) return [];
  return [{ setting, path: resolve(expandHome(name)) }];
}

/**
 * @param replaceable The setting whose file this output is meant to replace, if any.
 * @throws FileError if the output is one of the files, under any name.
 */
export function checkNotSettingFile(
  output: string,
  files: readonly SettingFile[],
  replaceable?: SettingFile['setting'],
): void {
  const stats = tryStat(output);
  const file = files.find(
    ({ setting, path }) => setting !== replaceable && isSameFile(stats, tryStat(path)),
  );
  if (file && stats?.isFile()) {
    throw cannot('write', output, `it is this session's ${file.setting} file. Choose another name`);
  }
}
