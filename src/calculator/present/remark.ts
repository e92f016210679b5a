import { cautionLine } from './caution-text.js';

/**
 * A message about how the inputs were interpreted. It is a caution if it has a code, and a plain
 * note otherwise.
 */
export interface Remark {
  readonly text: string;
  readonly code?: 'read-as-pressure-altitude' | 'doubtful-unit' | 'doubtful-column' | undefined;
}

export function remarkLine({ text, code }: Remark): string {
  return code ? cautionLine(text) : text;
}
