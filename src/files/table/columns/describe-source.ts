import { formatBrief } from '../../../calculator/present/format-number.js';
import { quoteText } from '../../../calculator/present/printable.js';
import type { Column } from '../cell-reader.js';

/** Returns a phrase such as `hp from "Alt" in ft`. */
export function describeSource({ parameter, heading, unit, isAssumed, factor }: Column): string {
  const scaled = `${factor === undefined ? '' : formatBrief(factor)} ${unit.name}`.trim();
  const inUnit = scaled === '' || (isAssumed && parameter.inferUnit) ? '' : ` in ${scaled}`;
  return `${parameter.name} from ${quoteText(heading.text.trim())}${inUnit}`;
}
