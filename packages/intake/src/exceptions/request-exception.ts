import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { LineKind } from "../generated/enums.ts";
import { calendarDay, reference, requiredProse } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { fileRequest, type NewLine } from "../requests/file-request.ts";
import { checkThreshold, percentage } from "../requests/terms.ts";
import { draftException, type ExceptionDraft, type ExceptionSource } from "./draft-exception.ts";
import { type Exceptable, editLabel, exceptableIn, fieldLabel } from "./exceptable.ts";

const askedLine = z.object({
  kind: z.enum(LineKind).exclude(["extension", "exemption"]),
  /** The id of the field or the edit. */
  subject: reference.default(""),
  threshold: percentage.optional(),
  code: reference.trim().max(40, "A code has at most 40 characters.").optional(),
});

const newException = z.object({
  /** Under any keys, by which a refusal names the line at fault. */
  lines: z
    .record(z.string(), askedLine)
    .refine((lines) => Object.keys(lines).length > 0, "Choose at least one thing to ask for."),
  reason: requiredProse("Say why you cannot meet the standard."),
  plan: requiredProse("Say what you will do about it, and by when."),
  from: calendarDay,
  to: calendarDay,
});

export type NewException = z.input<typeof newException>;

type Matter = Omit<NewLine, "specId" | "from" | "to">;

function matterOf(asked: z.output<typeof askedLine>, path: string, draft: ExceptionDraft, open: Exceptable): Matter {
  const { kind, subject, threshold, code } = asked;
  if (kind === "fileType") return { kind, subject: "", label: `The whole file type (${draft.spec.title})` };
  const suggested = draft.suggested.find((line) => line.kind === kind && line.subject === subject);
  const unknown = invalidFields({
    [`${path}.subject`]: `${subject || "That"} is not open to this kind of exception. Choose from the list.`,
  });
  if (kind === "edit") {
    const edit = open.edits.find(({ rule }) => rule === subject);
    const label = suggested?.label ?? (edit && editLabel(edit));
    if (!label) throw unknown;
    return { kind, subject, label };
  }
  const field = (kind === "code" ? open.coded : open.thresholds).find(({ id }) => id === subject);
  if (!field) throw unknown;
  const label = fieldLabel(field);
  if (kind === "code") {
    if (!code) throw invalidFields({ [`${path}.code`]: `Enter the code that you need in ${label}.` });
    return { kind, subject, label, code };
  }
  checkThreshold({ label, standard: field.threshold, threshold }, `${path}.threshold`);
  return { kind, subject, label, threshold, standard: field.threshold, reached: suggested?.reached };
}

/** Asks for exceptions to one file type: lower thresholds, edits, extra codes, or the whole of it. */
export async function requestException(
  platform: Platform,
  actor: Actor,
  source: ExceptionSource,
  input: NewException,
): Promise<{ id: string }> {
  // Access is checked here: a draft is made only for a submitter for which the actor may file requests.
  const draft = await draftException(platform, actor, source);
  const { lines: asked, reason, plan, from, to } = parseInput(newException, input);
  if (to < from || to < (await agencyToday(platform))) {
    throw invalidFields({ to: "The last day cannot be in the past, or before the first." });
  }
  const open = exceptableIn(draft.spec);
  const matters = Object.entries(asked).map(([key, line]) => matterOf(line, `lines.${key}`, draft, open));
  const distinct = new Map(matters.map((matter) => [[matter.kind, matter.subject, matter.code].join(" "), matter]));
  return fileRequest(platform, actor, draft.submitter, {
    ...{ kind: "exception", reason, plan },
    batchId: "batchId" in source ? source.batchId : undefined,
    renewsId: "renewsId" in source ? source.renewsId : undefined,
    lines: [...distinct.values()].map((matter) => ({
      ...matter,
      specId: draft.spec.id,
      version: draft.spec.version,
      from,
      to,
    })),
  });
}
