import * as intake from "@clearbatch/intake";
import { everyone, form, once, type Row, readers, senders, signedIn, staff } from "../row.ts";
import type { World } from "../world.ts";

const obligation = once(
  async ({ platform, owner }) => (await intake.listObligations(platform, owner.actor)).obligations[0]!.id,
);

const request = once(async (world) => {
  const asked = { obligationIds: [await obligation(world)], dueOn: "2199-01-01", reason: "A test." };
  return (await intake.requestExtension(world.platform, world.owner.actor, asked)).id;
});

// Each is refused for its date or its state, but only after access has been checked.
const relief = async (world: World) =>
  form({ obligationIds: await obligation(world), reason: "A test.", dueOn: "2000-01-01", to: "2000-01-01" });

export const rows: Row[] = [
  ...["/home", "/calendar", "/notices", "/requests"].map((page): Row => ({ page, allowed: signedIn })),
  ...["/staff", "/staff/report", "/staff/locks", "/staff/announcements"].map((page): Row => ({ page, allowed: staff })),
  { page: "/requests/new", url: ({ batchId }) => `/requests/new?batch=${batchId}`, allowed: senders },
  { page: "/requests/[id]", url: async (world) => `/requests/${await request(world)}`, allowed: readers },
  { page: "/obligations/[id]", url: async (world) => `/obligations/${await obligation(world)}`, allowed: readers },
  {
    page: "/submitters/[id]/compliance",
    url: ({ submitterId }) => `/submitters/${submitterId}/compliance`,
    allowed: readers,
  },

  {
    action: "app/requests/actions.ts#requestExceptionAction",
    args: ({ batchId }) => [{ batchId }, ...form()],
    allowed: senders,
  },
  {
    action: "app/requests/actions.ts#answerAction",
    args: async (world) => [await request(world), ...form()],
    allowed: [...senders, ...staff],
  },
  ...["extensionAction", "exemptionAction", "noDataAction"].map(
    (name): Row => ({ action: `app/obligations/[id]/actions.ts#${name}`, args: relief, allowed: senders }),
  ),
  {
    action: "app/obligations/[id]/actions.ts#lateNoticeAction",
    args: async (world) => [await obligation(world), 1, ...form()],
    allowed: staff,
  },
  {
    action: "app/batches/[id]/acceptance-actions.ts#replacementAction",
    args: ({ batchId }) => [batchId, ...form({ reason: "A test." })],
    allowed: senders,
  },
  {
    action: "app/batches/[id]/acceptance-actions.ts#reviewAction",
    args: ({ batchId }) => [batchId, ...form()],
    allowed: staff,
  },
  {
    action: "app/submitters/[id]/compliance/actions.ts#startAction",
    args: ({ submitterId }) => [submitterId, ...form()],
    allowed: staff,
  },
  { action: "app/staff/locks/actions.ts#lockAction", args: () => form(), allowed: staff },
  {
    action: "app/staff/locks/actions.ts#unlockAction",
    async args({ platform }) {
      const lock = { collectionId: "ar-apcd", from: "1995-01-01", to: "1995-12-31", reason: "A test." };
      await intake.lockPeriod(platform, intake.systemActor, lock);
      return form({
        id: (await intake.listLocks(platform, intake.systemActor)).find(({ from }) => from === lock.from)!.id,
      });
    },
    allowed: staff,
  },
  { action: "app/staff/announcements/actions.ts#postAction", args: () => form(), allowed: staff },
  { action: "app/staff/announcements/actions.ts#removeAction", args: () => form(), allowed: staff },

  {
    api: "GET /api/v1/submitters/{id}/exceptions.json",
    url: ({ submitterId }) => `/api/v1/submitters/${submitterId}/exceptions.json`,
    allowed: readers,
  },
  { api: "GET /api/v1/compliance.xlsx", url: () => "/api/v1/compliance.xlsx?collection=ar-apcd", allowed: staff },
  {
    api: "GET /api/v1/calendars/{id}.ics",
    url: ({ platform, owner }) => new URL(intake.calendarFeedUrl(platform, owner.actor)!).pathname,
    allowed: everyone,
  },
  {
    api: "GET /api/v1/calendars/{id}.ics",
    url: ({ owner }) => `/api/v1/calendars/${owner.id}_${"0".repeat(64)}.ics`,
    allowed: [],
  },
];
