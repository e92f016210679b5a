// What the writer and the reader of lis1 share. docs/files.md describes the format.

export const TITLE_WIDTH = 77;

/** Each line opens with the time, or with as many spaces. */
export const MARGIN = ' '.repeat(13);

/** Then come up to five fields, each a space and 11 characters. */
export const FIELDS_A_LINE = 5;
export const FIELD_WIDTH = 11;
