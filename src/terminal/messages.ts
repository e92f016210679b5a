import { printable } from '../calculator/present/printable.js';
import { wrap } from '../calculator/present/wrap.js';

let isGuarded = false;

/** Standard error. If even that cannot be written, there is nowhere left to say so. */
export function messageStream(): NodeJS.WriteStream {
  if (!isGuarded) process.stderr.on('error', () => undefined);
  isGuarded = true;
  return process.stderr;
}

/** Writes messages to standard error, one line each, wrapped only for a terminal. */
export function tell(...messages: readonly string[]): void {
  for (const message of messages) {
    const stream = messageStream();
    stream.write(`${wrap(printable(message), stream.columns || Infinity).join('\n')}\n`);
  }
}

export async function flushMessages(): Promise<void> {
  if (isGuarded) await new Promise((done) => process.stderr.write('', done));
}
