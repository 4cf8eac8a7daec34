import { Readable } from "node:stream";
import type { Period } from "@clearbatch/validation";
import { type Actor, can, requirePermission, within } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { getCollection, getSpec, listSpecs } from "../agency/catalogue.ts";
import { periodOf } from "../batches/batch-view.ts";
import type { Prisma } from "../generated/client.ts";
import type { ExtractKind, ExtractStatus } from "../generated/enums.ts";
import { packForSubmitter } from "../keys/pack-for-submitter.ts";
import { forName } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { isId } from "../platform/inputs.ts";
import type { Platform } from "../platform/platform.ts";

export interface ExtractView {
  id: string;
  kind: ExtractKind;
  status: ExtractStatus;
  title: string;
  /** The accepted data that it is made from, in words. */
  source: string;
  period?: Period;
  author: string;
  createdAt: Date;
  records?: number;
  fileName?: string;
  hasDictionary: boolean;
  notes: string[];
}

export interface ExtractChoices {
  /** The file types that have accepted data, each with the days that it spans. */
  sources: { id: string; title: string; isHospital: boolean; period?: Period }[];
  releases: { id: string; title: string; suppress: [id: string, label: string][] }[];
  audits: { specId: string; submitterId: string; title: string }[];
}

const mostListed = 100;

function fullTitle(specId: string): string {
  const { collection, title } = getSpec(specId);
  return `${collection.title}: ${title}`;
}

export async function listExtractChoices({ db }: Platform, actor: Actor): Promise<ExtractChoices> {
  requirePermission(actor, "data:export");
  const where = { status: "accepted" } as const;
  const types = await db.batch.groupBy({
    by: "specId",
    where,
    _min: { periodFrom: true },
    _max: { periodTo: true },
    orderBy: { specId: "asc" },
  });
  const accepted = types.flatMap(({ specId, ...days }) => (specId ? [{ specId, ...days }] : []));
  const audited = accepted.map(({ specId }) => specId).filter((id) => getSpec(id).versioning?.audit);
  const claims = await db.batch.findMany({
    where: { ...where, specId: { in: audited } },
    distinct: ["submitterId", "specId"],
    select: { specId: true, submitter: forName },
  });
  const released = listSpecs().filter(({ collection }) => getCollection(collection).kind === "release");
  return {
    sources: accepted.map(({ specId, _min, _max }) => ({
      ...{ id: specId, title: fullTitle(specId), period: periodOf({ ..._min, ..._max }) },
      isHospital: getSpec(specId).collection.kind === "hospital",
    })),
    releases: [...new Set(released.map(({ id }) => id))].flatMap((id) => {
      const { release } = getSpec(id);
      return release ? [{ id, title: fullTitle(id), suppress: Object.entries(release.suppress ?? {}) }] : [];
    }),
    audits: claims
      .flatMap(({ specId, submitter: { id, code, organisation } }) =>
        specId ? { specId, submitterId: id, title: `${organisation.name} (${code}): ${getSpec(specId).title}` } : [],
      )
      .sort((a, b) => a.title.localeCompare(b.title)),
  };
}

/** Staff see every extract. A submitter sees the audit files that were made for it. */
const visibleTo = (actor: Actor): Prisma.ExtractWhereInput =>
  can(actor, "data:export")
    ? {}
    : { kind: "audit", objectId: { not: null }, submitter: within(actor, "findings:read") };

/** Newest first. */
export async function listExtracts({ db }: Platform, actor: Actor): Promise<ExtractView[]> {
  const extracts = await db.extract.findMany({
    where: visibleTo(actor),
    include: { submitter: forName },
    omit: { dictionary: true },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: mostListed,
  });
  return extracts.map(({ id, kind, status, author, createdAt, notes, submitter, releaseId, ...rest }) => ({
    ...{ id, kind, status, author, createdAt, notes, source: fullTitle(rest.specId), period: periodOf(rest) },
    title: releaseId
      ? fullTitle(releaseId)
      : submitter
        ? `Audit file for ${submitter.organisation.name} (${submitter.code})`
        : `Accepted records as ${rest.fileFormat === "csv" ? "CSV" : "Parquet"}`,
    ...{ records: rest.records ?? undefined, fileName: rest.fileName ?? undefined },
    hasDictionary: status === "ready" && kind !== "audit",
  }));
}

/**
 * Each download of the data is audited. The dictionary holds none. Where a collection encrypts its reports, a submitter
 * gets its audit file in the wrapping of its own files, with the keys reversed.
 */
export async function downloadExtract(
  platform: Platform,
  actor: Actor,
  { id, part }: { id: string; part: "data" | "dictionary" },
): Promise<{ fileName: string; content: AsyncIterable<Uint8Array> }> {
  const extract = isId(id)
    ? await platform.db.extract.findFirst({ where: { id, ...visibleTo(actor) }, include: { submitter: true } })
    : null;
  const { objectId, fileName, dictionary, submitter } = extract ?? {};
  if (!objectId || !fileName || (part === "dictionary" && !dictionary))
    throw new IntakeError("not-found", "There is no such file, or you have no access to it.");
  if (part === "dictionary")
    return {
      fileName: fileName.replace(/\.\w+$/, ".dictionary.csv"),
      content: Readable.from([Buffer.from(dictionary ?? "")]),
    };
  const file = { fileName, content: await platform.store.open(objectId) };
  const packaging = submitter && getCollection(submitter.collectionId).package;
  const packed =
    submitter && packaging?.encryptedReport && !can(actor, "data:export")
      ? await packForSubmitter(platform, submitter.organisationId, { ...file, packaging })
      : undefined;
  await audit(platform, actor, {
    action: "extract.downloaded",
    organisationId: submitter?.organisationId,
    subjectId: id,
  });
  return packed ? { fileName: packed.name, content: packed.content } : file;
}
