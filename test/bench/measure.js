import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../bin/aerofcn.js', import.meta.url));

/**
 * NODE_OPTIONS and similar variables are removed, because they slow the baseline and lower every ratio.
 * AEROFCN_UNITS is removed, because it would change the cases that are timed.
 */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE|AEROFCN)_/.test(name)),
);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs Node, and returns the milliseconds that it took and what it wrote to standard error. */
export function timeNode(args, options = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: ENV,
    encoding: 'utf8',
    ...options,
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}: ${stderr}`);
  return { time: performance.now() - start, stderr };
}

/** Returns the median ratio of two timings. They alternate, so that a busy machine slows both equally. */
export async function pairedRatio(rounds, work, baseline) {
  const ratios = [];
  for (let round = 0; round < rounds; round++) ratios.push((await work()) / (await baseline()));
  return median(ratios);
}

// This file is CommonJS, because the ES module loader would slow the program but not the baseline.
const REPORT_MEMORY = fileURLToPath(new URL('report-memory.cjs', import.meta.url));

/** Runs the program, and returns its milliseconds and its peak memory. */
export function timeProgram(args, cwd) {
  const { time, stderr } = timeNode(['--require', REPORT_MEMORY, BIN, ...args], { cwd });
  return { time, megabytes: (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6 };
}
