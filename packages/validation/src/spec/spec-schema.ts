import { z } from "zod";
import { editSchema, valuesSchema } from "./edit-schema.ts";
import {
  codeListSchema,
  fieldListSchema,
  fieldPropertiesSchema,
  fieldsSchema,
  ruleChoiceSchema,
} from "./field-schema.ts";
import { releaseSchema, versioningSchema } from "./history-schema.ts";
import { count, expression, isoDate, listOf, number, pattern, percent, slug, text, words } from "./scalars.ts";
import { x12Schema } from "./x12-schema.ts";

const formatSchema = z
  .strictObject({
    kind: z.enum(["delimited", "fixed", "x12"]),
    delimiter: z.string().length(1),
    quotes: z.enum(["none", "around-delimiter", "csv"]),
    columns: z.enum(["by-position", "by-name"]),
    workbook: z.boolean(),
    length: count,
    /** The first is the one that samples are written in. */
    encoding: listOf(z.enum(["ascii", "utf-8", "latin-1", "ebcdic"])),
    lineEnds: listOf(z.enum(["crlf", "lf", "cr", "none"])),
    characters: pattern,
    forbid: z.array(z.enum(["bom", "blank-lines", "eof-mark", "open-last-line", "padding", "quotes"])),
    x12: x12Schema,
  })
  .partial();

type FormatSource = z.output<typeof formatSchema>;
export type Format = FormatSource & Required<Pick<FormatSource, "kind" | "encoding" | "lineEnds" | "forbid">>;

const matchSchema = z.union([
  text.transform((value) => ({ at: 1, is: [value] })),
  z.strictObject({ at: count.default(1), is: listOf(text) }),
]);

const rowSchema = z
  .strictObject({
    name: words,
    match: listOf(matchSchema),
    length: z.union([count, z.strictObject({ least: count, most: count })]),
    headingsOf: words,
    path: words,
    open: z.boolean(),
    anyHeadings: z.boolean(),
    fields: fieldsSchema,
  })
  .partial();

const categorySchema = z.strictObject({
  effect: z.enum(["fail", "threshold", "allowance", "reject", "hold", "report"]),
  severity: z.enum(["error", "warning"]).default("error"),
  label: words.optional(),
  margin: percent.optional(),
  percent: percent.optional(),
  weight: number.optional(),
});

const passSchema = z
  .strictObject({
    summary: words,
    fromGuide: z.boolean(),
    categories: z.record(z.string(), categorySchema),
    /** The categories of fields without a threshold, and of edits, that name none. */
    fields: words,
    edits: words,
    byMonthOf: expression,
    reject: z.strictObject({ weight: number, percent: percent.optional(), inARow: count.optional() }),
  })
  .partial();

const names = z.record(z.string(), expression);

const sampleSchema = z
  .strictObject({
    period: z.string().regex(/^\d{4}-\d\d-\d\d\.\.\d{4}-\d\d-\d\d$/, "write FROM..TO"),
    submitter: text,
    attributes: names,
    let: names,
    control: valuesSchema,
    values: valuesSchema,
    records: z.record(
      z.string(),
      z.strictObject({ weight: count, let: names, fill: z.array(text), values: valuesSchema }).partial(),
    ),
  })
  .partial();

export type Sample = z.output<typeof sampleSchema>;

const codeSetSchema = z.strictObject({ label: words, pattern, shape: words, samples: listOf(text) });

/** What an included file, a spec and a variant can each hold. Later layers add to and override earlier ones. */
const layerSchema = z
  .strictObject({
    provisional: words,
    notes: z.array(words),
    noun: z.tuple([words, words]),
    format: formatSchema,
    order: words,
    groupBy: expression,
    codeLists: z.record(z.string(), codeListSchema),
    codeSets: z.record(slug, codeSetSchema),
    types: z.record(z.string(), fieldPropertiesSchema),
    fieldLists: z.record(z.string(), fieldListSchema),
    rows: z.record(z.string(), rowSchema),
    fileName: z.strictObject({ pattern: words, fields: fieldsSchema }).partial(),
    change: z.record(z.string(), fieldPropertiesSchema.extend({ unset: z.array(words).optional() })),
    let: names,
    recordKey: expression,
    recordDate: expression,
    totals: names,
    pass: passSchema,
    structure: z.record(z.string(), ruleChoiceSchema),
    shared: z.record(z.string(), editSchema),
    edits: z.array(editSchema),
    drop: z.array(text),
    versioning: versioningSchema,
    release: releaseSchema,
    sample: sampleSchema,
    recognise: pattern,
  })
  .partial();

export const specFileSchema = layerSchema.extend({
  include: z.array(words).optional(),
  fileType: slug.optional(),
  version: text.optional(),
  title: words.optional(),
  effective: z
    .strictObject({ from: isoDate, to: isoDate, by: z.enum(["period", "receipt"]) })
    .partial()
    .optional(),
  variants: z.record(slug, layerSchema.extend({ title: words.optional(), detect: pattern.optional() })).optional(),
});

export type SpecFile = z.output<typeof specFileSchema>;
export type RowSource = z.output<typeof rowSchema>;
