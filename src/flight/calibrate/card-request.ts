import { type BatchRequest, readRequest } from '../batch/request.js';
import type { FlownLeg } from '../../core/legs.js';
import type { Parameter } from '../../core/quantities/definition.js';
import { PARAMETER, type Units } from '../../core/quantities/parameters.js';
import { rejoinWords, startsWithInput } from '../../calculator/parse/read-assignment.js';
import { quantityToSI, readQuantity, readValue } from '../../calculator/parse/read-quantity.js';
import { withErrorLocation, refuseInput } from '../../calculator/present/input-error.js';

// This file reads the operands of `calibrate`: a card file or typed legs, column references, and
// values that apply to all rows.

/** The columns that a card can have in addition to the instrument readings. */
export const CARD_FIELDS = ['gs', 'track', 'heading', 'href', 'point', 'config'] as const;
export type CardField = (typeof CARD_FIELDS)[number];

/** Ground speed and reference altitude are parsed like the parameters that share their units. */
export const GROUND_SPEED: Parameter = {
  ...PARAMETER.trueAirspeed,
  name: 'gs',
  label: 'Ground speed',
};
export const REFERENCE_ALTITUDE: Parameter = {
  ...PARAMETER.pressureAltitude,
  name: 'href',
  label: 'Reference altitude',
};

export const MEASURED_FIELDS: Partial<Record<CardField, Parameter>> = {
  gs: GROUND_SPEED,
  href: REFERENCE_ALTITUDE,
};

export function findCardField(name: string): CardField | undefined {
  return CARD_FIELDS.find((field) => field === name.toLowerCase().replace('flaps', 'config'));
}

export interface CardRequest extends BatchRequest {
  /** The card file. Undefined if the point is typed on the command line. */
  readonly path: string | undefined;
  readonly legs: readonly FlownLeg[];
  /** For each field whose column the user has named, the text after the `@`. */
  readonly fields: Partial<Record<CardField, string>>;
  /** A reference altitude for all rows. */
  readonly href: number | undefined;
}

/** Matches a leg typed as speed/direction, such as `140/192`. */
const LEG = /^([+\u2212-]?[.\d][^=]*)\/([+\u2212-]?[.\d][\d.,]*)°?$/;

export function readCardRequest(operands: readonly string[], units: Units): CardRequest {
  const [first = ''] = operands;
  const isTyped = LEG.test(first) || (startsWithInput([first]) && !/\.[a-z]{3,4}$/i.test(first));
  const path = isTyped ? undefined : first;
  const legs: FlownLeg[] = [];
  const fields: CardRequest['fields'] = {};
  const others: string[] = [];
  let href: number | undefined;
  for (const word of rejoinWords(operands.slice(path === undefined ? 0 : 1))) {
    const [name = '', text = ''] = word.split(/=(.*)/s);
    const field = findCardField(name);
    if (LEG.test(word)) legs.push(readLeg(word, units));
    else if (!field) others.push(word);
    else if (text.startsWith('@')) fields[field] = text.slice(1);
    else if (field === 'href') {
      href = withErrorLocation(word, () =>
        quantityToSI(readValue(text, REFERENCE_ALTITUDE), units.pressureAltitude),
      );
    } else {
      refuseInput(
        `${field} names a column of the card, as in ${field}=@COLUMN. Type a leg as speed/direction, such as 140/192.`,
      );
    }
  }

  const request = readRequest(others, {}, units);
  if (request.constants.some(({ uncertainty }) => uncertainty)) {
    refuseInput(
      "calibrate does not accept uncertainties. Use the scatter of a point's legs to judge its accuracy.",
    );
  }
  if (path !== undefined && legs.length > 0) refuseInput('Give a card or typed legs, not both.');
  if (path === undefined && request.references.length + Object.keys(fields).length > 0) {
    refuseInput('A column is named, but there is no card file. Put the file name first.');
  }
  return { ...request, path, legs, fields, href };
}

function readLeg(word: string, units: Units): FlownLeg {
  const [, speed = '', direction = ''] = LEG.exec(word) ?? [];
  return withErrorLocation(word, () => ({
    groundSpeed: quantityToSI(readQuantity(speed, 'speed'), units.trueAirspeed),
    direction: readQuantity(direction, 'none').value,
  }));
}
