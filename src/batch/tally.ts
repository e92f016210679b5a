import type { Units } from '../core/quantities/parameters.js';
import { cautionLine, cautionText } from '../present/caution-text.js';
import { counted, grouped } from '../present/format-number.js';
import { printable } from '../present/printable.js';
import type { Row } from '../table/row.js';
import type { Reduced } from './row-solver.js';

interface Count {
  rows: number;
  readonly line: number;
  readonly text: string;
}

/** Counts a log's rows: the unsolved ones by cause, and the solved ones by caution. */
export class Tally {
  rows = 0;
  unsolved = 0;
  private withOthers = 0;
  private readonly causes = new Map<string, Count>();
  private readonly cautions = new Map<string, Count>();
  private readonly units: Units;

  constructor(units: Units) {
    this.units = units;
  }

  add({ line }: Row, { outcome, notes, cause }: Reduced): void {
    const count = (counts: Map<string, Count>, key: string, textOf: () => string): void => {
      const earlier = counts.get(key);
      if (earlier) earlier.rows++;
      else counts.set(key, { rows: 1, line, text: printable(textOf()).slice(0, 300) });
    };
    this.rows++;
    if (cause !== undefined || !outcome) {
      this.unsolved++;
      return count(this.causes, cause ?? '', () => notes[0] ?? '');
    }
    if (outcome.solutions.length > 1) this.withOthers++;
    for (const caution of outcome.cautions) {
      // Every flight starts and ends at a standstill.
      if (caution.code !== 'zero-speed') {
        count(this.cautions, caution.code, () => cautionText(caution, this.units));
      }
    }
  }

  report(): string[] {
    const { rows, unsolved, withOthers } = this;
    const where = (count: Count): string =>
      count.rows === 1
        ? `1 row, in line ${count.line}`
        : `${grouped(count.rows)} rows, the first in line ${count.line}`;
    const lines = [
      `Solved ${counted(rows - unsolved, 'row')} of ${grouped(rows)}.`,
      ...[...this.causes.values()].map((count) => `No solution for ${where(count)}: ${count.text}`),
      ...[...this.cautions.values()].map((count) =>
        cautionLine(`For ${where(count)}: ${count.text}`),
      ),
    ];
    if (withOthers > 0) {
      lines.push(
        `${counted(withOthers, 'row')} with several solutions; the lowest is written, and the note gives the others. --within chooses.`,
      );
    }
    if (2 * this.emptyRows > rows) {
      lines.push('If the channels were recorded at different rates, --hold fills the gaps.');
    }
    return lines;
  }

  private get emptyRows(): number {
    return [...this.causes].reduce(
      (sum, [cause, { rows }]) => sum + (cause.startsWith('empty') ? rows : 0),
      0,
    );
  }
}
