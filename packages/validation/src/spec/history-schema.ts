import { z } from "zod";
import { expression, isoDate, listOf, percent, slug, text, words } from "./scalars.ts";

// What a spec says of its records once they are accepted. The engine only checks these on load; the warehouse acts on them.

/** Fields, by id or meaning. */
const fields = listOf(words);
const codes = listOf(text);

/** An edit against the submitter's other files. */
export const historySchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("exists"),
    key: fields,
    in: slug,
    as: fields.optional(),
    /** `any` waits for this period's file and then reads them all. `ever` is for a file that is not sent each period. */
    periods: z.enum(["any", "same", "ever"]).default("any"),
  }),
  z.strictObject({
    kind: z.literal("covers"),
    key: fields,
    in: slug.optional(),
    as: fields.optional(),
    /** A file whose period ends in this month may leave off the earliest whole years of the date `by`. */
    dropYears: z.strictObject({ by: words, month: text.transform(Number).pipe(z.int().min(1).max(12)) }).optional(),
  }),
  z.strictObject({ kind: z.literal("versions") }),
  z.strictObject({ kind: z.literal("counts-up"), key: fields, number: words }),
  z.strictObject({
    kind: z.literal("unchanged"),
    key: fields,
    values: fields,
    in: listOf(slug).optional(),
    as: fields.optional(),
    /** By field, codes that stand for others. */
    recode: z.record(z.string(), z.record(z.string(), text)).optional(),
  }),
  z.strictObject({ kind: z.literal("no-repeat"), key: fields, drop: z.boolean().optional() }),
  z.strictObject({ kind: z.literal("spans"), key: fields, from: words, to: words }),
  z.strictObject({ kind: z.literal("periods") }),
  z.strictObject({
    kind: z.literal("sequence"),
    key: fields,
    state: words,
    is: codes,
    after: codes.optional(),
    notAfter: codes.optional(),
    endedBy: codes.optional(),
  }),
  z.strictObject({ kind: z.literal("file-named"), in: slug, name: words }),
  z.strictObject({ kind: z.literal("total"), in: slug, name: words, equals: words, sum: words.optional() }),
  z.strictObject({ kind: z.literal("volume"), monthsBefore: text.transform(Number).pipe(z.int().min(1)), percent }),
]);

const approachSchema = z.strictObject({
  /** `replace`: the last version of each `match` stands. `add`: every record does. `refresh`: the latest delivery does. */
  method: z.enum(["replace", "add", "refresh"]),
  match: fields,
  order: fields.default([]),
  /** Statuses of records that stand beside the version before them. */
  adds: codes.default([]),
});

export const versioningSchema = z.strictObject({
  /** The field that names each record's approach. Without it, or for a value that is not listed, `other` applies. */
  by: words.optional(),
  approaches: z.record(z.string(), approachSchema),
  status: words,
  originals: codes.optional(),
  cancels: codes.optional(),
  /** A void stands, and its negative amounts lower the total. */
  voids: z.strictObject({ statuses: codes, date: words.optional() }).optional(),
  audit: z
    .strictObject({
      /** The variant in which the submitter answers. */
      variant: slug,
      from: isoDate,
      mode: words,
      control: z.record(z.string(), text).default({}),
      columns: z.strictObject({ periodStart: words, periodEnd: words, issue: words, date: words }),
      issues: z.strictObject({ duplicate: words, chain: words, range: words, member: words }),
    })
    .optional(),
});

const byField = z.record(z.string(), expression);

/** How a released file is built from accepted visits. */
export const releaseSchema = z.strictObject({
  where: expression.optional(),
  let: byField.default({}),
  /** By field id, in which `{n}` stands for any number. */
  derive: byField,
  /** What replaces a value that the spec refuses, where that is not a blank. */
  otherwise: z.record(z.string(), text).default({}),
  /** A record with a bad value in one of these is left out. */
  essential: fields.default([]),
  /** Of records that agree in these, only the first is released. */
  distinct: fields.optional(),
  /** Whoever builds the file chooses one of these to leave empty. */
  suppress: z.record(z.string(), words).optional(),
  /** The file's records are those of another release, each with the same patient's stays before and after it. */
  link: z.strictObject({ of: slug, by: fields, withinDays: text.transform(Number).pipe(z.int()) }).optional(),
  notes: z.array(words).default([]),
});

export type History = z.output<typeof historySchema>;
export type Versioning = z.output<typeof versioningSchema>;
export type Release = z.output<typeof releaseSchema>;
