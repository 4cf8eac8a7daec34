import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import type { Prisma } from "../generated/client.ts";
import { calendarDay, reference } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { listExtractChoices } from "./list-extracts.ts";

const period = { specId: reference, from: calendarDay, to: calendarDay };

const request = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("records"), ...period, format: z.enum(["parquet", "csv"], "Choose a format.") }),
  z.object({ kind: z.literal("release"), ...period, releaseId: reference, suppress: reference.optional() }),
  z.object({ kind: z.literal("audit"), specId: reference, submitterId: reference }),
]);

export type ExtractRequest = z.input<typeof request>;

async function columnsFor(
  platform: Platform,
  actor: Actor,
  given: z.output<typeof request>,
): Promise<Partial<Prisma.ExtractUncheckedCreateInput>> {
  const { sources, releases, audits } = await listExtractChoices(platform, actor);
  if (given.kind === "audit") {
    if (audits.some(({ specId, submitterId }) => specId === given.specId && submitterId === given.submitterId))
      return { submitterId: given.submitterId };
    throw invalidFields({ claims: "Choose a submitter's accepted claims." });
  }
  const source = sources.find(({ id }) => id === given.specId);
  if (!source) throw invalidFields({ specId: "Choose the accepted data to start from." });
  if (given.kind === "release" && !source.isHospital)
    throw invalidFields({ specId: "A release file is built from hospital data. Choose a hospital file type." });
  if (given.to < given.from) throw invalidFields({ to: "The last day must not be before the first." });
  const dates = { periodFrom: given.from, periodTo: given.to };
  if (given.kind === "records") return { ...dates, fileFormat: given.format };

  const release = releases.find(({ id }) => id === given.releaseId);
  if (!release) throw invalidFields({ releaseId: "Choose the file to build." });
  const suppress = release.suppress.find(([id]) => id === given.suppress)?.[0];
  if (release.suppress.length > 0 && !suppress)
    throw invalidFields({ suppress: "Choose the variable to suppress. This file may not hold them all." });
  return { ...dates, releaseId: release.id, suppress };
}

/** Asks the worker for a file made from accepted data, and returns its id. */
export async function requestExtract(platform: Platform, actor: Actor, input: ExtractRequest): Promise<string> {
  requirePermission(actor, "data:export");
  const given = parseInput(request, input);
  const columns = await columnsFor(platform, actor, given);
  const id = await change(platform, actor, async ({ tx, now, audit }) => {
    const { kind, specId } = given;
    const extract = await tx.extract.create({
      data: { ...columns, kind, specId, status: "queued", author: actor.name, createdAt: now },
    });
    await audit({ action: "extract.requested", subjectId: extract.id, details: JSON.parse(JSON.stringify(given)) });
    return extract.id;
  });
  await platform.jobs
    .add("extract", id, { extractId: id })
    .catch((err) =>
      platform.log.warn({ err, extractId: id }, "An extract could not be queued, and waits for the sweep"),
    );
  return id;
}
