// The cmp3 writer and reader share these constants. docs/files.md describes the format.

export const BLOCK_SIZE = 2048;

/** A block starts with its type and the number of the next block of that type. */
export const BLOCK_PREFIX = 4;
export const BLOCK = { header: 1, index: 2, data: 3 } as const;

/** A record starts with its length, a type code and an 8-character name. */
export const RECORD_PREFIX = 11;
export const NAME_WIDTH = 16;

/** A frame starts with its length, its key (the time as an integer) and a flag. */
export const FRAME_PREFIX = 7;
export const FLAG = { end: 0, whole: 1, bitMap: 2, list: 3 } as const;

export const KEYS_PER_SECOND = 4096;
export const KEY_OFFSET = 2 ** 20;
export const END_KEY = 2 ** 30;

/** The latest time that a file can hold: the last whole second whose key is below `END_KEY`. */
export const LATEST_TIME = (END_KEY - KEY_OFFSET) / KEYS_PER_SECOND - 1;
