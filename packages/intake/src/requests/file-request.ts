import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { specTitle } from "../agency/catalogue.ts";
import type { Prisma, Request, RequestLine } from "../generated/client.ts";
import { type SubmitterName, takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { termsOf, undecided } from "./line-view.ts";

export type NewLine = Pick<RequestLine, "kind" | "specId" | "subject" | "label" | "from" | "to"> &
  Partial<Pick<RequestLine, "version" | "code" | "standard" | "reached" | "threshold" | "dueOn">>;

type NewRequest = Pick<Request, "kind" | "reason"> &
  Partial<Pick<Request, "plan" | "batchId" | "renewsId">> & { lines: NewLine[]; remarks?: string[] };

const sameMatter = ({ kind, specId, subject, code, from, to }: NewLine): Prisma.RequestLineWhereInput => ({
  ...{ kind, specId, subject, code: code ?? null },
  ...{ from: { lte: to }, to: { gte: from } },
});

/** Opens a request and its thread. The caller has checked access and the lines. */
export async function fileRequest(
  platform: Platform,
  actor: Actor,
  { id: submitterId, organisationId }: SubmitterName,
  { lines, remarks = [], ...request }: NewRequest,
): Promise<{ id: string }> {
  return change(platform, actor, async ({ tx, now, audit }) => {
    await takeTurn(tx, submitterId);
    const pending = await tx.requestLine.findFirst({
      where: { request: { submitterId }, status: { in: undecided }, OR: lines.map(sameMatter) },
      include: { request: true },
    });
    if (pending) {
      const matter = `${pending.label} (${specTitle(pending.specId)})`;
      throw new IntakeError(
        "conflict",
        `Request ${pending.request.number} already asks about ${matter}, and is not decided. Continue there, or leave that out.`,
      );
    }
    const changes = [...lines.map((line) => `Asked for ${line.label}: ${termsOf(line)}.`), ...remarks];
    const { id } = await tx.request.create({
      data: {
        ...{ ...request, submitterId, createdAt: now, updatedAt: now },
        lines: { createMany: { data: lines.map((line, place) => ({ ...line, place, status: "asked" })) } },
        messages: { create: { at: now, authorName: actor.name, fromAgency: false, text: "", changes } },
      },
    });
    await audit({ action: "request.filed", organisationId, subjectId: id, details: { kind: request.kind } });
    return { id };
  });
}
