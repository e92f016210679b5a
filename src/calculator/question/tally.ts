import type { Caution, Warning, Reason } from '../../core/diagnostics.js';
import type { Outcome } from '../../core/solver/solution.js';
import { describeCaution } from '../present/caution-text.js';
import type { PreparedQuestion } from './prepare.js';

/** A group of cases that failed for the same cause, or that have the same caution. */
export interface CaseGroup<CaseLocation> {
  count: number;
  readonly first: CaseLocation;
  last: CaseLocation;
  /** The message for the first case. */
  readonly text: string;
}

/** Counts the cases of a sweep or the rows of a log, so that each message is shown only once. */
export class Tally<CaseLocation> {
  solved = 0;
  unsolved = 0;
  /** The number of solved cases that have more than one solution. */
  withSeveralSolutions = 0;
  readonly failures = new Map<string, CaseGroup<CaseLocation>>();
  readonly cautions = new Map<(Caution | Warning)['code'], CaseGroup<CaseLocation>>();
  private readonly prepared: PreparedQuestion;

  constructor(prepared: PreparedQuestion) {
    this.prepared = prepared;
  }

  addSolved({ solutions }: Outcome): void {
    this.solved++;
    if (solutions.length > 1 && !this.prepared.ignoresAltitude) this.withSeveralSolutions++;
  }

  /** @param cause A key that is the same for all the cases that are counted together. */
  addFailure(location: CaseLocation, cause: string, describe: () => string): void {
    this.unsolved++;
    count(this.failures, cause, location, describe);
  }

  addCautions(location: CaseLocation, cautions: readonly (Caution | Warning)[]): void {
    for (const caution of cautions) {
      count(this.cautions, caution.code, location, () =>
        describeCaution(caution, this.prepared.units),
      );
    }
  }
}

/** Returns a key that is the same for two reasons that differ only in their numbers. */
export function causeKey(reason: Reason): string {
  return `${reason.code} ${'input' in reason ? reason.input.parameter.key : ''}`;
}

function count<Key, CaseLocation>(
  groups: Map<Key, CaseGroup<CaseLocation>>,
  key: Key,
  location: CaseLocation,
  describe: () => string,
): void {
  const group = groups.get(key);
  if (group) {
    group.count++;
    group.last = location;
  } else groups.set(key, { count: 1, first: location, last: location, text: describe() });
}
