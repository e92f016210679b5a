import { formatCautionLine } from './caution-text.js';

/**
 * A message about how the inputs were interpreted. It is a caution if it has a code, and a plain
 * note otherwise.
 */
export interface Notice {
  readonly text: string;
  readonly code?:
    'read-as-pressure-altitude' | 'doubtful-unit' | 'doubtful-column' | 'doubtful-list' | undefined;
}

export function formatNotice({ text, code }: Notice): string {
  return code ? formatCautionLine(text) : text;
}
