"use server";

import * as intake from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import { redirect } from "next/navigation";
import { attempt, textOf } from "../server/forms.ts";
import { platform } from "../server/platform.ts";
import { orNotFound, requireActor } from "../server/session.ts";
import type { FormResult } from "../ui/form-result.ts";

/** A record as the page shows it. */
export interface Shown {
  batchId: string;
  number: number;
  revision: number;
  show: string;
  reveal: boolean;
}

export type RecordResult = FormResult & { record?: intake.RecordView; preview?: intake.FixPreview };

/** Whatever comes of the work, the answer holds the record as it now stands. */
async function onRecord(
  shown: Shown,
  work: (actor: intake.Actor) => Promise<string | RecordResult>,
): Promise<RecordResult> {
  const actor = await requireActor();
  let result: RecordResult;
  try {
    const done = await orNotFound(work(actor));
    result = typeof done === "string" ? { done } : done;
  } catch (error) {
    if (!intake.isIntakeError(error)) throw error;
    result = { error: Object.values(error.fields).join(" ") || error.message, fields: error.fields };
  }
  return { ...result, record: await orNotFound(intake.getRecord(platform(), actor, shown)) };
}

export async function showAction(shown: Shown): Promise<RecordResult> {
  return onRecord(shown, async () => ({}));
}

export async function saveAction(
  shown: Shown,
  change: Omit<intake.RecordCorrection, keyof Shown>,
): Promise<RecordResult> {
  return onRecord(shown, async (actor) => {
    await intake.correctRecord(platform(), actor, { ...change, ...shown });
    return "Saved.";
  });
}

export async function deleteAction(shown: Shown, reason: string): Promise<RecordResult> {
  return onRecord(shown, async (actor) => {
    await intake.deleteRecord(platform(), actor, { ...shown, reason });
    return "Deleted.";
  });
}

export async function undoHereAction(shown: Shown, revision: number): Promise<RecordResult> {
  return onRecord(shown, async (actor) => {
    await intake.undoCorrection(platform(), actor, { batchId: shown.batchId, revision });
    return "Undone.";
  });
}

type Fix = Pick<intake.SharedFix, "row" | "field" | "value">;

export async function previewAction(shown: Shown, fix: Fix): Promise<RecordResult> {
  return onRecord(shown, async (actor) => ({
    preview: await intake.previewFixAll(platform(), actor, { ...fix, ...shown }),
  }));
}

export async function fixAllAction(shown: Shown, fix: Fix & { token: string; reason: string }): Promise<RecordResult> {
  return onRecord(
    shown,
    async (actor) => `Saved on ${counted(await intake.fixAll(platform(), actor, { ...fix, ...shown }), "record")}.`,
  );
}

export async function explainAction(shown: Shown, rule: string, text: string): Promise<RecordResult> {
  return onRecord(shown, async (actor) => {
    await intake.explainFinding(platform(), actor, { ...shown, rule, text });
    return "Recorded.";
  });
}

export async function addAction(
  batchId: string,
  change: Pick<intake.RecordCorrection, "reason" | "fields">,
): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const number = await intake.addRecord(platform(), actor, {
      batchId,
      reason: change.reason,
      fields: change.fields ?? [],
    });
    redirect(`/batches/${batchId}/records/${number}`);
  });
}

/** An account number is patient data, so it is posted and never put in an address. */
export async function findAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const { found, numbers } = await intake.findRecords(platform(), actor, { batchId, text: textOf(form, "text") });
    if (numbers.length === 0)
      return { error: "No record has that number. Type the whole of it, as it stands in the file." };
    redirect(`/batches/${batchId}/records${numbers.length === 1 ? `/${numbers[0]}` : `?found=${found}`}`);
  });
}

export async function undoAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const revision = Number(textOf(form, "revision"));
    await intake.undoCorrection(platform(), actor, { batchId, revision });
    return `Correction ${revision} is undone.`;
  });
}

export async function ruleAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const [decision, id = ""] = textOf(form, "ruling").split(" ");
    await intake.ruleOnExplanation(platform(), actor, {
      id,
      accept: decision === "accept",
      answer: textOf(form, `answer-${id}`),
    });
    return decision === "accept" ? "The explanation is accepted." : "The explanation is refused.";
  });
}
