/** A workbook that cannot be read. The message is for the submitter. */
export class WorkbookError extends Error {}

export const damaged = (): WorkbookError =>
  new WorkbookError(
    "The workbook is damaged or cut off. Open it in Excel, save it again as .xlsx and send the new copy.",
  );

export const notAWorkbook = (): WorkbookError =>
  new WorkbookError("The file is a zip, but not an Excel workbook. Send the data as an .xlsx workbook or as text.");

export const tooLarge = (): WorkbookError =>
  new WorkbookError("The workbook is too large to read once unpacked. Send the same rows as a text file.");

/** The most that a workbook may unpack to, and the most text that it may become. */
export const MAX_BYTES = 256 * 1024 * 1024;
