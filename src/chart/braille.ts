import type { ChartPoint } from './chart.js';
import { interpolatePoint } from './layout.js';

/** Colours a text to match the curve that has this style. */
export type Paint = (text: string, style: number) => string;

const BLANK_PATTERN = 0x2800;

/** The bit of each dot of a braille cell, by row and column. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
] as const;

interface BrailleCell {
  dots: number;
  letter: string | undefined;
  /** The style of the last curve that was drawn in the cell. */
  style: number;
  /** Whether more than one curve passes through the cell. */
  isShared: boolean;
}

/** A grid of braille characters, each with 2 × 4 dots. Coordinates run from 0 to 1. */
export class BrailleCanvas {
  readonly columns: number;
  readonly rows: number;
  private readonly cells: BrailleCell[];

  constructor(columns: number, rows: number) {
    this.columns = columns;
    this.rows = rows;
    this.cells = Array.from({ length: columns * rows }, () => ({
      dots: 0,
      letter: undefined,
      style: 0,
      isShared: false,
    }));
  }

  columnAt(x: number): number {
    return Math.round(x * (this.columns - 1));
  }

  rowAt(y: number): number {
    return Math.round((1 - y) * (this.rows - 1));
  }

  drawLine(from: ChartPoint, to: ChartPoint, style: number): void {
    const steps = Math.ceil(
      Math.max(
        Math.abs(to.x - from.x) * this.columns * 2,
        Math.abs(to.y - from.y) * this.rows * 4,
        1,
      ),
    );
    for (let step = 0; step <= steps; step++) {
      this.drawDot(interpolatePoint(from, to, step / steps), style);
    }
  }

  /**
   * Writes a letter in a cell, and returns whether it did. A cell that already has a letter is
   * skipped. With `avoidsShared`, a cell that several curves pass through is skipped too.
   */
  mark({ x, y }: ChartPoint, letter: string, style: number, avoidsShared = false): boolean {
    const cell = this.cells[this.rowAt(y) * this.columns + this.columnAt(x)];
    if (!cell || cell.letter !== undefined || (avoidsShared && cell.isShared)) return false;
    Object.assign(cell, { letter, style });
    return true;
  }

  renderRow(row: number, paint: Paint): string {
    return this.cells
      .slice(row * this.columns, (row + 1) * this.columns)
      .map(({ dots, letter, style }) =>
        letter === undefined && dots === 0
          ? ' '
          : paint(letter ?? String.fromCharCode(BLANK_PATTERN + dots), style),
      )
      .join('')
      .trimEnd();
  }

  /** Sets one dot. Positions 0 and 1 are the centres of the outer cells, in line with the ticks. */
  private drawDot({ x, y }: ChartPoint, style: number): void {
    const across = Math.floor((x * (this.columns - 1) + 0.5) * 2);
    const down = Math.floor(((1 - y) * (this.rows - 1) + 0.5) * 4 + 1e-6);
    const cell = this.cells[(down >> 2) * this.columns + (across >> 1)];
    if (!cell) return;
    cell.isShared ||= cell.dots !== 0 && cell.style !== style;
    cell.dots |= DOTS[down % 4]?.[across % 2] ?? 0;
    cell.style = style;
  }
}
