import { readNumber } from '../parse/read-number.js';
import { type NamedUncertainty, readUncertainty } from '../parse/read-uncertainty.js';
import type { Term } from '../parse/term.js';
import { withErrorLocation, refuseInput } from '../present/input-error.js';
import { toPrintable } from '../present/printable.js';
import { formatList } from '../present/prose.js';
import type { InterpretedTerms } from './interpret-terms.js';
import { spellOutUnit } from './likely-unit.js';

/**
 * Attaches each `--uncertainty` amount to the term that it names. The name may be the parameter
 * that was typed, or the parameter that the term was read as.
 *
 * @throws InputError if the name is not an input, or if the input already has an uncertainty.
 */
export function attachUncertainties<T extends Term>(
  typed: readonly T[],
  interpreted: InterpretedTerms<T>,
  named: readonly NamedUncertainty[],
): InterpretedTerms<T> {
  const [terms, notices] = [[...interpreted.terms], [...interpreted.notices]];
  for (const { parameter, impliedUnit, word, text } of named) {
    withErrorLocation(`--uncertainty ${word}`, () => {
      const termIndex = terms.findIndex(
        (term, index) => term.parameter === parameter || typed[index]?.parameter === parameter,
      );
      const term = terms[termIndex];
      if (!term) {
        const inputs = formatList(terms.map((one) => one.parameter.name));
        refuseInput(
          `${parameter.name} is not an input. ${terms.length > 1 ? 'The inputs are' : 'The input is'} ${inputs || 'missing'}.`,
        );
      }
      if (term.uncertainty) refuseInput(`${parameter.name} has an uncertainty already.`);
      const unit = impliedUnit ?? term.unit;
      terms[termIndex] = { ...term, uncertainty: readUncertainty(text, term.parameter, unit) };
      if (readNumber(text) !== undefined && !impliedUnit && unit.name !== '') {
        notices.push({
          text: `--uncertainty ${toPrintable(word)} is read in ${spellOutUnit(unit)}, the unit of its input.`,
        });
      }
    });
  }
  return { terms, notices };
}
