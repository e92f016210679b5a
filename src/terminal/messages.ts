import { printable } from '../calculator/present/printable.js';
import { wrap } from '../calculator/present/wrap.js';

let isGuarded = false;

/** Returns standard error. Write errors are ignored, because there is nowhere to report them. */
export function messageStream(): NodeJS.WriteStream {
  if (!isGuarded) process.stderr.on('error', () => undefined);
  isGuarded = true;
  return process.stderr;
}

/** Writes each message to standard error on a new line. Lines are wrapped only on a terminal. */
export function tell(...messages: readonly string[]): void {
  for (const message of messages) {
    const stream = messageStream();
    stream.write(`${wrap(printable(message), stream.columns || Infinity).join('\n')}\n`);
  }
}

export async function flushMessages(): Promise<void> {
  if (isGuarded) await new Promise((done) => process.stderr.write('', done));
}
