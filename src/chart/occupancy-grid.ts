import type { ChartPoint } from './chart.js';
import { interpolatePoint } from './layout.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle that is turned clockwise about its centre by an angle in radians. */
export interface TurnedBox extends Size {
  readonly centre: ChartPoint;
  readonly angle: number;
}

/**
 * Divides a frame into cells, and records the cost of covering each cell with text. Coordinates run
 * right and down from the centre of the top left cell.
 */
export class OccupancyGrid {
  private readonly cell: Size;
  private readonly columns: number;
  private readonly rows: number;
  private readonly costs: Float32Array;

  constructor(frame: Size, cell: Size) {
    this.cell = cell;
    this.columns = Math.floor(frame.width / cell.width) + 1;
    this.rows = Math.floor(frame.height / cell.height) + 1;
    this.costs = new Float32Array(this.columns * this.rows);
  }

  add(cells: Iterable<number>, cost: number): void {
    for (const index of cells) {
      if (index >= 0) this.costs[index] = (this.costs[index] as number) + cost;
    }
  }

  /** Returns the total cost of some cells. A cell outside the frame costs Infinity. */
  sum(cells: Iterable<number>): number {
    let total = 0;
    for (const index of cells) total += index < 0 ? Infinity : (this.costs[index] as number);
    return total;
  }

  cellsInBox({ centre, width, height, angle }: TurnedBox): number[] {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const downs = listOffsets(height, this.cell.height);
    const cells: number[] = [];
    for (const along of listOffsets(width, this.cell.width)) {
      for (const down of downs) {
        cells.push(
          this.cellAt(centre.x + along * cos - down * sin, centre.y + along * sin + down * cos),
        );
      }
    }
    return cells;
  }

  cellsOnLines(runs: readonly (readonly ChartPoint[])[]): Set<number> {
    const cells = new Set<number>();
    for (const run of runs) {
      run.forEach((to, index) => {
        const from = run[index - 1] ?? to;
        const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / this.cell.width) || 1;
        for (let step = 0; step <= steps; step++) {
          const { x, y } = interpolatePoint(from, to, step / steps);
          cells.add(this.cellAt(x, y));
        }
      });
    }
    return cells;
  }

  /** Returns the index of a cell, or -1 outside the frame. */
  private cellAt(x: number, y: number): number {
    const [column, row] = [Math.round(x / this.cell.width), Math.round(y / this.cell.height)];
    const isInFrame = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return isInFrame ? row * this.columns + column : -1;
  }
}

/** Returns the offsets, from the middle of a length, of the cells that cover the length. */
function listOffsets(length: number, cellLength: number): number[] {
  const count = Math.ceil(length / cellLength);
  return Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * cellLength);
}
