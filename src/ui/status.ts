import { counted } from '../present/format-number.js';
import { amount } from '../present/mention.js';
import { printable } from '../present/printable.js';
import { clip } from '../present/wrap.js';
import type { Session } from '../session/session.js';
import type { Context } from './context.js';

// What is in force, for the screen.

export function unsavedText({ recorder }: Context): string {
  return recorder.unsaved === 0 ? 'no unsaved cases' : counted(recorder.unsaved, 'unsaved case');
}

function dayText({ profile, offset, units }: Session): string {
  if (profile) return `day ${clip(printable(profile.name), 24)}`;
  return offset === 0
    ? 'standard day'
    : `ISA${offset > 0 ? '+' : ''}${amount(offset, units.temperatureOffset)}`;
}

/** `alt 30000 ft, mach 0.8 | standard day | 1 unsaved case`, and a hint if there is room for it. */
export function statusLine(context: Context, hint?: string): string {
  const { dialog, session } = context;
  const givens = session.selected.map(
    (parameter) =>
      `${parameter.name} ${amount(session.valueOf(parameter), session.units[parameter.key])}`,
  );
  const line = [givens.join(', '), dayText(session), unsavedText(context)].join(' | ');
  const hinted = `${line} | ${hint}`;
  return hint !== undefined && hinted.length <= dialog.size.columns ? hinted : line;
}
