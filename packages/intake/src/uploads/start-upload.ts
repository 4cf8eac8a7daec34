import { formFault } from "@clearbatch/envelope";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { declaredColumns } from "../batches/declared-columns.ts";
import { type Rejection, rejectBatch } from "../batches/move-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import { prose } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import type { Limits } from "../platform/scale-settings.ts";
import { dataNameOf } from "./file-names.ts";
import { finishUpload } from "./finish-upload.ts";
import { type Identified, identifyFile } from "./identify-file.ts";
import { listDestinations } from "./list-destinations.ts";

const label = z
  .string()
  .min(1)
  .max(255)
  .regex(/^\P{Cc}*$/u, "has a control character");
const day = z.iso.date("write a real date as YYYY-MM-DD");

const newUpload = z.object({
  fileName: label.regex(/^[^/\\]*$/, "give the name alone, without a folder"),
  size: z.int().min(0),
  spec: label.optional(),
  period: z
    .object({ from: day, to: day })
    .refine(({ from, to }) => from <= to, "ends before it starts")
    .optional(),
  submitter: label.optional(),
  test: z.boolean().default(false),
  resumeKey: label.optional(),
  /** Why this file replaces accepted data. It can also be given once the file has passed. */
  reason: prose.optional(),
});

export type NewUpload = z.input<typeof newUpload>;

/** What can be refused from the name and size alone, so that no one waits for a doomed upload. */
function earlyRejection(file: Identified, { fileName, size }: NewUpload, limits: Limits): Rejection | undefined {
  if ("misnamed" in file) return { code: "wrong-name", message: file.misnamed };
  const { collection, requirePgp } = file.destination;
  // What the agency wants encrypted should not travel in the clear only to be refused.
  const wrongForm = requirePgp && formFault(fileName, collection.package);
  if (wrongForm) return wrongForm;
  const guideCap = (limits.guideSizeCaps && collection.package.maxMegabytes) || Number.POSITIVE_INFINITY;
  const maxMegabytes = Math.min(guideCap, limits.uploadBytes / 2 ** 20);
  if (size <= maxMegabytes * 2 ** 20) return undefined;
  return {
    code: "too-large",
    message: `This collection takes at most ${maxMegabytes} MB in one upload, and the file is larger. Send the data in several parts, or ask the agency for another way.`,
  };
}

/**
 * Opens a batch for a file that is about to be sent, or finds the unfinished one with the same `resumeKey`.
 * A file that cannot be taken still becomes a batch, rejected at once; the error names it.
 */
export async function startUpload(platform: Platform, actor: Actor, input: NewUpload): Promise<{ batchId: string }> {
  const upload = parseInput(newUpload, input);
  const { fileName, size, resumeKey } = upload;
  // Access is checked here: only submitters for which the actor may send are considered.
  const file = identifyFile(await listDestinations(platform, actor), upload);
  const { id: submitterId, organisationId } = file.destination.submitter;

  const spec = "spec" in file ? file.spec : undefined;
  const declared = declaredColumns("declared" in file ? file.declared : {}, upload);
  const facts = { submitterId, fileName, size, resumeKey, specId: spec?.id, ...declared };
  const unfinished = resumeKey && (await platform.db.batch.findFirst({ where: { ...facts, status: "receiving" } }));
  if (unfinished) return { batchId: unfinished.id };

  const { limits } = platform.settings;
  if ((await platform.db.batch.count({ where: { submitterId, status: "receiving" } })) >= limits.openUploads) {
    throw new IntakeError(
      "conflict",
      `You have reached the limit of ${limits.openUploads} unfinished uploads. Finish or discard one, then send this file again.`,
    );
  }
  const rejection = earlyRejection(file, upload, limits);
  const objectId = rejection ? undefined : await platform.store.create();
  const batchId = await change(platform, actor, async (current) => {
    const { id } = await current.tx.batch.create({
      data: {
        ...facts,
        objectId,
        replaceReason: upload.reason || undefined,
        pgpRequired: file.destination.requirePgp,
        dataFileName: spec ? dataNameOf(fileName, spec) : fileName,
        senderId: actor.personId,
        status: "receiving",
        createdAt: current.now,
        events: { create: { at: current.now, status: "receiving" } },
      },
    });
    await current.audit({ action: "batch.started", organisationId, subjectId: id });
    if (rejection) await rejectBatch(current, id, { status: "receiving" }, rejection);
    return id;
  });
  if (rejection) throw new IntakeError("file-rejected", rejection.message, { batch: batchId });
  if (size === 0) await finishUpload(platform, actor, { id: batchId, size: 0n });
  return { batchId };
}
