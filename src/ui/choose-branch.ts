import { type TemperatureRange, isInside, temperatureRanges } from '../core/atmosphere/ranges.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { nearest } from '../core/solver/solution.js';
import { toUnit } from '../core/units.js';
import { valueText } from '../present/case-text.js';
import { formatValue } from '../present/format-number.js';
import { viewOf } from './case-screen.js';
import type { Context } from './context.js';
import { askNumbered } from './questions.js';

const TRENDS = { falls: 'falls', rises: 'rises', isothermal: 'is constant' } as const;

/**
 * Ranges are laid out in pressure altitude, which on a standard day is the geopotential altitude.
 */
function altitudeOf({ session }: Context): Parameter {
  return session.isStandardDay ? PARAMETER.geopotentialAltitude : PARAMETER.pressureAltitude;
}

async function showTable(
  { dialog }: Context,
  heading: string,
  rows: string[][],
  alignments: ('left' | 'right')[],
): Promise<void> {
  const { alignedRows } = await import('../terminal/tables.js');
  await dialog.show('', heading, ...alignedRows(rows, alignments).map((row) => ` ${row}`));
}

/**
 * Lists the ranges in which the temperature falls or rises, each with its first solution among
 * these.
 */
export async function showRanges(context: Context, solutions: readonly Solution[]): Promise<void> {
  const { session } = context;
  const altitude = altitudeOf(context);
  const unit = session.units[altitude.key];
  const end = (si: number): string => formatValue(toUnit(si, unit), altitude, 'standard');
  const rows = temperatureRanges(session.day).map((range, index) => {
    const solution = solutionIn(range, solutions);
    const found = solution ? valueText(solution, altitude, viewOf(context)) : 'none';
    const verdict = range.trend === 'isothermal' ? 'isothermal' : found;
    return [String(index + 1), end(range.from), 'to', end(range.to), TRENDS[range.trend], verdict];
  });
  const heads = ['', 'From', '', `(${unit.label})`, 'Temperature', 'Solution'];
  const heading = `These values fix only the temperature. ${altitude.label} ranges:`;
  await showTable(
    context,
    heading,
    [heads, ...rows],
    ['right', 'right', 'left', 'right', 'left', 'right'],
  );
}

export function solutionIn(
  range: TemperatureRange,
  solutions: readonly Solution[],
): Solution | undefined {
  if (range.trend === 'isothermal') return undefined;
  return solutions.find(({ pressureAltitude }) => isInside(range, pressureAltitude));
}

/**
 * Asks for one of the ranges that have a solution. There is none to ask for in a wholly isothermal
 * model.
 */
export async function askRange(
  { dialog, session }: Context,
  solutions: readonly Solution[],
): Promise<TemperatureRange | undefined> {
  const ranges = temperatureRanges(session.day);
  const offers = ranges.flatMap((range, index) => {
    const solution = solutionIn(range, solutions);
    return solution ? [{ number: index + 1, pressureAltitude: solution.pressureAltitude }] : [];
  });
  if (offers.length === 0) return undefined;
  const fallback = nearest(offers, session.altitude)?.number;
  const help =
    'The temperature is the same at several altitudes. Choose the range that the flight is in.';
  const numbers = offers.map(({ number }) => number);
  return ranges[
    (await askNumbered(dialog, { label: 'Altitude range', help, numbers, fallback })) - 1
  ];
}

/** Asks only if there are several. */
export async function askSolution(
  context: Context,
  solutions: readonly Solution[],
): Promise<Solution | undefined> {
  if (solutions.length < 2) return solutions[0];
  const { dialog, session } = context;
  const [altitude, view] = [altitudeOf(context), viewOf(context)];
  const rows = solutions.map((solution, index) => [
    String(index + 1),
    `${valueText(solution, altitude, view)} (${session.units[altitude.key].label})`,
    `Mach ${valueText(solution, PARAMETER.mach, view)}`,
  ]);
  await showTable(context, `These values have ${solutions.length} solutions:`, rows, [
    'right',
    'right',
    'left',
  ]);
  const fallback = solutions.indexOf(nearest(solutions, session.altitude) as Solution) + 1;
  const help = 'Each of these has the values that you gave. Choose the one that you mean.';
  const numbers = rows.map((_, index) => index + 1);
  return solutions[(await askNumbered(dialog, { label: 'Solution', help, numbers, fallback })) - 1];
}
