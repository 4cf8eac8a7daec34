import type { Period } from "@clearbatch/validation";
import { agencyTimeZone } from "../agency/agency-day.ts";
import { getCollection, getSpec } from "../agency/catalogue.ts";
import { versionsSharingExceptions } from "../agency/published.ts";
import type { Obligation, Prisma, RequestLine } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { dayIn, latest } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { assess, type Sent } from "./assess.ts";

const forCalendar = {
  judgement: { select: { outcome: true, run: { select: { records: true } } } },
  events: { where: { status: "failed" }, orderBy: { id: "asc" }, take: 1 },
} satisfies Prisma.BatchInclude;

type Row = Prisma.BatchGetPayload<{ include: typeof forCalendar }>;

const pending: BatchStatus[] = ["queued", "verifying", "validating", "stalled"];

function verdictOf({ status, acceptedAt, judgement }: Row): Sent["verdict"] {
  if (pending.includes(status)) return "pending";
  if (status === "replaced") return acceptedAt || judgement?.outcome === "passed" ? "passed" : "failed";
  return status === "rejected" || status === "failed" || status === "held" ? status : "passed";
}

function sentFrom(batch: Row, timeZone: string): Sent {
  const day = (moment?: Date | null): string | undefined => (moment ? dayIn(timeZone, moment) : undefined);
  return {
    id: batch.id,
    period: { from: batch.periodFrom ?? "", to: batch.periodTo ?? "" },
    part: batch.part ?? 1,
    parts: batch.parts ?? 1,
    records: batch.judgement?.run.records ?? 0,
    receivedOn: dayIn(timeZone, batch.receivedAt ?? batch.createdAt),
    verdict: verdictOf(batch),
    replaced: batch.status === "replaced",
    failedOn: day(batch.events[0]?.at),
    acceptedOn: day(batch.acceptedAt),
  };
}

function releases(line: RequestLine, { specId, periodFrom, periodTo, standardDueOn }: Obligation): boolean {
  if (line.kind === "extension" || line.specId !== specId || periodTo < line.from || periodTo > line.to) return false;
  const period = { from: periodFrom, to: periodTo };
  const { version } = getSpec(specId, { period, today: standardDueOn });
  return !line.version || versionsSharingExceptions(specId, line.version).includes(version);
}

const postpones = (line: RequestLine, { specId, periodTo, name }: Obligation): boolean =>
  line.kind === "extension" && line.specId === specId && line.to === periodTo && line.subject === name;

/** Works out again where a submitter's obligations stand. The caller has taken its turn at the submitter. */
export async function refreshObligations(
  tx: Transaction,
  { submitterId, specId, period }: { submitterId: string; specId?: string; period?: Period },
): Promise<void> {
  const touching = { submitterId, specId, periodFrom: { lte: period?.to }, periodTo: { gte: period?.from } };
  const obligations = await tx.obligation.findMany({ where: touching, orderBy: { periodFrom: "asc" } });
  const [first] = obligations;
  if (!first) return;
  const last = latest(first.periodTo, ...obligations.map(({ periodTo }) => periodTo));
  const batches = await tx.batch.findMany({
    where: {
      ...touching,
      periodFrom: { lte: last },
      periodTo: { gte: first.periodFrom },
      test: false,
      receivedAt: { not: null },
    },
    include: forCalendar,
    orderBy: [{ receivedAt: "asc" }, { id: "asc" }],
  });
  const granted = await tx.requestLine.findMany({
    where: {
      request: { submitterId },
      specId,
      status: "approved",
      kind: { in: ["extension", "exemption", "fileType"] },
    },
  });
  const timeZone = await agencyTimeZone(tx);
  const { correctionDays } = getCollection(first.collectionId).workflow;

  for (const obligation of obligations) {
    const { id, periodFrom: from, periodTo: to, standardDueOn } = obligation;
    const extensions = granted.filter((line) => postpones(line, obligation));
    const dueOn = latest(standardDueOn, ...extensions.flatMap((line) => line.dueOn ?? []));
    const sent = batches
      .filter(
        (batch) =>
          batch.specId === obligation.specId && (batch.periodFrom ?? "") <= to && (batch.periodTo ?? "") >= from,
      )
      .map((batch) => sentFrom(batch, timeZone));
    const exempt = granted.some((line) => releases(line, obligation));
    const now = { dueOn, ...assess({ ...obligation, period: { from, to }, dueOn, exempt, correctionDays }, sent) };
    if (Object.entries(now).every(([column, value]) => obligation[column as keyof Obligation] === value)) continue;
    const reminded = now.deadline === obligation.deadline ? undefined : 0;
    await tx.obligation.update({ where: { id }, data: { ...now, reminded } });
  }
}
