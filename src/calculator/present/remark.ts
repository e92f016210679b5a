import { cautionLine } from './caution-text.js';

/** Something to tell the user of how a question was read. With a code it is a caution. */
export interface Remark {
  readonly text: string;
  readonly code?: 'read-as-pressure-altitude' | 'doubtful-unit' | 'doubtful-column' | undefined;
}

export function remarkLine({ text, code }: Remark): string {
  return code ? cautionLine(text) : text;
}
