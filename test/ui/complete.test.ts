import { expect, test } from 'vitest';
import { completeLine } from '../../src/ui/complete.js';
import { FIRST_WORDS } from '../../src/ui/prompt/prompt-words.js';
import { ROOT } from '../support/program.js';

test.each([
  ['env', ['envelope ']],
  ['envelope --po', ['--points ']],
  ['envelope --max qb', ['qbar=']],
  ['envelope --format m', ['md']],
  [`envelope --points ${ROOT}docs/examples/po`, [`${ROOT}docs/examples/points.csv`]],
])('%s is completed', (line, candidates) => {
  expect(completeLine(line, FIRST_WORDS).candidates).toEqual(candidates);
});
