import { readFile } from "node:fs/promises";
import type { DatedException } from "@clearbatch/validation";
import { z } from "zod";

const dated = { spec: z.string().includes("@"), from: z.iso.date(), to: z.iso.date() };

const exceptionsFile = z.object({
  format: z.literal(1),
  submitter: z.string(),
  exceptions: z.array(
    z.union([
      z.strictObject({ ...dated, field: z.string(), threshold: z.number().min(0).max(100) }),
      z.strictObject({ ...dated, field: z.string(), code: z.string().min(1) }),
      z.strictObject({ ...dated, rule: z.string() }),
    ]),
  ),
});

/** Reads the portal's download of a submitter's exceptions. */
export async function readExceptions(path: string, submitter?: string): Promise<DatedException[]> {
  const text = await readFile(path, "utf8").catch(() => {
    throw new Error(`There is no readable file ${path}`);
  });
  let file: z.output<typeof exceptionsFile>;
  try {
    file = exceptionsFile.parse(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch {
    throw new Error(
      `${path} is not a list of exceptions that this release can read. Download it again from the portal's Requests page.`,
    );
  }
  if (submitter !== undefined && submitter !== file.submitter) {
    throw new Error(`${path} holds the exceptions of ${file.submitter}, not of ${submitter}.`);
  }
  return file.exceptions;
}
