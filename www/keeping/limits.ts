/** The limits that the page enforces itself, before the core sees the data. */

/** In a file, and in a link once it is unpacked. */
export const MOST_BYTES = 20_000_000;
export const MOST_BYTES_IN_WORDS = "20 MB";
export const MOST_NESTING = 100;
/** The largest color that can be given by hand. */
export const MOST_COLORS = 9999;
