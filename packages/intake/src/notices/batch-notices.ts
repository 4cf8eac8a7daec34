import { dayInWords, periodInWords } from "@clearbatch/validation";
import type { Change } from "../access/audit.ts";
import { specTitle } from "../agency/catalogue.ts";
import { isSound, type Obstacle, weighAcceptance } from "../batches/acceptance.ts";
import { periodOf } from "../batches/batch-view.ts";
import type { Batch } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import type { Platform } from "../platform/platform.ts";
import { postNotice } from "./post-notice.ts";

// A file's name, a rejection's message and a person's reason stay in the portal, since they could name a patient.

function fileInWords(batch: Batch): string {
  const period = periodOf(batch);
  const part = (batch.parts ?? 1) > 1 && `part ${batch.part} of ${batch.parts}`;
  const what = [batch.specId ? specTitle(batch.specId) : "A file", period && periodInWords(period), part];
  return what.filter(Boolean).join(", ") + (batch.test ? " (test)" : "");
}

const headlines: Partial<Record<BatchStatus, string>> = {
  certified: "Certified",
  accepted: "Accepted",
  held: "Held for review",
  failed: "Failed",
  rejected: "Rejected",
  replaced: "Replaced by a later file",
};

export const obstacleWords: Record<Obstacle, string> = {
  test: "A test file never counts towards a period.",
  repeat: "The same data has already been accepted, so nothing changes and there is nothing to do.",
  within: "An accepted file covers this period and more. To change that data, send its whole period again.",
  parts: "It will count once every part of its delivery has passed.",
  history: "It is being compared with your other files, and will count if they agree.",
  certification: "It will be accepted once it is certified.",
  locked: "Its period is locked, so it cannot be accepted until the agency unlocks it.",
  reason: "It would replace accepted data. Give a reason, and it will be accepted.",
};

export async function noticeReceipt(platform: Platform, change: Change, id: string): Promise<void> {
  const batch = await change.tx.batch.findUniqueOrThrow({ where: { id } });
  await postNotice(platform, change, {
    submitterId: batch.submitterId,
    key: `receipt ${id}`,
    topic: "receipt",
    subject: `Received: ${fileInWords(batch)}`,
    text: `The whole file has arrived. Its reference is ${id}.`,
    path: `/batches/${id}`,
  });
}

/** Tells where a batch has come to rest. As a `decision`, it is staff who put it there. */
export async function noticeOutcome(
  platform: Platform,
  change: Change,
  id: string,
  topic: "outcome" | "decision" = "outcome",
): Promise<void> {
  const { tx } = change;
  const batch = await tx.batch.findUniqueOrThrow({
    where: { id },
    include: {
      submitter: true,
      judgement: { select: { summary: true } },
      events: { orderBy: { id: "desc" }, take: 1 },
    },
  });
  const { submitterId, status } = batch;
  const waits = isSound(status) && status !== "accepted" && (await weighAcceptance(tx, batch)).obstacle;
  // The notice about the whole file has told of the months that passed.
  if (batch.cutFromId && topic === "outcome" && isSound(status) && waits !== "reason" && waits !== "locked") return;
  const isCut = status === "failed" && (await tx.batch.count({ where: { submitterId, cutFromId: id } })) > 0;
  const window = await tx.obligation.findFirst({ where: { submitterId, batchId: id, correctBy: { not: null } } });
  const sentences = [
    topic === "decision" ? "This is the agency's decision. The portal gives its reason." : batch.judgement?.summary,
    status === "rejected" && topic === "outcome" && "The file could not be taken. The portal says why.",
    isCut && "The months that passed are taken on their own. Send only the others again.",
    waits && obstacleWords[waits],
    window?.correctBy && `Correct it by ${dayInWords(window.correctBy)}.`,
  ];
  await postNotice(platform, change, {
    submitterId,
    key: `outcome ${batch.events[0]?.id}`,
    topic,
    subject: `${headlines[status] ?? "Passed"}: ${fileInWords(batch)}`,
    text: sentences.filter(Boolean).join(" "),
    path: `/batches/${id}`,
  });
}
