/** A shell reports death by a signal as 128 plus its number. */
export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

let isListening = false;

/** Runs a task however the process ends, short of being killed outright. Returns its undoing. */
export function onExit(task: () => void): () => void {
  if (!isListening) {
    isListening = true;
    for (const [signal, code] of Object.entries(EXIT_CODES)) {
      process.on(signal, () => process.exit(code));
    }
  }
  process.on('exit', task);
  return () => process.off('exit', task);
}

/** A signal's handler runs only on a turn of the event loop, which long work must make room for. */
export function letSignalsThrough(): Promise<void> {
  return new Promise((done) => setImmediate(done));
}
