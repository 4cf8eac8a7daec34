import { z } from "zod";
import { type Actor, can } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { agencyToday } from "../agency/agency-day.ts";
import { refreshObligations } from "../calendar/refresh-obligations.ts";
import { queueCheck } from "../checks/queue-check.ts";
import { judgeAgain } from "../exceptions/judge-again.ts";
import type { RequestLine } from "../generated/client.ts";
import { postNotice } from "../notices/post-notice.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { calendarDay, prose } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { termsOf } from "./line-view.ts";
import { lineMoves, moves, movesOpenTo, type Side } from "./moves.ts";
import { type RequestRow, requireRequest } from "./request-view.ts";
import { checkThreshold, percentage } from "./terms.ts";

const lineAnswer = z.object({
  move: z.enum(lineMoves),
  /** The terms as the person saw them, so that no one agrees to terms that changed meanwhile. */
  seen: z.string().optional(),
  threshold: percentage.optional(),
  /** An extension's due date, or the last day of anything else. */
  day: calendarDay.optional(),
});

const answer = z.object({ text: prose.default(""), lines: z.record(z.string(), lineAnswer).default({}) });

export type RequestAnswer = z.input<typeof answer>;

function withTerms(line: RequestLine, { threshold, day }: z.output<typeof lineAnswer>, today: string): RequestLine {
  const name = `lines.${line.id}`;
  const next = { ...line, ...(line.kind === "extension" ? { dueOn: day ?? line.dueOn } : { to: day ?? line.to }) };
  if (line.kind === "threshold") {
    next.threshold = threshold ?? line.threshold;
    checkThreshold(next, `${name}.threshold`);
  }
  const tooEarly =
    line.kind === "extension"
      ? (next.dueOn ?? "") <= line.to
      : next.to < line.from || (line.version !== null && next.to < today);
  if (tooEarly) throw invalidFields({ [`${name}.day`]: `That day is too early for ${line.label} to have any effect.` });
  if (termsOf(next) === termsOf(line))
    throw invalidFields({ [`${name}.day`]: `Change the terms for ${line.label}, or choose another answer.` });
  return next;
}

/** Moves the lines, and returns each move in words. */
async function moveLines(
  { tx }: Change,
  request: RequestRow,
  side: Side,
  { text, lines }: z.output<typeof answer>,
  today: string,
): Promise<string[]> {
  const changes: string[] = [];
  for (const line of request.lines) {
    const given = lines[line.id];
    if (!given) continue;
    if (!movesOpenTo(side, line.status).includes(given.move) || (given.seen ?? termsOf(line)) !== termsOf(line)) {
      throw new IntakeError(
        "conflict",
        `${line.label} has changed since you opened this page. Reload it, and answer again.`,
      );
    }
    const move = moves[given.move];
    if (move.explained && !text) throw invalidFields({ text: "Write a message to go with this answer." });
    const next = move.terms ? withTerms(line, given, today) : line;
    const { threshold, dueOn, to } = next;
    await tx.requestLine.update({ where: { id: line.id }, data: { status: move.to, threshold, dueOn, to } });
    changes.push(`${move.done} ${line.label}${move.terms || move.to === "approved" ? `: ${termsOf(next)}` : ""}.`);
  }
  return changes;
}

/**
 * Adds to a request's thread, for the agency or for the submitter, and moves any of its lines. What is approved takes
 * effect in the same transaction: batches are judged again, and obligations get their new dates.
 */
export async function answerRequest(platform: Platform, actor: Actor, id: string, input: RequestAnswer): Promise<void> {
  const side: Side = can(actor, "requests:decide") ? "agency" : "submitter";
  const permission = side === "agency" ? "requests:decide" : "requests:file";
  const { submitterId, submitter, kind, number } = await requireRequest(platform.db, actor, permission, id);
  const given = parseInput(answer, input);
  const today = await agencyToday(platform);

  const toRead = await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    await takeTurn(tx, submitterId);
    const changes = await moveLines(current, await requireRequest(tx, actor, permission, id), side, given, today);
    if (changes.length === 0 && !given.text)
      throw invalidFields({ text: "Choose an answer for a line, or write a message." });
    const message = await tx.requestMessage.create({
      data: {
        requestId: id,
        at: now,
        authorName: actor.name,
        fromAgency: side === "agency",
        text: given.text,
        changes,
      },
    });
    await tx.request.update({ where: { id }, data: { updatedAt: now } });
    await audit({
      action: "request.answered",
      organisationId: submitter.organisationId,
      subjectId: id,
      details: { side, changes },
    });
    if (side === "agency") {
      await postNotice(platform, current, {
        ...{ submitterId, key: `message ${message.id}`, topic: "decision", path: `/requests/${id}` },
        subject: `The agency answered ${kind} request ${number}`,
        text: [...changes, ...(given.text ? ["Read its message in the portal."] : [])].join("\n"),
      });
    }
    if (changes.length === 0) return [];
    await refreshObligations(tx, { submitterId });
    return kind === "exception" ? judgeAgain(platform, current, submitterId) : [];
  });
  for (const batch of toRead) await queueCheck(platform, batch);
}
