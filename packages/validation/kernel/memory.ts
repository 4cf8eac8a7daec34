// AssemblyScript. These places and sizes must agree with src/kernel/kernel.ts.

/** For each low half of a byte, a bit for each high half with which it is not odd. */
export const PLAIN_BYTES: usize = 0;
/** Where `scan` leaves the number of columns. */
export const COLUMNS: usize = 16;
// Constants that are quicker to load than to write in the code: 0 to 15; 1, 2, 4 to 128, then eight zeros; and sixteen
// bytes of 255, then sixteen zeros.
export const LANES: usize = 32;
export const BITS: usize = 48;
export const MASKS: usize = 64;
export const CUTS: usize = 1024;
export const MOST_COLUMNS: i32 = 16384;
export const INPUT: usize = 131072;
