/** A shell reports death by a signal as 128 plus its number. */
export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 } as const;

const tasks = new Set<() => void>();
let isListening = false;
let diesOfSignals = true;

/** Runs a task however the process ends, short of being killed outright. Returns its undoing. */
export function onExit(task: () => void): () => void {
  if (!isListening) {
    isListening = true;
    process.on('exit', runTasks);
    for (const [signal, code] of Object.entries(EXIT_CODES)) {
      process.on(signal, () => stop(signal, code));
    }
  }
  tasks.add(task);
  return () => tasks.delete(task);
}

/** Makes a signal end the process with one of the menu's {@link EXIT_CODES}. */
export function exitWithCodeOnSignals(): void {
  diesOfSignals = false;
}

/**
 * Ends the process once every task has run. A task may cause a call of this, as restoring a terminal
 * that has gone does. With `process.exit` the tasks after it would then never run.
 */
export function exit(code: number): never {
  runTasks();
  process.exit(code);
}

function runTasks(): void {
  for (const task of tasks) {
    tasks.delete(task);
    try {
      task();
    } catch {
      // The process is ending, and the other tasks still have work to keep or files to remove.
    }
  }
}

/** A shell stops its own loop only for a command that died of the signal, so that is raised again. */
function stop(signal: string, code: number): void {
  runTasks();
  if (diesOfSignals && process.platform !== 'win32') {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  process.exit(code);
}

/** A signal's handler runs only on a turn of the event loop, which long work must make room for. */
export function letSignalsThrough(): Promise<void> {
  return new Promise((done) => setImmediate(done));
}
