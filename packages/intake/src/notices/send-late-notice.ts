import { dayInWords, periodInWords } from "@clearbatch/validation";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { getCollection } from "../agency/catalogue.ts";
import { overdueOn } from "../calendar/obligation-view.ts";
import { requireObligations } from "../calendar/require-obligations.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { prose } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { postNotice } from "./post-notice.ts";
import { owedInWords } from "./send-reminders.ts";

const lateNotice = z.object({
  obligationId: z.string(),
  /** From 1. Naming it keeps two reviewers from escalating twice by accident. */
  step: z.int().min(1),
  text: prose.default(""),
});

/** The collection's steps against a late submitter, or two plain ones where its guide names none. */
export function lateStepsOf(collectionId: string): string[] {
  const { lateSteps } = getCollection(collectionId).workflow;
  return lateSteps.length > 0 ? lateSteps : ["Notice of lateness", "Final notice"];
}

/** Takes the next step against a submitter for all that is overdue in an obligation's period. */
export async function sendLateNotice(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof lateNotice>,
): Promise<void> {
  requirePermission(actor, "compliance:manage");
  const { obligationId, step, text } = parseInput(lateNotice, input);
  const [obligation] = await requireObligations(platform, actor, "compliance:manage", [obligationId]);
  const { submitterId, collectionId, periodFrom, periodTo, submitter } = obligation;
  const steps = lateStepsOf(collectionId);
  const today = await agencyToday(platform);

  await change(platform, actor, async (current) => {
    const { tx, audit } = current;
    await takeTurn(tx, submitterId);
    const overdue = await tx.obligation.findMany({
      where: { submitterId, periodTo, ...overdueOn(today) },
      orderBy: { specId: "asc" },
    });
    if (overdue.length === 0) throw new IntakeError("conflict", "Nothing is overdue for this period any more.");
    const taken = await tx.notice.count({ where: { submitterId, periodTo, step: { not: null } } });
    if (step !== taken + 1 || step > steps.length) {
      throw new IntakeError(
        "conflict",
        "That is not the next step for this period. Reload the page to see what was sent.",
      );
    }
    const paragraphs = [
      `As of ${dayInWords(today)}, these are overdue:`,
      overdue.map((each) => `${owedInWords(each)}, due on ${dayInWords(each.deadline)}`).join("\n"),
      text,
      steps[step] && `If this goes on, the next step is: ${steps[step]}.`,
    ];
    await postNotice(platform, current, {
      ...{ submitterId, periodTo, step, authorName: actor.name, topic: "overdue" },
      key: `late ${periodTo} ${step}`,
      subject: `${steps[step - 1]}: data for ${periodInWords({ from: periodFrom, to: periodTo })}`,
      text: paragraphs.filter(Boolean).join("\n\n"),
      path: `/obligations/${obligationId}`,
    });
    await audit({
      action: "notice.lateness-sent",
      organisationId: submitter.organisationId,
      subjectId: obligationId,
      details: { periodTo, step },
    });
  });
}
