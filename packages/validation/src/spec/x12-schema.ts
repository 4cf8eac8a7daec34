import { z } from "zod";
import { count, listOf, text, words } from "./scalars.ts";

const character = z.string().length(1);

const loopSchema = z
  .strictObject({
    name: words,
    /** The segment that begins the loop, such as `NM1(85)`. */
    start: words,
    /** What follows it, in order and with counts, such as `N3 N4? REF{0,2}` and `2310A? 2400+`. */
    segments: z.string(),
    loops: z.string(),
    /** Segments that samples start from. */
    sample: listOf(words),
  })
  .partial();

/** What `format.x12` holds. */
export const x12Schema = z
  .strictObject({
    /** What such a file is, for messages. */
    title: words,
    group: text,
    transaction: text,
    /** The values that GS08 and ISA12 may have. Samples use the first. */
    versions: listOf(text),
    interchangeVersions: listOf(text),
    /** Whether ST03 must repeat the version. */
    versionInSet: z.boolean(),
    /** By a piece of GS08, the name of another kind of file. */
    otherKinds: z.record(z.string(), words),
    delimiters: z
      .strictObject({ element: character, repetition: character, component: character, segment: character })
      .partial(),
    /** False discards, unchecked, whatever no field reads. */
    strict: z.boolean(),
    /** Ids of required segments whose absence is a fault even when not strict. */
    essential: z.array(text),
    /** Required loops whose absence is left to the spec's own fields and edits. */
    optional: z.array(text),
    loops: z.record(z.string(), loopSchema),
    /** Names for a choice of loops, such as `person: 2010CA or 2010BA`. */
    places: z.record(z.string(), words),
    /** By segment, how many like elements samples put in one. */
    elementsPerSegment: z.record(z.string(), count),
  })
  .partial();

export type X12Format = z.output<typeof x12Schema>;
