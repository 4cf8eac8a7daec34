import { addDays, counted, dayInWords, daysBetween, periodInWords } from "@clearbatch/validation";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { getCollection, specTitle } from "../agency/catalogue.ts";
import { requireObligations } from "../calendar/require-obligations.ts";
import { nameOf } from "../organisations/submitter-view.ts";
import { calendarDay, requiredProse } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { fileRequest, type NewLine } from "./file-request.ts";

const obligationIds = z.array(z.string()).min(1, "Choose at least one file type.").max(100);

const newExtension = z.object({
  obligationIds,
  dueOn: calendarDay,
  reason: requiredProse("Say why you need more time."),
});

const newExemption = z.object({
  obligationIds,
  to: calendarDay,
  reason: requiredProse("Say why you should not have to report."),
});

/** A late request is still heard. Staff are told that it is late. */
function lateness(today: string, dueOn: string, askDaysBefore = 0): string[] {
  if (daysBetween(today, dueOn) >= askDaysBefore) return [];
  if (today > dueOn) return [`This was asked after the due date of ${dayInWords(dueOn)}.`];
  return [`The guide wants this asked at least ${counted(askDaysBefore, "day")} before the due date. It was not.`];
}

/** Asks for a later due date for some of a submitter's obligations. */
export async function requestExtension(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newExtension>,
): Promise<{ id: string }> {
  const { dueOn, reason, ...chosen } = parseInput(newExtension, input);
  const obligations = await requireObligations(platform, actor, "requests:file", chosen.obligationIds);
  const [first] = obligations;
  const { maxDays, askDaysBefore } = getCollection(first.collectionId).workflow.extension ?? {};
  const lines = obligations.map(({ specId, name, periodFrom: from, periodTo: to, dueOn: present }): NewLine => {
    if (dueOn <= present)
      throw invalidFields({ dueOn: `Choose a day after the present due date, ${dayInWords(present)}.` });
    if (maxDays && daysBetween(present, dueOn) > maxDays) {
      const last = dayInWords(addDays(present, maxDays));
      throw invalidFields({ dueOn: `An extension adds at most ${maxDays} days. Choose ${last} or earlier.` });
    }
    const label = `${specTitle(specId)}, ${periodInWords({ from, to })}${name === "final" ? "" : ` (${name})`}`;
    return { kind: "extension", specId, subject: name, label, from, to, dueOn };
  });
  const remarks = lateness(await agencyToday(platform), first.dueOn, askDaysBefore);
  return fileRequest(platform, actor, nameOf(first.submitter), { kind: "extension", reason, lines, remarks });
}

/** Asks for release from these obligations, and from those of the same file types for periods that end by `to`. */
export async function requestExemption(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newExemption>,
): Promise<{ id: string }> {
  const { to, reason, ...chosen } = parseInput(newExemption, input);
  const obligations = await requireObligations(platform, actor, "requests:file", chosen.obligationIds);
  const [first] = obligations;
  const { maxDays, askDaysBefore } = getCollection(first.collectionId).workflow.exemption ?? {};
  const lines = obligations.map(({ specId, periodFrom: from, periodTo }): NewLine => {
    if (to < periodTo)
      throw invalidFields({ to: `Choose the period's last day, ${dayInWords(periodTo)}, or a later one.` });
    if (maxDays && daysBetween(from, to) > maxDays) {
      const last = dayInWords(addDays(from, maxDays));
      throw invalidFields({ to: `An exemption lasts at most ${maxDays} days. Choose ${last} or earlier.` });
    }
    return { kind: "exemption", specId, subject: "", label: specTitle(specId), from, to };
  });
  return fileRequest(platform, actor, nameOf(first.submitter), {
    ...{ kind: "exemption", reason },
    lines: [...new Map(lines.map((line) => [`${line.specId} ${line.from}`, line])).values()],
    remarks: lateness(await agencyToday(platform), first.dueOn, askDaysBefore),
  });
}
