import { formatResult } from '../calculator/present/case-text.js';
import { formatValue } from '../calculator/present/format-number.js';
import { type TemperatureRange, isInside, temperatureRanges } from '../core/atmosphere/ranges.js';
import type { Parameter } from '../core/quantities/definition.js';
import { PARAMETER } from '../core/quantities/parameters.js';
import type { Solution } from '../core/quantities/solution.js';
import { getDayAtmosphere } from '../core/solver/assumptions.js';
import type { Question } from '../core/solver/question.js';
import { findNearest } from '../core/solver/solution.js';
import { toUnit } from '../core/units.js';
import { numberEntries, createChoiceQuery, readChoice } from '../terminal/choose.js';
import type { Line } from '../terminal/line.js';
import { currentView } from './case-screen.js';
import type { Context } from './context.js';
import { isStandardDay } from './session/settings.js';

// These questions ask the user which solution is meant when the inputs have several.

const TRENDS = { falls: 'falls', rises: 'rises', isothermal: 'is constant' } as const;

/**
 * Returns the altitude in which ranges are shown. This is pressure altitude, which equals
 * geopotential altitude on a standard day.
 */
function rangeAltitudeParameter({ session }: Context): Parameter {
  return isStandardDay(session.settings)
    ? PARAMETER.geopotentialAltitude
    : PARAMETER.pressureAltitude;
}

async function formatTable(rows: string[][], alignments: ('left' | 'right')[]): Promise<string[]> {
  const { alignRows } = await import('../terminal/tables.js');
  return alignRows(rows, alignments).map((row) => ` ${row}`);
}

export function findSolutionInRange(
  range: TemperatureRange,
  solutions: readonly Solution[],
): Solution | undefined {
  if (range.trend === 'isothermal') return undefined;
  return solutions.find(({ pressureAltitude }) => isInside(range, pressureAltitude));
}

/**
 * Lists the altitude ranges in which the temperature falls, rises or is constant, each with its
 * first solution. Asks the user to choose a range that has a solution. Returns undefined if no
 * range has a solution.
 */
export async function askRange(
  context: Context,
  solutions: readonly Solution[],
  foot: readonly Line[] = [],
): Promise<TemperatureRange | undefined> {
  const { dialog, session } = context;
  const altitude = rangeAltitudeParameter(context);
  const unit = session.units[altitude.key];
  const formatAltitude = (si: number): string =>
    formatValue(toUnit(si, unit), altitude, 'standard');
  const ranges = temperatureRanges(getDayAtmosphere(session.setup));
  const rows = ranges.map((range, index) => {
    const solution = findSolutionInRange(range, solutions);
    const found = solution ? formatResult(solution, altitude, currentView(context)) : 'none';
    const solutionText = range.trend === 'isothermal' ? 'isothermal' : found;
    return [
      String(index + 1),
      formatAltitude(range.from),
      'to',
      formatAltitude(range.to),
      TRENDS[range.trend],
      solutionText,
    ];
  });
  const [heads = '', ...texts] = await formatTable(
    [['', 'From', '', `(${unit.label})`, 'Temperature', 'Solution'], ...rows],
    ['right', 'right', 'left', 'right', 'left', 'right'],
  );
  const solvableRanges = ranges.flatMap((range, index) => {
    const { pressureAltitude } = findSolutionInRange(range, solutions) ?? {};
    const label = `${index + 1}, from ${formatAltitude(range.from)} to ${formatAltitude(range.to)} ${unit.name}`;
    return pressureAltitude === undefined ? [] : { number: index + 1, label, pressureAltitude };
  });
  const heading = `These values determine only the temperature. ${altitude.label} ranges:`;
  if (solvableRanges.length === 0) {
    await dialog.show('', heading, heads, ...texts, ...foot);
    return undefined;
  }

  const choices = {
    entries: solvableRanges,
    fallback: findNearest(solvableRanges, session.altitude)?.number,
  };
  const help =
    'This temperature occurs at several altitudes. Choose the range that contains your flight.';
  const query = createChoiceQuery({ label: 'Altitude range', help }, 'Altitude range:', choices, {
    head: ['', heading, dialog.isLive ? `  ${heads}` : heads],
    entries: texts.map((text, index) => ({
      number: index + 1,
      text,
      isDisabled: !solvableRanges.some(({ number }) => number === index + 1),
    })),
    foot,
  });
  return ranges[(await dialog.ask(query, (answer) => readChoice(answer, choices))) - 1];
}

/** Returns the solution to use. The user is asked only if there are several. */
export async function askSolution(
  context: Context,
  solutions: readonly Solution[],
  { air }: Question,
): Promise<Solution | undefined> {
  if (solutions.length < 2) return solutions[0];
  const { dialog, session } = context;
  const [altitude, view] = [
    air === 'tunnel' ? PARAMETER.staticPressure : rangeAltitudeParameter(context),
    currentView(context),
  ];
  const rows = solutions.map((solution, index) => [
    String(index + 1),
    `${formatResult(solution, altitude, view)} (${session.units[altitude.key].label})`,
    `Mach ${formatResult(solution, PARAMETER.mach, view)}`,
  ]);
  const texts = await formatTable(rows, ['right', 'right', 'left']);
  const choices = {
    entries: numberEntries(
      rows.map(([number, ...rest]) => `${number} of ${rows.length}, ${rest.join(', ')}`),
    ),
    fallback: solutions.indexOf(findNearest(solutions, session.altitude) as Solution) + 1,
  };
  const help = 'Each of these solutions matches your inputs. Choose the one that you mean.';
  const query = createChoiceQuery({ label: 'Solution', help }, 'Solution:', choices, {
    head: ['', `These values have ${solutions.length} solutions:`],
    entries: texts.map((text, index) => ({ number: index + 1, text })),
  });
  return solutions[(await dialog.ask(query, (answer) => readChoice(answer, choices))) - 1];
}
