import type { Parameter } from '../../../core/quantities/definition.js';
import type { Key } from '../../../core/quantities/solution.js';
import type { Heading, Meaning } from '../heading.js';

// Which of several columns for one quantity is the best.

/** A recognised column. */
export interface Offer {
  readonly parameter: Parameter;
  readonly column: number;
  readonly heading: Heading;
  readonly meaning: Meaning;
}

export function offersIn(headings: readonly Heading[]): Offer[] {
  return headings.flatMap((heading, column) => {
    const { meaning } = heading;
    return meaning ? { parameter: meaning.parameter, column, heading, meaning } : [];
  });
}

/** The best column for each parameter. Of two that are as good, it is the first. */
export function bestOffers(offers: readonly Offer[]): Map<Key, Offer> {
  const best = new Map<Key, Offer>();
  for (const offer of offers) {
    const earlier = best.get(offer.parameter.key);
    if (!earlier || isBetter(offer, earlier)) best.set(offer.parameter.key, offer);
  }
  return best;
}

/** What counts against a column, the gravest first. */
const DOUBTS: readonly ((offer: Offer) => boolean)[] = [
  ({ meaning }) => meaning.isAmbiguous,
  // A sonde's plain "Alt" is mostly from its GPS.
  ({ parameter, heading }) =>
    parameter.key === 'geopotentialAltitude' && !/geo.?p|gp.?[hm]|hght/i.test(heading.text),
  ({ parameter, meaning }) => parameter.kind !== 'none' && meaning.unit === undefined,
  ({ meaning }) => meaning.caveat !== undefined,
  ({ meaning }) => !meaning.isOwn,
];

function isBetter(offer: Offer, rival: Offer): boolean {
  return DOUBTS.find((doubt) => doubt(offer) !== doubt(rival))?.(rival) ?? false;
}
