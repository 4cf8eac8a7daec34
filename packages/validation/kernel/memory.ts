// AssemblyScript. These places and sizes must agree with src/kernel/kernel.ts.

/** For each low half of a byte, a bit for each high half with which it is odd. */
export const ODD_BYTES: usize = 0;
/** Where `scan` leaves the number of columns. */
export const COLUMNS: usize = 16;
export const CUTS: usize = 1024;
export const MOST_COLUMNS: i32 = 16384;
export const INPUT: usize = 131072;
