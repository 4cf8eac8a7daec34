import { createReadStream } from "node:fs";
import { counted, formatFileName, type Spec } from "@clearbatch/validation";
import {
  buildRelease,
  exportRecords,
  ReleaseRefused,
  type Session,
  withSession,
  writeAuditFile,
} from "@clearbatch/warehouse";
import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { getSpec } from "../agency/catalogue.ts";
import { periodOf } from "../batches/batch-view.ts";
import type { Extract } from "../generated/client.ts";
import { compareBatches } from "../history/compare-batches.ts";
import { findOwed } from "../history/owed.ts";
import { type BatchSource, findJudged, scratchOf, sourceOf } from "../history/tables.ts";
import { postNotice } from "../notices/post-notice.ts";
import type { Platform } from "../platform/platform.ts";
import { requireRoom } from "../store/require-room.ts";

const mostAttempts = 3;

type Outcome = Pick<Extract, "status" | "notes"> &
  Partial<Pick<Extract, "objectId" | "fileName" | "records" | "dictionary">>;

const refused = (why: string): Outcome => ({ status: "failed", notes: [why] });

async function auditFile(platform: Platform, session: Session, spec: Spec, sources: BatchSource[]): Promise<Outcome> {
  const today = await agencyToday(platform);
  const { text, records, period, added } = await writeAuditFile(session, { spec, sources, today });
  if (records === 0) return { status: "ready", records, notes: ["No claim is in doubt, so there is nothing to send."] };
  return {
    ...{
      status: "ready",
      records,
      fileName: `DIA_${formatFileName(spec, { today, period, submitter: sources[0]?.submitter, test: false })}`,
    },
    objectId: await platform.store.create(text.map((piece) => Buffer.from(piece, "latin1"))),
    notes: [
      "It holds every line of each doubtful claim, as it was sent.",
      ...(spec.collection.package.encryptedReport
        ? [
            "The submitter gets it signed by the agency and encrypted to its own newest key. Unzip it, then decrypt the .gpg file.",
          ]
        : []),
      `To answer, correct the claims that you can, keep all of their lines, remove the columns ${added.join(" and ")}, and bring the counts up to date. Keep the header's period and mode, and send the file under a name of the usual form.`,
    ],
  };
}

async function make(platform: Platform, session: Session, extract: Extract): Promise<Outcome> {
  const { kind, specId, submitterId, releaseId } = extract;
  const batches = await findJudged(platform, { specId, status: "accepted", submitterId: submitterId ?? undefined });
  const sources = batches.map((batch) => sourceOf(platform, session, batch));
  const spec = getSpec(specId);
  if (kind === "audit")
    return sources.length > 0
      ? auditFile(platform, session, spec, sources)
      : refused("This submitter has no accepted claims of this type.");

  const period = periodOf(extract);
  if (!period) throw new Error(`Extract ${extract.id} has no period.`);
  const release = releaseId ? getSpec(releaseId) : undefined;
  const isInPeriod = ({ period: own }: BatchSource): boolean => !own || own.to >= period.from;
  const ends = (source: BatchSource): boolean =>
    isInPeriod(source) && (release !== undefined || (source.period?.to ?? "") <= period.to);
  if (!sources.some(ends)) return refused("No accepted batch has a period that ends within these dates.");
  const link = release?.release?.link;
  const format = extract.fileFormat === "csv" ? "csv" : "parquet";
  const { path, ...built } = release
    ? await buildRelease(session, {
        ...{ spec: release, sources, period, suppress: extract.suppress ?? undefined },
        ...{ today: await agencyToday(platform), codeSets: platform.codeSets() },
        linked: link && getSpec(`${release.collection.id}/${link.of}`),
      })
    : await exportRecords(session, { spec, sources, period, format });
  const extension = release ? (release.format.kind === "fixed" ? "txt" : "csv") : format;
  const fileName = `${(releaseId ?? specId).replace("/", "-")}_${period.from}_${period.to}.${extension}`;
  return { ...built, status: "ready", fileName, objectId: await platform.store.create(createReadStream(path)) };
}

async function attempt(platform: Platform, actor: Actor, extract: Extract): Promise<Outcome> {
  // A batch's comparison says which of its records are left out, so it must come first.
  const unloaded = async (): Promise<{ submitterId: string }[]> => {
    const ids = (await findOwed(platform.db)).filter(({ compared }) => !compared).map(({ id }) => id);
    return platform.db.batch.findMany({
      where: { id: { in: ids }, specId: extract.specId, status: "accepted" },
      select: { submitterId: true },
    });
  };
  for (const { submitterId } of await unloaded()) await compareBatches(platform, actor, submitterId);
  const { length } = await unloaded();
  if (length > 0)
    return refused(
      `${counted(length, "accepted batch", "accepted batches")} could not be loaded yet. Try again, or ask the portal's operator to read its log.`,
    );
  return withSession(scratchOf(platform), (session) => make(platform, session, extract)).catch((error) => {
    if (error instanceof ReleaseRefused) return refused(error.message);
    throw error;
  });
}

/** Makes an extract that has been asked for. A fault on our side is thrown, and leaves it for the sweep to queue again. */
export async function buildExtract(platform: Platform, actor: Actor, id: string): Promise<void> {
  requireSystem(actor);
  const where = { id, status: "queued" } as const;
  if (await platform.db.extract.count({ where: { ...where, attempts: { gt: 0 } } })) await requireRoom(platform);
  const [extract] = await platform.db.extract.updateManyAndReturn({ where, data: { attempts: { increment: 1 } } });
  if (!extract) return;
  const outcome =
    extract.attempts > mostAttempts
      ? refused("The portal could not make this file. The fault is on our side, and the portal's log says more.")
      : await attempt(platform, actor, extract);

  const recorded = await change(platform, actor, async (current) => {
    if ((await current.tx.extract.updateMany({ where, data: outcome })).count === 0) return false;
    await current.audit({
      action: "extract.built",
      subjectId: id,
      details: { status: outcome.status, records: outcome.records ?? 0 },
    });
    if (extract.submitterId && outcome.objectId) {
      await postNotice(platform, current, {
        ...{ submitterId: extract.submitterId, key: `audit file ${id}`, topic: "decision", path: "/audit-files" },
        subject: `Data integrity audit file: ${getSpec(extract.specId).title}`,
        text: "The agency has doubts about some of your claims. Download the audit file, and return those that you can correct before your next due date.",
      });
    }
    return true;
  });
  if (!recorded && outcome.objectId) await platform.store.remove(outcome.objectId);
}
