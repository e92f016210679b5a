import type { CaseRecord, HeldCondition } from './case-record.js';
import { captureCondition, restoreCondition } from './held-condition.js';
import type { Cases } from './cases.js';
import type { Pair } from './pair.js';
import type { Settings } from './settings.js';

/** The parts of a session that `undo` and `redo` use. */
interface UndoTarget {
  pair: Pair;
  readonly settings: Settings;
  readonly cases: Cases;
}

/** What `redo` needs to reverse one `undo`. */
interface UndoStep {
  readonly number: number;
  /** The flight condition that the pair held, if `undo` replaced it. */
  readonly condition?: HeldCondition | undefined;
  /** The next typed case as it was, if `undo` changed the condition that it remembers. */
  readonly successor?: CaseRecord | undefined;
  /** Whether this case was the latest when the pair was last used. */
  readonly wasLastCaseOfPair?: boolean;
}

/** Removes and restores a session's single cases, together with their effect on the selected pair. */
export class UndoHistory {
  private steps: UndoStep[] = [];
  private readonly session: UndoTarget;

  constructor(session: UndoTarget) {
    this.session = session;
  }

  undo(number: number): void {
    const { session } = this;
    const { cases, pair, settings } = session;
    const replaced = cases.find(number)?.replaced;
    cases.remove(number);
    if (replaced && pair.typedCaseNumber === number) {
      this.steps.push({ number, condition: captureCondition(pair, settings) });
      session.pair = restoreCondition(pair, replaced, settings);
    } else {
      // Undoing the next typed case must not bring this case's condition back.
      const successor = cases.records.findLast((one) => one.replaced?.typedCaseNumber === number);
      if (successor) cases.replace({ ...successor, replaced });
      this.steps.push({ number, successor, wasLastCaseOfPair: pair.lastCaseNumber === number });
    }
    // The pair must not refer to a case that is gone, because a new case may get the same number.
    if (!cases.find(session.pair.lastCaseNumber)) {
      session.pair = { ...session.pair, lastCaseNumber: undefined };
    }
  }

  /** Restores the case that was undone last, and returns its number. Returns undefined if none was. */
  redo(): number | undefined {
    const { session } = this;
    const { cases, pair, settings } = session;
    const { number, condition, successor, wasLastCaseOfPair } = this.steps.pop() ?? {};
    if (number === undefined) return undefined;
    cases.restore(number);
    if (condition) session.pair = restoreCondition(pair, condition, settings);
    if (wasLastCaseOfPair) session.pair = { ...pair, lastCaseNumber: number };
    const current = cases.find(successor?.number);
    if (current) cases.replace({ ...current, replaced: successor?.replaced });
    return number;
  }

  /** Stops `redo` from replacing the values that the user has just chosen in option 1 or 2. */
  forgetConditions(): void {
    this.steps = this.steps.map(({ number, successor }) => ({ number, successor }));
  }

  clear(): void {
    this.steps = [];
  }
}
