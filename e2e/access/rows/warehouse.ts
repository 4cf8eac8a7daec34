import { systemActor } from "@clearbatch/intake";
import { form, once, type Row, readers, senders, signedIn, staff } from "../row.ts";
import type { World } from "../world.ts";

async function ready({ platform }: World, kind: "records" | "audit", submitterId?: string) {
  const made = { objectId: await platform.store.create([Buffer.from("x")]), fileName: "x.csv", dictionary: "x" };
  const asked = { kind, submitterId, specId: "ar-apcd/medical", author: systemActor.name, createdAt: new Date() };
  return `/api/v1/extracts/${(await platform.db.extract.create({ data: { ...asked, ...made, status: "ready" } })).id}`;
}

const extract = once((world) => ready(world, "records"));
const auditFile = once((world) => ready(world, "audit", world.submitterId));

export const rows: Row[] = [
  { page: "/staff/extracts", allowed: staff },
  { page: "/staff/trends", allowed: staff },
  { page: "/audit-files", allowed: signedIn },
  { action: "app/staff/extracts/actions.ts#extractAction", args: () => form(), allowed: staff },
  { action: "app/staff/extracts/actions.ts#auditFileAction", args: () => form(), allowed: staff },
  { action: "app/staff/trends/actions.ts#trendLimitsAction", args: () => ["ar-apcd", ...form()], allowed: staff },
  {
    action: "app/batches/[id]/comparison-actions.ts#explainAction",
    args: ({ batchId }) => [batchId, ...form()],
    allowed: senders,
  },
  { api: "GET /api/v1/extracts/{id}/data", url: async (world) => `${await auditFile(world)}/data`, allowed: readers },
  {
    api: "GET /api/v1/extracts/{id}/dictionary",
    url: async (world) => `${await extract(world)}/dictionary`,
    allowed: staff,
  },
];
