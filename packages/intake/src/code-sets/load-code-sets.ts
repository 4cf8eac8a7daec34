import { CodeSetError, type EditionSummary, importCodeSets } from "@clearbatch/codesets";
import type { ByteSource } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const mostMegabytes = 256;

export const codeSetFile = z.object({
  filename: z.string("is needed").min(1).max(255).describe("The publisher's name for the file, which tells its year."),
  set: z.string().optional().describe("The set's id. A CSV needs it."),
  from: z.string().optional().describe("The first day in force, YYYY-MM-DD."),
  to: z.string().optional().describe("The last day in force, YYYY-MM-DD."),
  version: z.string().optional().describe("The edition's name in reports."),
});

async function readWhole(content: ByteSource): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    if (size > mostMegabytes * 2 ** 20)
      throw new IntakeError("invalid-input", `The file is over ${mostMegabytes} MB. Load only the list of codes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Imports a publisher's file or a CSV. `notes` say what was skipped, replaced or assumed. */
export async function loadCodeSets(
  platform: Platform,
  actor: Actor,
  input: unknown,
  content: ByteSource,
): Promise<{ editions: EditionSummary[]; notes: string[] }> {
  requirePermission(actor, "agency:manage");
  const { filename: name, ...options } = parseInput(codeSetFile, input);
  const notes: string[] = [];
  const file = { name, bytes: await readWhole(content) };
  const editions = await importCodeSets(platform.codeSetFolder, file, {
    ...options,
    onNote: (note) => notes.push(note),
  }).catch((error) => {
    throw error instanceof CodeSetError ? new IntakeError("invalid-input", error.message) : error;
  });
  for (const { id, version, source, count, digest } of editions)
    await audit(platform, actor, {
      action: "code-set.loaded",
      subjectId: id,
      details: { version, source, count, digest },
    });
  return { editions, notes };
}
