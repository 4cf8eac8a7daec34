/** As much of a file as recognising it needs: a few of the longest records, or a whole small workbook. */
export const FILE_START_BYTES = 256 * 1024;

export interface FileStart {
  /** Without a folder. */
  name: string;
  /** The first `FILE_START_BYTES`, or all of a shorter file. */
  bytes: Uint8Array;
}

/** Without the line that the cut has left unfinished. */
export function trialBytes({ bytes }: FileStart): Uint8Array {
  const end = bytes.length < FILE_START_BYTES ? -1 : bytes.lastIndexOf(10);
  return end > bytes.length / 2 ? bytes.subarray(0, end + 1) : bytes;
}
