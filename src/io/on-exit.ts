/**
 * The exit code for each signal that is handled. As in a shell, it is 128 plus the signal's number.
 */
export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 } as const;

const tasks = new Set<() => void>();
let isListening = false;
let reraisesSignals = true;

/**
 * Registers a task to run when the process exits or receives a signal in {@link EXIT_CODES}.
 * Returns a function that cancels the task.
 */
export function onExit(task: () => void): () => void {
  if (!isListening) {
    isListening = true;
    process.on('exit', runTasks);
    for (const [signal, code] of Object.entries(EXIT_CODES)) {
      process.on(signal, () => handleSignal(signal, code));
    }
  }
  tasks.add(task);
  return () => tasks.delete(task);
}

/**
 * Makes the process exit with one of the {@link EXIT_CODES} after a signal, instead of raising the
 * signal again. The menu uses this.
 */
export function exitWithCodeOnSignals(): void {
  reraisesSignals = false;
}

/**
 * Runs the remaining exit tasks, and then ends the process. Use this instead of `process.exit`,
 * because a task can itself trigger an exit, for example by restoring a terminal that has closed.
 * `process.exit` would then skip the remaining tasks.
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
      // The error is ignored so that the remaining tasks can still save work and remove files.
    }
  }
}

/**
 * Runs the exit tasks and raises the signal again. A shell breaks out of a loop only if the command
 * was ended by the signal.
 */
function handleSignal(signal: string, code: number): void {
  runTasks();
  if (reraisesSignals && process.platform !== 'win32') {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  process.exit(code);
}

/**
 * Yields to the event loop. Long computations must call this regularly, because signal handlers run
 * only from the event loop.
 */
export function letSignalsThrough(): Promise<void> {
  return new Promise((done) => setImmediate(done));
}
