import { MANUAL_PARAMETERS, type Units } from '../core/parameters.js';
import { type Heading, splitsOf } from '../table/heading.js';
import { amount } from '../text/amounts.js';
import { counted } from '../text/format-number.js';
import { findParameter } from '../text/names.js';
import { kindOfUnit } from '../text/unit-names.js';
import { grouped, listed, quoted } from '../text/wording.js';
import type { Plan } from './plan.js';
import type { Tally } from './reducer.js';
import { type Source, columnList } from './sources.js';

/** What is used, what is assumed and what is left aside: said once, before the rows. */
export function planReport(
  { sources, constants }: Plan,
  headings: readonly Heading[],
  units: Units,
): string[] {
  const uses = [
    ...sources.map(
      ({ parameter, heading, unit }) =>
        `${parameter.name} from ${quoted(heading.text.trim())}${unit.name && ` in ${unit.name}`}`,
    ),
    ...constants.map(
      ({ parameter, value }) => `${parameter.name} = ${amount(value, units[parameter.key])}`,
    ),
  ];
  const unused = headings.filter(
    (heading) => couldBeGiven(heading) && !sources.some((source) => source.heading === heading),
  );
  const givens = [...sources, ...constants];
  const isStandardDay = givens.length === 2;
  return [
    `Using ${listed(uses)}${isStandardDay ? ', on a standard day' : ''}.`,
    ...sources.filter(({ isAssumed }) => isAssumed).map(assumption),
    ...(unused.length > 0
      ? [`Not used as givens: ${columnList(unused)}. --given or name=@Column chooses others.`]
      : []),
  ];
}

function assumption({ parameter, heading, unit }: Source): string {
  const isTemperature = parameter.kind === 'temperature';
  const name = isTemperature && unit.name === 'R' ? 'R (Rankine)' : unit.name;
  const fix = quoted(`${parameter.name}=@${heading.name}:${isTemperature ? 'C' : 'UNIT'}`);
  return `The column ${quoted(heading.name)} has no unit, so ${name} is assumed. For another, add ${fix}.`;
}

/** A parameter by its name, or something of a parameter's kind by its unit or its words. */
function couldBeGiven({ name, unit, named }: Heading): boolean {
  const kind = kindOfUnit(unit ?? splitsOf(name).at(-1)?.rest ?? '');
  return (
    named !== undefined ||
    MANUAL_PARAMETERS.some((parameter) => parameter.kind === kind) ||
    /temp|press|speed|\b(k?ias|alt)/i.test(name.replaceAll('_', ' ')) ||
    splitsOf(name).some(({ start }) => start.length > 1 && findParameter(start))
  );
}

export function tallyReport({ rows, unsolved, withOthers, firstUnsolved }: Tally): string[] {
  const lines = [`Solved ${counted(rows - unsolved, 'row')} of ${grouped(rows)}.`];
  if (firstUnsolved) {
    lines.push(
      `${counted(unsolved, 'row')} without a solution; the note column says why. The first, ${firstUnsolved}`,
    );
  }
  if (withOthers > 0) {
    lines.push(
      `${counted(withOthers, 'row')} with several solutions; the lowest is written, and the note gives the others. --within chooses.`,
    );
  }
  return lines;
}
