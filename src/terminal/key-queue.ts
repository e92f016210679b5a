import { ESC } from './keyboard.js';

export const ENTER = '\r';

/** Milliseconds after which an Esc is a key of its own, and not the start of an arrow's code. */
const ESC_WAIT = 50;

/** A whole code of a special key, a line break of any kind, or one character. */
const KEY = new RegExp(`${ESC}(?:\\[[\\d;]*[A-Za-z~]|O[A-DFHP-S])|\\r\\n?|[^]`, 'gu');
const UNFINISHED = new RegExp(`${ESC}(?:\\[[\\d;]*|O)?$`);

/** The keys that have been pressed and not yet used, one by one. */
export class KeyQueue {
  private keys: string[] = [];
  private unfinished = '';
  private timer: NodeJS.Timeout | undefined;
  private endedInReturn = false;
  private wake: (() => void) | undefined;

  receive(text: string): void {
    clearTimeout(this.timer);
    const fresh = this.unfinished + (this.endedInReturn ? text.replace(/^\n/, '') : text);
    this.endedInReturn = text.endsWith('\r');
    this.unfinished = UNFINISHED.exec(fresh)?.[0] ?? '';
    this.add(fresh.slice(0, fresh.length - this.unfinished.length));
    if (this.unfinished === '') return;
    this.timer = setTimeout(() => {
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

  putFirst(...keys: string[]): void {
    this.keys.unshift(...keys);
    this.wake?.();
  }

  /** Waits for the next key. */
  async take(): Promise<string> {
    while (this.keys.length === 0) await new Promise<void>((done) => (this.wake = done));
    return this.keys.shift() as string;
  }

  private add(text: string): void {
    for (const key of text.match(KEY) ?? []) this.keys.push(/^[\r\n]/.test(key) ? ENTER : key);
    this.wake?.();
  }
}
