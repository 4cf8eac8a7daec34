import { defaultTrendLimits, type TrendLimits } from "@clearbatch/warehouse";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getCollection } from "../agency/catalogue.ts";
import { listActiveCollections } from "../agency/list-active-collections.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

function whole(least: number, most: number): z.ZodType<number, string | number> {
  const message = `Enter a whole number from ${least} to ${most.toLocaleString("en-US")}.`;
  const digits = z.union([z.number(), z.string().trim().regex(/^\d+$/, message)], message);
  return digits.transform(Number).pipe(z.int(message).min(least, message).max(most, message));
}

const limits = z.object({
  collectionId: z.string(),
  volume: whole(1, 1000),
  amount: whole(1, 1000),
  mix: whole(1, 100),
  leastRecords: whole(0, 1_000_000),
});

export async function trendLimitsOf({ db }: Platform, collectionId: string): Promise<TrendLimits> {
  return (
    (await db.trendLimit.findUnique({ where: { collectionId }, omit: { collectionId: true } })) ?? defaultTrendLimits
  );
}

export async function listTrendLimits(
  platform: Platform,
  actor: Actor,
): Promise<{ id: string; title: string; limits: TrendLimits }[]> {
  requirePermission(actor, "batches:review");
  const collections = await listActiveCollections(platform);
  return Promise.all(
    collections.map(async ({ id, title }) => ({ id, title, limits: await trendLimitsOf(platform, id) })),
  );
}

/** The limits hold for batches that are compared from now on. */
export async function setTrendLimits(platform: Platform, actor: Actor, input: z.input<typeof limits>): Promise<void> {
  requirePermission(actor, "batches:review");
  const { collectionId, ...details } = parseInput(limits, input);
  getCollection(collectionId);
  await change(platform, actor, async ({ tx, audit }) => {
    await tx.trendLimit.upsert({ where: { collectionId }, create: { collectionId, ...details }, update: details });
    await audit({ action: "trend-limits.set", subjectId: collectionId, details });
  });
}
