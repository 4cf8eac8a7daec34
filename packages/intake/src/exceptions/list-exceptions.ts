import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import type { Prisma } from "../generated/client.ts";
import { forName, nameOf, type SubmitterName } from "../organisations/submitter-view.ts";
import { type Paged, pageOf, paging, reference, slice } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { type LineView, lineView } from "../requests/line-view.ts";
import { engineKinds } from "./granted.ts";

export const exceptionFilter = z.object({
  submitter: reference.optional().describe("A submitter's code or id."),
  spec: reference.optional().describe("`collection/file-type`."),
  ...paging,
});

export interface ExceptionView extends LineView {
  requestId: string;
  submitter: SubmitterName;
}

/** The approved exceptions that the actor may see, expired ones included, the last to expire first. */
export async function listExceptions(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof exceptionFilter> = {},
): Promise<Paged & { exceptions: ExceptionView[] }> {
  const filter = parseInput(exceptionFilter, input);
  const submitter: Prisma.SubmitterWhereInput = within(actor, "batches:read");
  if (filter.submitter) submitter.OR = [{ id: filter.submitter }, { code: filter.submitter }];
  const where: Prisma.RequestLineWhereInput = {
    request: { submitter },
    specId: filter.spec,
    status: "approved",
    kind: { in: [...engineKinds, "fileType"] },
  };
  const [today, total, lines] = await Promise.all([
    agencyToday(platform),
    platform.db.requestLine.count({ where }),
    platform.db.requestLine.findMany({
      where,
      include: { request: { select: { submitter: forName } } },
      orderBy: [{ to: "desc" }, { id: "asc" }],
      ...slice(filter),
    }),
  ]);
  const exceptions = lines.map((line) => ({
    ...lineView(line, today),
    requestId: line.requestId,
    submitter: nameOf(line.request.submitter),
  }));
  return { exceptions, ...pageOf(total, filter) };
}
