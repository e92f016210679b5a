/** Returns the text as one line, without characters that control a terminal or break XML. */
export function toPrintable(text: string): string {
  return text
    .replace(/[\t\n\r]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu, '');
}

/** Quotes a user's text for a message. Long text is shortened, and control codes are removed. */
export function quoteText(text: string): string {
  const shown = toPrintable(text);
  return `"${shown.length > 60 ? `${shown.slice(0, 57)}...` : shown}"`;
}

/**
 * Quotes a word for a shell, if it needs quotes. `cmd.exe` accepts only double quotes, and
 * PowerShell splits an unquoted word at its commas. If the shell is unknown, double quotes are used
 * unless the word has a character that some shell expands inside them.
 */
export function quoteForShell(
  word: string,
  shell: Shell = /["$`\\!]/.test(word) ? 'posix' : 'windows',
): string {
  if (/^[\w=.,:+/@%°±-]+$/.test(word) && !(shell === 'windows' && word.includes(','))) return word;
  const text = toPrintable(word);
  return shell === 'windows'
    ? `"${text.replaceAll('"', '""')}"`
    : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The family of shells whose quoting rules apply. */
export type Shell = 'posix' | 'windows';

/** @param platform A value of `process.platform`. */
export function detectShell(platform: string): Shell {
  return platform === 'win32' ? 'windows' : 'posix';
}
