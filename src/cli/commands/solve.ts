import { type Given, type Units, mapParameters } from '../../core/parameters.js';
import { type Outcome, type Solution, restoreGivens } from '../../core/solver/solution.js';
import { solveGivens } from '../../core/solver/solve-givens.js';
import { writeLines } from '../../io/standard-output.js';
import { inkOfRow, loadStyle } from '../../terminal/style.js';
import { windowSize } from '../../terminal/window.js';
import { CASE_WIDTH, caseRows, cautionLine } from '../../text/case-text.js';
import { exactlyIn } from '../../text/format-number.js';
import { readGiven } from '../../text/read-term.js';
import { accepted } from '../../text/refusals.js';
import { cautionTexts, reasonText } from '../../text/sentences.js';
import { EXIT } from '../exit-codes.js';
import type { Flags } from '../flags.js';
import { tell } from '../messages.js';
import { readSetup } from '../read-options.js';

export async function run(operands: readonly string[], flags: Flags): Promise<number> {
  const setup = await readSetup(flags);
  const givens = operands.map((operand) => readGiven(operand, setup.units));
  const outcome = accepted(solveGivens(givens, setup), setup.units);
  for (const solution of outcome.solutions) restoreGivens(solution, givens);

  if (flags.json) {
    await writeLines([JSON.stringify(asJson(givens, outcome, setup.units), null, 2)]);
  } else if (outcome.solutions.length > 0) {
    await writeLines(await asTable(givens, outcome.solutions, setup.units, flags));
  }
  if (outcome.reason) tell(`No solution. ${reasonText(outcome.reason, setup.units)}`);
  tell(...cautionTexts(outcome.cautions, setup.units).map(cautionLine));
  return outcome.solutions.length > 0 ? EXIT.solved : EXIT.noSolution;
}

function asJson(
  givens: readonly Given[],
  { solutions, bands, cautions, reason }: Outcome,
  units: Units,
): object {
  const altitude = (si: number): number => exactlyIn(si, units.geopotentialAltitude);
  return {
    given: givens.map(({ parameter }) => parameter.key),
    units: mapParameters(({ key }) => units[key].name),
    solutions: solutions.map((solution) =>
      mapParameters(({ key }) =>
        solution[key] === null ? null : exactlyIn(solution[key], units[key]),
      ),
    ),
    bands: bands.map(({ from, to }) => ({ from: altitude(from), to: altitude(to) })),
    cautions: cautionTexts(cautions, units),
    reason: reason && reasonText(reason, units),
  };
}

async function asTable(
  givens: readonly Given[],
  solutions: readonly Solution[],
  units: Units,
  flags: Flags,
): Promise<string[]> {
  const width = process.stdout.isTTY ? windowSize().columns : Infinity;
  const view = {
    units,
    format: flags.scientific ? 'scientific' : 'standard',
    isNarrow: width < CASE_WIDTH,
  } as const;
  const given = givens.map(({ parameter }) => parameter);
  const rows =
    solutions.length === 1
      ? caseRows(solutions[0] as Solution, given, view)
      : (await import('../../terminal/tables.js')).sideBySide(solutions, given, view, width);
  const style = await loadStyle();
  return rows.map((row) => inkOfRow(row, style)(row));
}
