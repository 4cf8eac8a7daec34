import { z } from "zod";
import { type Actor, can, requirePermission, within } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { getCollection } from "../agency/catalogue.ts";
import type { Announcement, Prisma } from "../generated/client.ts";
import { calendarDay, reference, requiredProse } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const newAnnouncement = z.object({
  collectionId: reference.optional(),
  title: reference.trim().min(1, "Give it a title."),
  text: requiredProse("Write the announcement."),
  until: calendarDay,
});

/** Shows a message on the home page of one collection's submitters, or of all, until a day. */
export async function postAnnouncement(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newAnnouncement>,
): Promise<void> {
  requirePermission(actor, "compliance:manage");
  const { collectionId, ...announcement } = parseInput(newAnnouncement, input);
  if (announcement.until < (await agencyToday(platform)))
    throw invalidFields({ until: "Choose today or a later day." });
  const data = {
    ...announcement,
    collectionId: collectionId ? getCollection(collectionId).id : null,
    authorName: actor.name,
  };
  await change(platform, actor, async ({ tx, now, audit }) => {
    const { id, title } = await tx.announcement.create({ data: { ...data, createdAt: now } });
    await audit({ action: "announcement.posted", subjectId: id, details: { title } });
  });
}

export async function removeAnnouncement(platform: Platform, actor: Actor, id: string): Promise<void> {
  requirePermission(actor, "compliance:manage");
  await change(platform, actor, async ({ tx, audit }) => {
    const { count } = await tx.announcement.deleteMany({ where: { id: parseInput(reference, id) } });
    if (count > 0) await audit({ action: "announcement.removed", subjectId: id });
  });
}

/** Those now showing for the actor's collections, newest first. Staff see them all. */
export async function listAnnouncements(platform: Platform, actor: Actor): Promise<Announcement[]> {
  const where: Prisma.AnnouncementWhereInput = { until: { gte: await agencyToday(platform) } };
  if (!can(actor, "batches:read")) {
    const own = await platform.db.submitter.findMany({
      where: within(actor, "batches:read"),
      select: { collectionId: true },
    });
    if (own.length === 0) return [];
    where.OR = [{ collectionId: null }, { collectionId: { in: own.map(({ collectionId }) => collectionId) } }];
  }
  return platform.db.announcement.findMany({ where, orderBy: { createdAt: "desc" } });
}
