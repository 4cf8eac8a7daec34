import { reportHtml } from "@clearbatch/reports";
import { downloadAcknowledgement } from "../acknowledgements/download-acknowledgement.ts";
import { findSummary, getCollection } from "../agency/catalogue.ts";
import { type BatchView, forView, viewOf } from "../batches/batch-view.ts";
import { hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { getReport } from "../reports/get-report.ts";
import { requireLiveKey, type SftpUser } from "./sign-in-by-key.ts";

/** Made when it is read, so no report ever rests in the clear. */
export interface OutboxFile {
  name: string;
  changedAt: Date;
  read(): Promise<string>;
}

const keptDays = 90;

/** The end of an id tells apart files that were sent under one name. */
const nameFor = (fileName: string, id: string, ending: string): string =>
  `${fileName.slice(0, 200)}.${id.slice(-8)}.${ending}`;

function filesOf(
  platform: Platform,
  user: SftpUser,
  batch: BatchView,
  isAnswered: boolean,
  judgedAt?: Date,
): OutboxFile[] {
  const { id, fileName, size, receivedAt, createdAt, rejection, result } = batch;
  const file = (ending: string, read: OutboxFile["read"], changedAt = receivedAt ?? createdAt): OutboxFile => ({
    name: nameFor(fileName, id, ending),
    changedAt,
    read,
  });
  const note = (...lines: string[]): OutboxFile["read"] => {
    const all = [`Batch: ${id}`, `File: ${fileName}`, ...lines, `Page: ${platform.settings.url}/batches/${id}`];
    return async () => `${all.join("\n")}\n`;
  };
  const report = (): ReturnType<typeof getReport> => getReport(platform, user, id);
  const answer = (kind: "999" | "txt"): OutboxFile["read"] => {
    return async () => (await downloadAcknowledgement(platform, user, { batchId: id, kind })).text;
  };
  // A file of which nothing could be read has nothing to acknowledge.
  const read = isAnswered && result?.records ? result : undefined;
  return [
    read && findSummary(read.spec)?.format === "x12" ? file("ack.999", answer("999")) : undefined,
    read && getCollection(batch.collection.id).acknowledgement ? file("ack.txt", answer("txt")) : undefined,
    receivedAt && file("received.txt", note(`Bytes: ${size}`, `Received: ${receivedAt.toISOString()}`)),
    rejection && file("rejected.txt", note(`Code: ${rejection.code}`, `Reason: ${rejection.message}`)),
    result && file(`${result.outcome}.json`, async () => `${JSON.stringify(await report(), null, 2)}\n`, judgedAt),
    result && file(`${result.outcome}.html`, async () => reportHtml(await report()), judgedAt),
  ].filter((each) => each !== undefined);
}

/** An acknowledgement and an outcome for each of the submitter's recent batches, however it was sent. */
export async function listOutboxFiles(platform: Platform, user: SftpUser): Promise<OutboxFile[]> {
  const { db, clock } = platform;
  await requireLiveKey(platform, user);
  const submitterId = user.submitter.id;
  const since = new Date(clock.now().getTime() - hours(keptDays * 24));
  const batches = await db.batch.findMany({
    where: { submitterId, createdAt: { gt: since } },
    include: { ...forView, worksheet: { select: { batchId: true } }, events: { orderBy: { id: "desc" }, take: 1 } },
    orderBy: { createdAt: "asc" },
  });
  const refused = await db.inboxFile.findMany({ where: { submitterId, refusal: { not: null } } });
  return [
    ...batches.flatMap((batch) =>
      filesOf(platform, user, viewOf(batch), batch.worksheet !== null && batch.objectId !== null, batch.events[0]?.at),
    ),
    ...refused.map(({ id, path, changedAt, refusal }) => ({
      name: nameFor(path.split("/").at(-1) ?? "", id, "rejected.txt"),
      changedAt,
      read: async () => `File: ${path}\nReason: ${refusal}\n`,
    })),
  ];
}
