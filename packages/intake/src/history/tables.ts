import { randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { Counts, Exception } from "@clearbatch/validation";
import { variantOf } from "@clearbatch/validation/records";
import {
  layoutOf,
  type Original,
  type Profile,
  profileOf,
  type Session,
  type Source,
  writeTable,
} from "@clearbatch/warehouse";
import { getSpec } from "../agency/catalogue.ts";
import { forView, periodOf } from "../batches/batch-view.ts";
import { openJudged } from "../checks/open-batch.ts";
import type { BatchTable, Prisma } from "../generated/client.ts";
import { asJson } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import type { StoredOptions } from "../reports/stored-run.ts";

const forTable = { ...forView, judgement: { include: { run: true } }, comparison: true } satisfies Prisma.BatchInclude;

export type JudgedBatch = Prisma.BatchGetPayload<{ include: typeof forTable }> & { judgement: object };

/** A batch as the warehouse sees it. Its table is loaded when it is first needed. */
export type BatchSource = Source & { batch: JudgedBatch; original: Original; profile(): Promise<Profile> };

export const scratchOf = ({ settings }: Platform): string => join(settings.dataFolder, "scratch");

/** Production batches with a verdict, in their order of receipt. */
export async function findJudged({ db }: Platform, where: Prisma.BatchWhereInput): Promise<JudgedBatch[]> {
  const batches = await db.batch.findMany({
    where: { ...where, test: false, judgementId: { not: null } },
    include: forTable,
    orderBy: [{ receivedAt: "asc" }, { id: "asc" }],
  });
  return batches.filter((batch): batch is JudgedBatch => Boolean(batch.judgement?.run));
}

/** It is an object of the store, and not derived from a master key, so that hashes outlast a change of those. */
async function hashKey({ db, store }: Platform): Promise<Buffer> {
  if ((await db.hashKey.count()) === 0) {
    const objectId = await store.create([randomBytes(32)]);
    const { count } = await db.hashKey.createMany({ data: { id: 1, objectId }, skipDuplicates: true });
    if (count === 0) await store.remove(objectId);
  }
  return buffer(await store.open((await db.hashKey.findFirstOrThrow()).objectId));
}

/** A table appears whole or not at all, and loading it twice leaves one. */
async function loadTable(platform: Platform, session: Session, source: BatchSource): Promise<BatchTable> {
  const { db, store } = platform;
  const { id: batchId, spec, batch, original } = source;
  const basis = `${batch.judgement.runId} ${layoutOf(spec)}`;
  const stored = await db.batchTable.findUnique({ where: { batchId } });
  if (stored && (stored.basis === basis || !batch.objectId)) return stored;

  const path = await writeTable(session, {
    ...original,
    content: await original.open(),
    hashKey: await hashKey(platform),
  });
  const profile = asJson(await profileOf(session, { ...source, leftOut: [], open: async () => path }));
  const data = { batchId, basis, profile, objectId: await store.create(createReadStream(path)) };
  const { count } = stored
    ? await db.batchTable.updateMany({ where: { batchId, objectId: stored.objectId }, data })
    : await db.batchTable.createMany({ data, skipDuplicates: true });
  const unneeded = count === 0 ? data.objectId : stored?.objectId;
  if (unneeded) await store.remove(unneeded);
  return db.batchTable.findUniqueOrThrow({ where: { batchId } });
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export function sourceOf(platform: Platform, session: Session, batch: JudgedBatch): BatchSource {
  const { run, exceptions } = batch.judgement;
  const spec = variantOf(getSpec(run.spec), (run.counts as unknown as Counts).variant);
  const options = {
    ...(run.options as unknown as StoredOptions),
    exceptions: exceptions as Exception[],
    codeSets: platform.codeSets(),
  };
  const table = once(() => loadTable(platform, session, source));
  const source: BatchSource = {
    ...{ id: batch.id, batch, spec, submitter: batch.submitter.code, fileName: batch.dataFileName },
    ...{ period: periodOf(batch), parts: batch.parts ?? 1, records: run.records },
    leftOut: batch.comparison?.runId === run.id ? batch.comparison.leftOut : [],
    original: {
      spec,
      options,
      async open() {
        // Keys are judged as they stood at the first reading.
        const first = await platform.db.run.findFirstOrThrow({
          where: { batchId: batch.id },
          orderBy: { startedAt: "asc" },
        });
        return (await openJudged(platform, batch, spec.collection.package, first.startedAt)).content;
      },
    },
    profile: async () => (await table()).profile as unknown as Profile,
    open: once(async () => {
      const path = session.path("parquet");
      await pipeline(await platform.store.open((await table()).objectId), createWriteStream(path, { mode: 0o600 }));
      return path;
    }),
  };
  return source;
}
