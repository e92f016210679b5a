import { toPrintable } from '../calculator/present/printable.js';
import { wrap } from '../calculator/present/wrap.js';

let hasErrorHandler = false;

/** Returns standard error. Write errors are ignored, because there is nowhere to report them. */
export function messageStream(): NodeJS.WriteStream {
  if (!hasErrorHandler) process.stderr.on('error', () => undefined);
  hasErrorHandler = true;
  return process.stderr;
}

/** Writes each message to standard error on a new line. Lines are wrapped only on a terminal. */
export function tell(...messages: readonly string[]): void {
  for (const message of messages) {
    const stream = messageStream();
    stream.write(`${wrap(toPrintable(message), stream.columns || Infinity).join('\n')}\n`);
  }
}

export async function flushMessages(): Promise<void> {
  if (hasErrorHandler) await new Promise((done) => process.stderr.write('', done));
}
