import { dayIn } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";

export const agencyTimeZone = async (tx: Transaction): Promise<string> => (await tx.agency.findFirstOrThrow()).timeZone;

/** Today's date in the agency's time zone. Open to anyone. */
export const agencyToday = async ({ db, clock }: Platform): Promise<string> =>
  dayIn(await agencyTimeZone(db), clock.now());
