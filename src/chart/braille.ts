import type { ChartPoint } from './chart.js';
import { interpolatePoint } from './layout.js';

/** Colours a text to match the curve that has this style. */
export type Paint = (text: string, style: number) => string;

/** A heavy line is two dots wide. */
export type LineWeight = 'dotted' | 'normal' | 'heavy';

const BLANK_PATTERN = 0x2800;

/** The least distance between the dots of a dotted line, in dots. */
const DOTTED_SPACING = 2;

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
  /** The style of the last curve that was drawn in the cell. Without one, it has no colour. */
  style: number | undefined;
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

  /** Draws lines between consecutive points. */
  drawRun(run: readonly ChartPoint[], style: number | undefined, weight: LineWeight): void {
    let last: ChartPoint | undefined;
    for (const dot of this.listDots(run)) {
      const isNearLast = last && Math.hypot(dot.x - last.x, dot.y - last.y) < DOTTED_SPACING;
      if (weight === 'dotted' && isNearLast) continue;
      last = dot;
      this.setDot(dot.x, dot.y, style);
      if (weight !== 'heavy') continue;
      this.setDot(dot.x - 1, dot.y, style);
      this.setDot(dot.x, dot.y - 1, style);
    }
  }

  /**
   * Writes a letter in a cell, and returns whether it did. A cell that already has a letter is
   * skipped. With `avoidsShared`, a cell that several curves pass through is skipped too.
   */
  mark(
    { x, y }: ChartPoint,
    letter: string,
    style: number | undefined,
    avoidsShared = false,
  ): boolean {
    const cell = this.cells[this.rowAt(y) * this.columns + this.columnAt(x)];
    if (!cell || cell.letter !== undefined || (avoidsShared && cell.isShared)) return false;
    Object.assign(cell, { letter, style });
    return true;
  }

  /** Writes a text over whatever is in the `width` cells that start at a column. */
  write(text: string, width: number, column: number, row: number, style: number | undefined): void {
    const start = row * this.columns + column;
    this.cells.slice(start, start + width).forEach((cell, index) => {
      Object.assign(cell, { letter: index === 0 ? text : '', style });
    });
  }

  renderRow(row: number, paint: Paint): string {
    return this.cells
      .slice(row * this.columns, (row + 1) * this.columns)
      .map(({ dots, letter, style }) => {
        if (letter === undefined && dots === 0) return ' ';
        const text = letter ?? String.fromCharCode(BLANK_PATTERN + dots);
        return style === undefined ? text : paint(text, style);
      })
      .join('')
      .trimEnd();
  }

  /**
   * Yields the dots along a run, counted right and down from the top left dot. Positions 0 and 1 are
   * the centres of the outer cells, in line with the ticks.
   */
  private *listDots(run: readonly ChartPoint[]): Generator<ChartPoint> {
    const { columns, rows } = this;
    for (const [index, to] of run.entries()) {
      const from = run[index - 1] ?? to;
      const steps = Math.ceil(
        Math.max(Math.abs(to.x - from.x) * columns * 2, Math.abs(to.y - from.y) * rows * 4, 1),
      );
      for (let step = 0; step <= steps; step++) {
        const { x, y } = interpolatePoint(from, to, step / steps);
        yield {
          x: Math.floor((x * (columns - 1) + 0.5) * 2),
          y: Math.floor(((1 - y) * (rows - 1) + 0.5) * 4 + 1e-6),
        };
      }
    }
  }

  private setDot(across: number, down: number, style: number | undefined): void {
    const cell = this.cells[(down >> 2) * this.columns + (across >> 1)];
    if (!cell) return;
    cell.isShared ||= cell.dots !== 0 && cell.style !== style;
    cell.dots |= DOTS[down % 4]?.[across % 2] ?? 0;
    cell.style = style;
  }
}
