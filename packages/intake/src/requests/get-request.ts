import type { Actor } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { aliveRequest } from "../exceptions/granted.ts";
import type { RequestMessage } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import { type RequestView, requestView, requireRequest } from "./request-view.ts";

export interface RequestDetails extends RequestView {
  reason: string;
  plan?: string;
  batchId?: string;
  renewsId?: string;
  renewalId?: string;
  thread: Pick<RequestMessage, "at" | "authorName" | "fromAgency" | "text" | "changes">[];
}

export async function getRequest(platform: Platform, actor: Actor, id: string): Promise<RequestDetails> {
  const { db } = platform;
  const request = await requireRequest(db, actor, "batches:read", id);
  const renewal = await db.request.findFirst({
    where: { renewsId: id, ...aliveRequest },
  });
  return {
    ...requestView(request, await agencyToday(platform)),
    reason: request.reason,
    plan: request.plan ?? undefined,
    batchId: request.batchId ?? undefined,
    renewsId: request.renewsId ?? undefined,
    renewalId: renewal?.id,
    thread: await db.requestMessage.findMany({
      where: { requestId: id },
      orderBy: { id: "asc" },
      omit: { id: true, requestId: true },
    }),
  };
}
