import { splitQuantity } from './read-quantity.js';

// In a sweep, `isadev=-20,20` is read as the one number −20.2, but it may have been meant as a list.

/** The list that a number with a comma may have been meant as. */
export interface PossibleList {
  /** The list in the form that cannot be misread, such as `isadev=-20 isadev=20`. */
  readonly words: string;
  /** False for numbers that people commonly write with a comma, such as `0,8` and `2,500`. */
  readonly isLikely: boolean;
}

/**
 * Returns undefined if the text has no comma, or ends in `,000`, which no list does.
 *
 * @param amount The uncertainty that was typed after the value, if any.
 */
export function findPossibleList(
  name: string,
  text: string,
  amount: string | undefined,
): PossibleList | undefined {
  const { number, unit = '' } = splitQuantity(text);
  const digits = number.trim();
  if (!digits.includes(',') || /^[+-]?,|,(000)?$/.test(digits)) return undefined;
  const suffix = unit.replaceAll(' ', '') + (amount === undefined ? '' : `±${amount}`);
  return {
    words: digits
      .split(',')
      .map((value) => `${name}=${value}${suffix}`)
      .join(' '),
    isLikely: !/^[+-]?0,|,500$/.test(digits),
  };
}
