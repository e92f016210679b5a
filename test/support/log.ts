import { expect } from 'vitest';
import { folderWith } from './host.js';
import { rowsOf } from './program.js';

/** Runs a command on a file with this content. */
export const on = (content, ...args) =>
  folderWith({ log: content }).run([args[0], 'log', ...args.slice(1)]);
export const batch = (content, ...args) => on(content, 'batch', ...args);
export const columnOf = (stdout, name, separator) =>
  rowsOf(stdout, separator).map((row) => row[name]);

/** 10,000 ft, 250 kt and ISA+20, as in the physics page's example. */
export const MACH = expect.stringMatching(/^0[.,]45227/);
