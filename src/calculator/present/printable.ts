/** One line that cannot steer a terminal or break an XML document. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu, '');
}

/** A user's text for a message: in quotes, cut short, and with no control codes. */
export function quoted(text: string): string {
  const shown = printable(text);
  return `"${shown.length > 60 ? `${shown.slice(0, 57)}...` : shown}"`;
}

/**
 * A word as a shell must be given it. `cmd.exe` knows only double quotes, and PowerShell parts a bare
 * word at its commas. Where the shell is not known, double quotes serve for what none of them expands.
 */
export function shellWord(
  word: string,
  shell: Shell = /["$`\\!]/.test(word) ? 'posix' : 'windows',
): string {
  if (/^[\w=.,:+/@%°±-]+$/.test(word) && !(shell === 'windows' && word.includes(','))) return word;
  const text = printable(word);
  return shell === 'windows'
    ? `"${text.replaceAll('"', '""')}"`
    : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The family of shells whose quoting the user knows. */
export type Shell = 'posix' | 'windows';

/** @param platform As Node names it. */
export function shellOf(platform: string): Shell {
  return platform === 'win32' ? 'windows' : 'posix';
}
