import { z } from "zod";
import { countBetween, pattern, text, words } from "./scalars.ts";

const count = countBetween(0, 10_000);

/** A cell holds fixed `text`, a `fact` of the check, or a `field` of the file. Numbers are filled with zeros. */
const cell = z.strictObject({
  at: count,
  width: count.optional(),
  text: text.optional(),
  fact: z.enum(["date", "time", "records", "sequence", "status", "errorCount", "errorCodes"]).optional(),
  field: words.optional(),
});

/** A fixed-width answer to a file: a header, a row for each record, and a trailer. */
export const acknowledgementSchema = z.strictObject({
  dateFormat: words,
  accepted: text,
  rejected: text,
  /** A rule whose id matches `pattern` is its own code. Any other is written as `otherwise`. */
  errorCodes: z.strictObject({ width: count, pattern, otherwise: text, most: count }),
  header: z.array(cell),
  record: z.array(cell),
  trailer: z.array(cell),
  ruling: words.optional(),
});

export type Acknowledgement = z.output<typeof acknowledgementSchema>;
