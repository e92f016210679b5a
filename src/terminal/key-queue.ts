import { ESC } from './keyboard.js';

export const ENTER = '\r';

/** Milliseconds after which an Esc is a key of its own, and not the start of an arrow's code. */
const ESC_WAIT = 50;

/**
 * A whole code of a special key, one of readline's Alt keys, a line break of any kind, or one character.
 * Any other letter after an Esc is a key of its own, as in a pasted run.
 */
const KEY = new RegExp(`${ESC}(?:\\[[\\d;]*[A-Za-z~]|O[A-DFHP-S]|[bfd\x7f\b])|\\r\\n?|[^]`, 'gu');
/** A letter that arrives with an Esc and nothing else was typed with Alt. */
const ALT_LETTER = new RegExp(`^${ESC}[a-zA-NP-Z.<>]$`);
/** Alt with an arrow moves by a word, as each terminal sends it. Node's readline knows only the letters. */
const WORD_MOVES: Readonly<Record<string, string>> = {
  [`${ESC}[1;3D`]: `${ESC}b`,
  [`${ESC}[1;3C`]: `${ESC}f`,
  [`${ESC}${ESC}[D`]: `${ESC}b`,
  [`${ESC}${ESC}[C`]: `${ESC}f`,
};
const UNFINISHED = new RegExp(`${ESC}(?:\\[[\\d;]*|O)?$`);

/** The keys that have been pressed and not yet used, one by one. */
export class KeyQueue {
  private keys: string[] = [];
  private unfinished = '';
  private timer: NodeJS.Timeout | undefined;
  private endedInReturn = false;
  private wake: (() => void) | undefined;
  /** What has come since a key was last taken: nothing, some keys, or an Esc that was pressed on its own. */
  private news: 'none' | 'keys' | 'escape' = 'none';

  receive(text: string): void {
    clearTimeout(this.timer);
    if (this.news === 'none') this.news = 'keys';
    const fresh = this.unfinished + (this.endedInReturn ? text.replace(/^\n/, '') : text);
    this.endedInReturn = text.endsWith('\r');
    this.unfinished = UNFINISHED.exec(fresh)?.[0] ?? '';
    this.add(fresh.slice(0, fresh.length - this.unfinished.length));
    if (this.unfinished === '') return;
    this.timer = setTimeout(() => {
      if (this.unfinished === ESC && this.news !== 'none') this.news = 'escape';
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

  /** Drops all up to a key, if that is among the first so many and no line ends before it. */
  takeThrough(key: string, among = Infinity): boolean {
    const place = this.keys.findIndex((one) => one === key || one === ENTER);
    return this.keys[place] === key && place < among && this.keys.splice(0, place + 1).length > 0;
  }

  /**
   * Whether an Esc is meant for the work that is running, and not for a question that was pasted along
   * with its command. Such an Esc is dropped, with whatever was typed ahead of it.
   */
  takeEscape(): boolean {
    if (this.news !== 'escape') return this.takeThrough(ESC);
    this.keys.splice(0, this.keys.lastIndexOf(ESC) + 1);
    this.news = 'none';
    return true;
  }

  putFirst(...keys: string[]): void {
    this.keys.unshift(...keys);
    this.wake?.();
  }

  /** Waits for the next key. */
  async take(): Promise<string> {
    while (this.keys.length === 0) await new Promise<void>((done) => (this.wake = done));
    this.news = 'none';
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
