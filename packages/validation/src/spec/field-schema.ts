import { z } from "zod";
import { checkSchema } from "./edit-schema.ts";
import { count, expression, isoDate, listOf, pattern, percent, text, words } from "./scalars.ts";
import { vocabulary } from "./vocabulary.ts";

const codeDetail = z.strictObject({ label: text.optional(), from: isoDate.optional(), to: isoDate.optional() });

/** Codes and ranges, or a map from code to label. */
export const codeListSchema = z.union([z.array(text), z.record(z.string(), z.union([text, codeDetail]))]);

export const ruleChoiceSchema = z.union([
  text.transform((id) => ({ id })),
  z.strictObject({ id: text, category: words, among: expression, message: words, why: words }).partial(),
]);

const checks =
  "all invalid missing forbidden padding characters length format point range code list unknown equals threshold";

export const fieldPropertiesSchema = z
  .strictObject({
    as: z.string(),
    name: words,
    note: words,
    ruling: words,
    like: listOf(words),
    at: count,
    path: words,
    of: text,
    split: z.string().length(1),
    reportWhole: z.boolean(),
    heading: text,
    optionalColumn: z.boolean(),
    type: z.enum(["text", "digits", "integer", "decimal", "money", "date", "time", "empty", "unread"]),
    width: count,
    length: count,
    min: count,
    max: count,
    format: words,
    scale: count,
    precision: count,
    point: z.enum(["required", "optional", "implied"]),
    sign: z.enum(["none", "minus", "leading", "zoned"]),
    leadingZeros: z.boolean(),
    least: text,
    most: text,
    justify: z.enum(["left", "right", "any"]),
    fill: z.enum(["space", "zero", "any"]),
    pattern,
    shape: words,
    codes: z.union([words, codeListSchema]),
    codeSet: listOf(z.union([words, z.strictObject({ set: words, when: expression.optional() })])),
    codeDate: expression,
    separator: z.string().length(1),
    also: listOf(text),
    blank: listOf(text),
    unknown: listOf(text),
    required: expression,
    forbidden: expression,
    threshold: percent,
    when: expression,
    condition: words,
    category: words,
    rule: text,
    rules: z.partialRecord(z.enum(checks.split(" ")), ruleChoiceSchema),
    equals: expression,
    emptyAs: expression,
    checks: z.array(checkSchema),
    in: listOf(z.string().regex(/^\w+\.\w+$/, "write LIST.MEMBER")),
    means: z.enum(Object.keys(vocabulary), "not in the field vocabulary"),
    identifies: z.boolean(),
    hashed: z.boolean(),
    hideValue: z.boolean(),
    sample: listOf(text),
  })
  .partial();

const fieldSchema = fieldPropertiesSchema.extend({ id: text });

export const fieldListSchema = z.array(fieldSchema).min(1);

const repeatSchema = z.strictObject({
  /** How many slots, or the values that `{n}` takes. */
  repeat: z.union([count, z.array(text)]),
  first: count.optional(),
  step: count.optional(),
  /** One slot's fields, or the name of a list under `fieldLists`. */
  fields: z.union([words, fieldListSchema]),
});

export const fieldsSchema = z.array(z.union([fieldSchema, repeatSchema]));

export type FieldProperties = z.output<typeof fieldPropertiesSchema>;
export type FieldSource = z.output<typeof fieldSchema>;
export type FieldEntry = z.output<typeof fieldsSchema>[number];
export type CodeListSource = z.output<typeof codeListSchema>;
