// The lis1 writer and reader share these constants. docs/files.md describes the format.

export const TITLE_WIDTH = 77;

/** Each line starts with the time, or with this blank margin of the same width. */
export const MARGIN = ' '.repeat(13);

/** Up to five fields follow the margin. Each field is a space and 11 characters. */
export const FIELDS_PER_LINE = 5;
export const FIELD_WIDTH = 11;
