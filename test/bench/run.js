// npm run bench [PART...]: every figure is a ratio to a baseline that is timed in the same run.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { PARTS } from './parts.js';

const RUN_PART = fileURLToPath(new URL('run-part.js', import.meta.url));

/** A busy machine can spoil one timing, but a real slowdown misses its target every time. */
const MOST_ATTEMPTS = 3;

const isMissed = ({ measured, target }) => measured > target;

/** Each attempt has its own process, because V8 optimises code for the calls that it has already seen. */
const timePart = (name) =>
  JSON.parse(execFileSync(process.execPath, [RUN_PART, name], { encoding: 'utf8' }));

/** Times a part again while any row misses its target. A row that met its target keeps its figure. */
function measurePart(name) {
  let rows = timePart(name);
  for (let attempt = 2; attempt <= MOST_ATTEMPTS && rows.some(isMissed); attempt++) {
    const again = timePart(name);
    rows = rows.map((row, index) =>
      isMissed(row) ? { ...again[index], earlier: [...(row.earlier ?? []), row.measured] } : row,
    );
  }
  return rows;
}

function formatRow(row) {
  const { work, measured, target, unit = 'x', detail, earlier } = row;
  const format = (value) => `${value.toFixed(unit === 'x' ? 2 : 0)}${unit}`;
  return [
    work.padEnd(44) + format(measured).padStart(8),
    ` of ${target}${unit}`.padEnd(10),
    isMissed(row) ? 'MISSED' : 'ok',
    detail,
    earlier && `(earlier attempts: ${earlier.map(format).join(', ')})`,
  ]
    .filter(Boolean)
    .join(' ');
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

for (const name of names) {
  const rows = measurePart(name);
  for (const row of rows) console.log(formatRow(row));
  if (rows.some(isMissed)) process.exitCode = 1;
}
