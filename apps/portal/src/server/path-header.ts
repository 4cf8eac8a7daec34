/** Tells a page its own address, so that sign-in can lead back to it. */
export const pathHeader = "x-clearbatch-path";
