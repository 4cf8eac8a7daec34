import { form, type Row, staff } from "../row.ts";

export const rows: Row[] = [
  { page: "/staff/queues", allowed: staff },
  { action: "app/staff/queues/actions.ts#reprocessAction", args: () => form(), allowed: staff },
  { api: "GET /api/metrics", allowed: staff },
];
