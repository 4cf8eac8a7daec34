import type { Spec } from "@clearbatch/validation";
import { z } from "zod";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { apart } from "./apart.ts";

const delimiters = { comma: ",", pipe: "|", tab: "\t", asterisk: "*", fixed: undefined };
const mostTableBytes = 2 * 2 ** 20;
const mostMistakes = 30;

export const title = (whenEmpty: string): z.ZodString =>
  z
    .string()
    .trim()
    .min(1, whenEmpty)
    .max(120, "Use at most 120 characters.")
    .regex(/^\P{Cc}*$/u, "Write it on one line.");

const layoutSchema = z.object({
  fileTitle: title("Name the type of file, such as Clinic visits."),
  format: z.enum(Object.keys(delimiters), "Choose how the fields are set apart."),
  headings: z.boolean(),
});

export interface LayoutInput extends z.input<typeof layoutSchema> {
  /** A workbook, CSV, or cells pasted from a spreadsheet. */
  table: Uint8Array;
}

export interface MadeSpec {
  fileType: string;
  yaml: string;
  /** The table's headings that mean nothing to us. */
  unused: string[];
}

/** A spec's YAML from a layout table. `old` is the spec whose place it takes. */
export async function specFromTable(platform: Platform, input: LayoutInput, old?: Spec): Promise<MadeSpec> {
  const { fileTitle, format, headings } = parseInput(layoutSchema, input);
  if (input.table.length === 0)
    throw invalidFields({ table: "Paste the layout table, or choose a file that holds it." });
  if (input.table.length > mostTableBytes) throw invalidFields({ table: "The table must be no larger than 2 MB." });
  const words = fileTitle.toLowerCase().match(/[a-z0-9]+/g) ?? ["records"];
  const type = old?.fileType ?? words.join("-").slice(0, 40);
  const answer = await apart(platform, "layout", {
    ...{ bytes: input.table, fileType: type, version: old?.version, title: fileTitle, headings },
    delimiter: delimiters[format as keyof typeof delimiters],
  });
  if (!answer.mistakes) return { fileType: type, ...answer.result };
  const mistakes = answer.mistakes.slice(0, mostMistakes).map((text) => text.replace(/^The table:(\d+):/, "Line $1:"));
  throw new IntakeError("invalid-input", "The layout table has mistakes", { mistakes });
}
