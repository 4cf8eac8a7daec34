import { type Spec, validate } from "@clearbatch/validation";
import { proveEdits } from "@clearbatch/validation/authoring";
import { sampleFile } from "@clearbatch/validation/sample";
import { diffSpecs } from "../diff.ts";

const SAMPLE_RECORDS = 25;
const MOST_DOUBTS = 20;

async function sampleDoubts(spec: Spec, variant: string | undefined): Promise<string[]> {
  try {
    const { chunks, options } = sampleFile(spec, { records: SAMPLE_RECORDS, variant });
    const { outcome, toFix } = await validate(spec, chunks, options);
    return outcome === "failed" ? toFix.map(({ text }) => `the guide's sample file would fail: ${text}`) : [];
  } catch (error) {
    return [`the guide could offer no sample file: ${(error as Error).message}`];
  }
}

/**
 * What running a spec on invented records shows to be amiss. A whole proof takes too long for each save, so only the
 * edits that `proven` lacks have their examples run.
 */
export async function findDoubts(spec: Spec, proven: Spec | undefined): Promise<string[]> {
  if (proven && diffSpecs(proven, spec).length === 0) return [];
  const doubts: string[] = [];
  for (const variant of [undefined, ...spec.variants.map(({ id }) => id)])
    doubts.push(...(await sampleDoubts(spec, variant)));
  const known = new Set(proven?.edits.map((edit) => JSON.stringify(edit)));
  const edits = spec.edits.filter((edit) => !known.has(JSON.stringify(edit)));
  doubts.push(...(await proveEdits({ ...spec, edits }, undefined)));
  if (!proven && !spec.rows.some(({ fields }) => fields.some(({ identifies }) => identifies)))
    doubts.push("no field is marked as identifying a person, so none will be masked on screen or hashed in extracts");
  return [...new Set(doubts)].slice(0, MOST_DOUBTS);
}
