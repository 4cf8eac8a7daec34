import { z } from "zod";
import { acknowledgementSchema } from "./acknowledgement-schema.ts";
import { count, countBetween, expression, listOf, pattern, percent, slug, text, words } from "./scalars.ts";

// In a common year, since the day must come every year.
const monthDay = z.string().refine((day) => z.iso.date().safeParse(`2001-${day}`).success, "write a real day as MM-DD");

const timeZone = words.refine((name) => {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone: name }));
  } catch {
    return false;
  }
}, "not a time zone, such as America/Chicago");

const packaging = z.strictObject({
  /** `signed-zip` is a zip of the signed, encrypted file and a detached signature of that file. */
  forms: z.array(z.enum(["plain", "zip", "pgp", "signed-zip"])).default(["plain", "zip", "pgp"]),
  maxMegabytes: count.optional(),
  /** Where the zip's name is not the data file's name with `.zip` added, what replaces the data file's extension. */
  zipExtension: text.optional(),
  keys: z
    .strictObject({ minBits: count.default(2048), allowDsa: z.boolean().default(false) })
    .default({ minBits: 2048, allowDsa: false }),
  /** Fields marked `hashed` are replaced by this digest before sending; the portal then insists on `variant`. */
  hash: z.strictObject({ algorithm: z.enum(["sha512"]), variant: slug }).optional(),
  encryptedReport: z.boolean().default(false),
  uniqueNames: z.boolean().default(false),
  ruling: words.optional(),
});

const dueDate = z.strictObject({
  name: words.default("final"),
  daysAfter: countBetween(0, 1000).optional(),
  /** With `day`, or else the last day of that month. */
  monthsAfter: countBetween(0, 36).optional(),
  day: countBetween(1, 31).optional(),
  /** The first of these that follows the period's end. */
  dates: z.array(monthDay).optional(),
  /** What must be true by then: a file is in, whatever its verdict; it has passed; or it is certified and accepted. */
  needs: z.enum(["file", "pass", "acceptance"]).default("pass"),
  /** The share of the period's records that is owed by then. */
  share: percent.optional(),
});

const schedule = z.strictObject({
  every: z.enum(["month", "quarter", "half-year", "year"]),
  yearStartsIn: countBetween(1, 12).default(1),
  /** Periods that one file covers, where it repeats earlier ones. */
  covers: countBetween(1, 120).default(1),
  fileTypes: z.array(slug).optional(),
  /** A condition on the registration's answers. */
  when: expression.optional(),
  due: listOf(dueDate),
  /** False where the guide gives no schedule and this one is our default. */
  fromGuide: z.boolean().default(true),
  ruling: words.optional(),
});

const workflow = z.strictObject({
  testFirst: z.boolean().default(false),
  closedTestMonths: z.array(count).default([]),
  correction: z.enum(["resend", "on-screen"]).default("resend"),
  /** Only a file that has passed is corrected on screen. */
  resendIfFailed: z.boolean().default(false),
  acceptance: z.enum(["file", "record"]).default("file"),
  /** Days to mend a failed file, for the first notice, the second and so on. */
  correctionDays: z.array(countBetween(0, 1000)).default([]),
  /** Days after which a submitter's silence approves its data. */
  reviewDays: countBetween(0, 1000).optional(),
  certification: z.boolean().default(false),
  /** Errors that do not fail the file must still be mended before it is certified. */
  certifyWithoutErrors: z.boolean().default(false),
  explanations: z.boolean().default(false),
  forms: z.array(z.strictObject({ name: words, fileName: words.optional() })).default([]),
  /** The steps taken against a late submitter, mildest first. */
  lateSteps: z.array(words).default([]),
  extension: z.strictObject({ askDaysBefore: count.optional(), maxDays: count.optional() }).optional(),
  exemption: z.strictObject({ askDaysBefore: count.optional(), maxDays: count.optional() }).optional(),
  retention: z.strictObject({ files: z.enum(["failed", "all"]), hours: count }).optional(),
  reregisterBy: monthDay.optional(),
  /** Rules of the guide that people carry out, for the public guide. */
  notes: z.array(words).default([]),
});

const question = z.strictObject({
  id: z.string().regex(/^[a-z][A-Za-z0-9]*$/),
  label: words,
  type: z.enum(["text", "number", "yes-no", "choice", "choices"]),
  options: z.array(text).optional(),
  pattern: pattern.optional(),
  hint: words.optional(),
  required: z.boolean().default(true),
});

export const collectionSchema = z.strictObject({
  title: words,
  agency: words.optional(),
  timeZone: timeZone.default("America/New_York"),
  /** Who sends the files. A `release` is published by the agency; a `standard` belongs to no agency. */
  kind: z.enum(["payer", "hospital", "release", "standard"]),
  guide: z.strictObject({ title: words, edition: text.optional(), undefined: z.array(words).default([]) }),
  package: packaging.prefault({}),
  calendar: z.array(schedule).default([]),
  workflow: workflow.prefault({}),
  acknowledgement: acknowledgementSchema.optional(),
  registration: z
    .strictObject({
      submitterCode: z.strictObject({ pattern, shape: words }).optional(),
      questions: z.array(question).default([]),
      contactTopics: z.array(words).default([]),
      documents: z.array(words).default([]),
    })
    .prefault({}),
});

export type Schedule = z.output<typeof schedule> & {
  /** Set where the agency has put a schedule of its own in place of the shipped one. */
  setByAgency?: boolean;
};

export type Collection = Omit<z.output<typeof collectionSchema>, "calendar"> & {
  id: string;
  calendar: Schedule[];
  /** Set once the agency has published it in the portal, with the shipped collection that it began as, if any. */
  published?: { basedOn?: string };
};
export type Packaging = Collection["package"];
export type Question = Collection["registration"]["questions"][number];
