import { ESC } from './keyboard.js';

export const ENTER = '\r';

/** Milliseconds to wait before treating Esc as a key press instead of the start of a sequence. */
const ESC_WAIT = 50;

/**
 * Matches one key: an escape sequence, one of readline's Alt keys, any kind of line break, or one
 * character. Any other letter after Esc is a separate key, as happens in pasted text.
 */
const KEY = new RegExp(`${ESC}(?:\\[[\\d;]*[A-Za-z~]|O[A-DFHP-S]|[bfd\x7f\b])|\\r\\n?|[^]`, 'gu');
/** Matches Esc and one letter that arrive on their own, which means Alt with that letter. */
const ALT_LETTER = new RegExp(`^${ESC}[a-zA-NP-Z.<>]$`);
/**
 * Maps the codes that terminals send for Alt-Left and Alt-Right to Alt-B and Alt-F, which are the
 * forms that Node's readline understands. These keys move the cursor by a word.
 */
const WORD_MOVES: Readonly<Record<string, string>> = {
  [`${ESC}[1;3D`]: `${ESC}b`,
  [`${ESC}[1;3C`]: `${ESC}f`,
  [`${ESC}${ESC}[D`]: `${ESC}b`,
  [`${ESC}${ESC}[C`]: `${ESC}f`,
};
const UNFINISHED = new RegExp(`${ESC}(?:\\[[\\d;]*|O)?$`);

/** A queue of the keys that have been pressed but not yet used. */
export class KeyQueue {
  private keys: string[] = [];
  private readonly urgent = new Set<string>();
  private unfinished = '';
  private timer: NodeJS.Timeout | undefined;
  private endedInReturn = false;
  private wake: (() => void) | undefined;
  /** What has arrived since a key was last taken: nothing, some keys, or Esc pressed on its own. */
  private latestInput: 'none' | 'keys' | 'escape' = 'none';

  receive(text: string): void {
    clearTimeout(this.timer);
    if (this.latestInput === 'none') this.latestInput = 'keys';
    const fresh = this.unfinished + (this.endedInReturn ? text.replace(/^\n/, '') : text);
    this.endedInReturn = text.endsWith('\r');
    this.unfinished = UNFINISHED.exec(fresh)?.[0] ?? '';
    this.add(fresh.slice(0, fresh.length - this.unfinished.length));
    if (this.unfinished === '') return;
    this.timer = setTimeout(() => {
      if (this.unfinished === ESC && this.latestInput !== 'none') this.latestInput = 'escape';
      this.add(this.unfinished);
      this.unfinished = '';
    }, ESC_WAIT);
  }

  includes(key: string): boolean {
    return this.keys.includes(key);
  }

  get isEmpty(): boolean {
    return this.keys.length === 0;
  }

  /**
   * Discards the keys up to and including `key`, and returns whether it did. The key must be among
   * the first `limit` keys, with no Enter before it.
   */
  discardThrough(key: string, limit = Infinity): boolean {
    const index = this.keys.findIndex((one) => one === key || one === ENTER);
    if (this.keys[index] !== key || index >= limit) return false;
    this.keys.splice(0, index + 1);
    return true;
  }

  /**
   * Returns whether the user pressed Esc to stop the running work. If so, the Esc and the keys
   * before it are discarded. An Esc that was pasted along with the command is kept for a later
   * question.
   */
  takeEscape(): boolean {
    if (this.latestInput !== 'escape') return this.discardThrough(ESC);
    this.keys.splice(0, this.keys.lastIndexOf(ESC) + 1);
    this.latestInput = 'none';
    return true;
  }

  putFirst(...keys: string[]): void {
    this.keys.unshift(...keys);
    this.wake?.();
  }

  /** Queues a key that is taken before all others, and that is not discarded with them. */
  putUrgent(key: string): void {
    this.urgent.add(key);
    this.wake?.();
  }

  /** Removes an urgent key, and returns whether it was waiting. */
  removeUrgent(key: string): boolean {
    return this.urgent.delete(key);
  }

  /** Waits for the next key. */
  async take(): Promise<string> {
    while (this.keys.length + this.urgent.size === 0) {
      await new Promise<void>((done) => (this.wake = done));
    }
    const [urgentKey] = this.urgent;
    if (urgentKey !== undefined) {
      this.urgent.delete(urgentKey);
      return urgentKey;
    }
    this.latestInput = 'none';
    return this.keys.shift() as string;
  }

  private add(text: string): void {
    const isOneKey = ALT_LETTER.test(text) || Object.hasOwn(WORD_MOVES, text);
    for (const key of isOneKey ? [text] : (text.match(KEY) ?? [])) {
      this.keys.push(/^[\r\n]/.test(key) ? ENTER : (WORD_MOVES[key] ?? key));
    }
    this.wake?.();
  }
}
