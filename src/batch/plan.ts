import { DEFAULT_MODEL } from '../core/atmosphere/model.js';
import type { GivensFault } from '../core/facts.js';
import {
  type Given,
  PARAMETER,
  PARAMETERS,
  type Parameter,
  type Units,
} from '../core/parameters.js';
import { questionOf } from '../core/solver/question.js';
import type { Heading } from '../table/heading.js';
import { InputError } from '../text/input-error.js';
import { refuseIf } from '../text/refusals.js';
import { listed, quoted } from '../text/wording.js';
import { type Request, type Source, columnList, sourceOf, sourceOfReference } from './sources.js';

/** Where each given of a row comes from. */
export interface Plan {
  readonly sources: readonly Source[];
  readonly constants: readonly Given[];
}

function givensFault(parameters: readonly Parameter[]): GivensFault | undefined {
  const { fault, hasSpeed } = questionOf(
    parameters.map((parameter) => ({ parameter })),
    { model: DEFAULT_MODEL },
  );
  return fault ?? (hasSpeed ? undefined : { code: 'invalid-givens', why: 'no-speed', parameters });
}

const OFFSET = PARAMETER.temperatureOffset;

/**
 * Settles the givens from the command line and the headings, and refuses to guess between two ways.
 */
export function planGivens(headings: readonly Heading[], request: Request, units: Units): Plan {
  const { constants } = request;
  const referred = request.references.map((reference) =>
    sourceOfReference(reference, headings, units),
  );
  const stated = [...constants, ...referred].map(({ parameter }) => parameter);
  const free = headings.filter((heading) => !referred.some((source) => source.heading === heading));
  const offered = PARAMETERS.filter(
    (parameter) =>
      !stated.includes(parameter) && free.some(({ named }) => named?.parameter === parameter),
  );

  const taken =
    request.chosen?.filter((parameter) => !stated.includes(parameter)) ??
    choose(stated, offered, headings);
  // A column of offsets describes the day of whichever pair is given.
  const isPair = [...stated, ...taken].length === 2;
  if (isPair && offered.includes(OFFSET) && !taken.includes(OFFSET)) taken.push(OFFSET);
  refuseIf(givensFault([...stated, ...taken]));

  const found = taken.map((parameter) => {
    const heading = onlyColumnOf(parameter, free);
    return sourceOf(parameter, headings.indexOf(heading), heading, units);
  });
  return { constants, sources: [...referred, ...found].sort((a, b) => a.column - b.column) };
}

/**
 * The parameters that complete the stated ones. Three givens come before two, since they use the
 * weather.
 */
function choose(
  stated: readonly Parameter[],
  offered: readonly Parameter[],
  headings: readonly Heading[],
): Parameter[] {
  // All 21, as sweep writes them, agree with each other; these fix the condition without fail.
  if (stated.length === 0 && offered.length === PARAMETERS.length) {
    return [PARAMETER.pressureAltitude, PARAMETER.mach];
  }

  const proper = offered.filter((parameter) => parameter !== OFFSET);
  const statedCount = stated.filter((parameter) => parameter !== OFFSET).length;
  const waysTo = (total: number): Parameter[][] =>
    combinations(proper, total - statedCount).filter(
      (added) => !givensFault([...stated, ...added]),
    );
  const triples = waysTo(3);
  const ways = triples.length > 0 ? triples : waysTo(2);
  const [only, second] = ways;
  if (only && !second) return only;
  if (!only && statedCount >= 2) return [];

  const found = listed([...stated, ...proper].map(({ name }) => name)) || 'no parameter';
  const message = only
    ? `The headings leave the givens open: there are ${found}. ${howToChoose([...stated, ...only], proper, headings)}`
    : `Found only ${found}, which is not enough. Name the missing column, as in cas=@IAS:kt, ` +
      `or add a constant, as in mach=0.8. The columns are ${columnList(headings)}.`;
  throw new InputError('invalid-givens', message);
}

function howToChoose(
  example: readonly Parameter[],
  offered: readonly Parameter[],
  headings: readonly Heading[],
): string {
  const advice = `Choose with --given, such as --given ${example.map(({ name }) => name).join(',')}.`;
  // A column called Altitude is mostly an altimeter's, and as that it would settle the matter.
  const altitude = headings.find(
    ({ named }) => named?.parameter === PARAMETER.geopotentialAltitude,
  );
  if (!altitude || [...example, ...offered].includes(PARAMETER.pressureAltitude)) return advice;
  return `${advice} If the altitude is pressure altitude, add ${quoted(`hp=@${altitude.name}`)}.`;
}

function combinations<T>(items: readonly T[], size: number): T[][] {
  if (size <= 0) return size === 0 ? [[]] : [];
  return items.flatMap((item, index) =>
    combinations(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

function onlyColumnOf(parameter: Parameter, headings: readonly Heading[]): Heading {
  const matches = headings.filter(({ named }) => named?.parameter === parameter);
  const [only, second] = matches;
  if (only && !second) return only;
  const cause = only
    ? `The columns ${columnList(matches)} could each be ${parameter.name}.`
    : `No column is recognised as ${parameter.name} among ${columnList(headings)}.`;
  throw new InputError(
    'invalid-givens',
    `${cause} Name the one to use, as in ${parameter.name}=@Column:unit.`,
  );
}
