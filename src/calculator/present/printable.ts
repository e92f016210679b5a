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

/** A word as a shell must be given it. */
export function shellWord(word: string): string {
  return /^[\w=.,:+/@%°-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}

/** The family of shells whose quoting the user knows. */
export type Shell = 'posix' | 'windows';

/** @param platform As Node names it. */
export function shellOf(platform: string): Shell {
  return platform === 'win32' ? 'windows' : 'posix';
}
