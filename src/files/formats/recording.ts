/** A column of a plot file. */
export interface Channel {
  readonly name: string;
  /** Empty if it has none, or the file does not say. */
  readonly unit: string;
}

export interface Frame {
  /** Seconds. In our own files, the case number. */
  readonly time: number;
  /** One a channel; NaN where there is none. */
  readonly values: readonly number[];
}

export interface Header {
  readonly title: string;
  readonly channels: readonly Channel[];
}

/** A cmp3 or lis1 file, opened for one pass. */
export interface Recording extends Header {
  /** The largest relative error of a value. */
  readonly precision: number;
  /** In batches, since one await a frame would be slow. */
  readonly frames: AsyncIterable<readonly Frame[]>;
}
