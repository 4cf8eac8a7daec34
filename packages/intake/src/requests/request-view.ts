import { type Actor, within } from "../access/actor.ts";
import type { Permission } from "../access/roles.ts";
import type { Prisma } from "../generated/client.ts";
import type { RequestKind } from "../generated/enums.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import type { Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import { isId } from "../platform/inputs.ts";
import { awaitingSubmitter, type LineView, lineView } from "./line-view.ts";

export interface RequestView {
  id: string;
  number: number;
  kind: RequestKind;
  submitter: SubmitterName;
  /** Both can be true, for different lines. */
  awaitsAgency: boolean;
  awaitsSubmitter: boolean;
  lines: LineView[];
  createdAt: Date;
  updatedAt: Date;
}

export const withLines = { submitter: forName, lines: { orderBy: { place: "asc" } } } satisfies Prisma.RequestInclude;

export type RequestRow = Prisma.RequestGetPayload<{ include: typeof withLines }>;

export function requestView(row: RequestRow, today: string): RequestView {
  const { id, number, kind, createdAt, updatedAt, lines } = row;
  return {
    ...{ id, number, kind, createdAt, updatedAt },
    submitter: nameOf(row.submitter),
    awaitsAgency: lines.some(({ status }) => status === "asked"),
    awaitsSubmitter: lines.some(({ status }) => awaitingSubmitter.includes(status)),
    lines: lines.map((line) => lineView(line, today)),
  };
}

/** A request on which the actor holds the permission. Another's is reported exactly as a missing one is. */
export async function requireRequest(
  tx: Transaction,
  actor: Actor,
  permission: Permission,
  id: string,
): Promise<RequestRow> {
  const row =
    isId(id) &&
    (await tx.request.findFirst({ where: { id, submitter: within(actor, permission) }, include: withLines }));
  if (!row) throw new IntakeError("not-found", "There is no such request, or you have no access to it.");
  return row;
}
