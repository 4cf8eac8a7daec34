import { formatFileName, type Period, type Verdict } from "@clearbatch/validation";
import { endOfMonth, isoDate, parseIsoDate } from "@clearbatch/validation/records";
import type { Change } from "../access/audit.ts";
import { getSpec } from "../agency/catalogue.ts";
import type { Batch } from "../generated/client.ts";
import type { StoredOptions } from "../reports/stored-run.ts";
import { moveBatch } from "./move-batch.ts";

const periodOfMonth = (month: string): Period => ({
  from: `${month}-01`,
  to: isoDate(endOfMonth(parseIsoDate(`${month}-01`))),
});

/**
 * Where months are judged alone, each month that passes in a failed file becomes a batch of its own, with the file's
 * time of receipt. Should an exception let the other months pass, they follow, and the whole file gives way to them.
 */
export async function cutPassingMonths(change: Change, { id }: Batch): Promise<void> {
  const { tx, now } = change;
  const whole = await tx.batch.findUniqueOrThrow({
    where: { id },
    include: { submitter: true, judgement: { include: { run: true } } },
  });
  const { submitterId, senderId, specId, size, receivedAt, replaceReason, status, judgement } = whole;
  const months = (judgement?.verdict as unknown as Verdict | undefined)?.months ?? [];
  if (!judgement || !whole.objectId || months.length < 2 || (whole.parts ?? 1) > 1 || status === "replaced") return;
  const cut = await tx.batch.findMany({ where: { submitterId, cutFromId: id }, select: { periodFrom: true } });
  if (status !== "failed" && cut.length === 0) return;

  const accepted = await tx.batch.findMany({ where: { submitterId, specId, status: "accepted" } });
  // One month cannot take the place of part of a longer batch, and must not count beside it.
  const isInLonger = ({ from, to }: Period): boolean =>
    accepted.some(
      ({ periodFrom: first, periodTo: last }) =>
        first && last && first <= from && to <= last && (first !== from || last !== to),
    );
  const spec = getSpec(judgement.run.spec);
  const { today } = judgement.run.options as unknown as StoredOptions;
  for (const { month } of months.filter(({ outcome }) => outcome === "passed")) {
    const period = periodOfMonth(month);
    if (isInLonger(period) || cut.some(({ periodFrom }) => periodFrom === period.from)) continue;
    const facts = { today, period, submitter: whole.submitter.code };
    const fileName = spec.fileName === undefined ? whole.dataFileName : formatFileName(spec, facts);
    const { id: batchId } = await tx.batch.create({
      data: {
        ...{ submitterId, senderId, specId, size, receivedAt, replaceReason, fileName, dataFileName: fileName },
        ...{ periodFrom: period.from, periodTo: period.to, cutFromId: id, test: false, createdAt: now },
        status: "receiving",
      },
    });
    const note = "This month passed in a file of several months, so it is taken on its own.";
    await moveBatch(change, { batchId, from: {}, to: "queued", note });
  }
  if (status === "failed") return;
  await moveBatch(change, {
    batchId: id,
    from: { status },
    to: "replaced",
    note: "Each month is now a batch of its own.",
  });
}
