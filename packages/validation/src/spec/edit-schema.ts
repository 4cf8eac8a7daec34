import { z } from "zod";
import { historySchema } from "./history-schema.ts";
import { count, expression, isoDate, listOf, text, words } from "./scalars.ts";
import type { Example } from "./types.ts";

/** By field id, a value. By the name of a row type or list, its rows or slots. */
export const valuesSchema = z.record(z.string(), z.union([text, z.array(z.record(z.string(), text))]));

const exampleSchema: z.ZodType<Example> = z
  .object({
    $before: valuesSchema.optional(),
    $other: valuesSchema.optional(),
    $otherPeriod: count.optional(),
    $all: z.boolean().optional(),
    $records: count.optional(),
    $from: words.optional(),
    $today: isoDate.optional(),
    $fileName: words.optional(),
    $fileSize: count.optional(),
    $attributes: z.record(z.string(), expression).optional(),
    $lists: z.record(z.string(), z.array(text)).optional(),
  })
  .catchall(valuesSchema.valueType)
  .transform(
    ({
      $before,
      $other,
      $otherPeriod,
      $all,
      $records,
      $from,
      $today,
      $fileName,
      $fileSize,
      $attributes,
      $lists,
      ...set
    }): Example => ({
      set,
      before: $before,
      other: $other,
      otherPeriod: $otherPeriod,
      all: $all,
      records: $records,
      from: $from,
      today: $today,
      fileName: $fileName,
      fileSize: $fileSize,
      attributes: $attributes,
      lists: $lists,
    }),
  );

export const editSchema = z
  .strictObject({
    id: text,
    ids: z.array(text),
    use: words,
    title: words,
    category: words,
    field: expression,
    each: words,
    with: z.record(z.string(), expression),
    among: expression,
    when: expression,
    whenFile: expression,
    require: expression,
    unique: listOf(expression),
    per: listOf(expression),
    same: listOf(expression),
    some: expression,
    needs: words,
    history: historySchema,
    message: words,
    fix: words,
    source: text,
    ruling: words,
    example: exampleSchema,
  })
  .partial();

/** An edit written inside a field or a named type, where `value` is the field. */
export const checkSchema = editSchema
  .pick({ title: true, category: true, when: true, among: true, fix: true, source: true, ruling: true })
  .extend({
    id: text,
    /** The guide's own code. Otherwise the rule is FIELD.id. */
    rule: text.optional(),
    require: expression,
    message: words,
    example: z.union([text, exampleSchema]),
  });

export type EditSource = z.output<typeof editSchema>;
export type CheckSource = z.output<typeof checkSchema>;
