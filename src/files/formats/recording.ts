/** A column of a plot file. */
export interface Channel {
  readonly name: string;
  /** The unit is empty if the channel has none, or if the file does not state it. */
  readonly unit: string;
}

/** The values of all the channels at one time. */
export interface Frame {
  /** The time in seconds. In files that this program writes, it is the case number. */
  readonly time: number;
  /** One value for each channel. A missing value is NaN. */
  readonly values: readonly number[];
}

export interface RecordingHeader {
  readonly title: string;
  readonly channels: readonly Channel[];
}

/** A cmp3 or lis1 file that is open to be read once, from start to end. */
export interface Recording extends RecordingHeader {
  /** The largest relative error of a value. */
  readonly precision: number;
  /** Whether the format stores no units, so that the channels' units are assumed. */
  readonly hasAssumedUnits?: boolean;
  /** The frames come in batches, because awaiting each frame would be slow. */
  readonly frames: AsyncIterable<readonly Frame[]>;
}
