import type { Change } from "../access/audit.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Platform } from "../platform/platform.ts";
import { addressesOf } from "./recipients.ts";

/** Writes to each organisation's administrators, with a link to one of their own organisation's pages. */
export async function tellAdministrators(
  platform: Platform,
  current: Change,
  organisationIds: string[],
  { page, ...message }: { subject: string; text: string; page: "keys" | "agents" },
): Promise<void> {
  for (const id of organisationIds) {
    const to = await addressesOf(current.tx, id, "organisation:manage");
    await queueEmail(platform, current, { ...message, to, path: `/organizations/${id}/${page}` });
  }
}
