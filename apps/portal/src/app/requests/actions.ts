"use server";

import {
  answerRequest,
  type ExceptionSource,
  type NewException,
  type RequestAnswer,
  requestException,
} from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { attempt, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

/** The fields named `lines.KEY.PART`, for each line whose `chosenBy` part is filled. The operation checks them. */
function linesIn(form: FormData, chosenBy: string, parts: string[]): Record<string, object> {
  const keys = [...form.keys()].flatMap(
    (name) => new RegExp(`^lines\\.([\\w-]+)\\.${chosenBy}$`).exec(name)?.[1] ?? [],
  );
  function lineOf(key: string): object {
    const given = (part: string): string | undefined => textOf(form, `lines.${key}.${part}`).trim() || undefined;
    const threshold = given("threshold");
    return {
      ...Object.fromEntries([chosenBy, ...parts].map((part) => [part, given(part)])),
      threshold: threshold && Number(threshold.replace(/\s*%$/, "")),
    };
  }
  return Object.fromEntries(
    keys.filter((key) => textOf(form, `lines.${key}.${chosenBy}`)).map((key) => [key, lineOf(key)]),
  );
}

export async function requestExceptionAction(
  source: ExceptionSource,
  _: FormResult,
  form: FormData,
): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const { id } = await requestException(platform(), actor, source, {
      lines: linesIn(form, "kind", ["subject", "code"]) as NewException["lines"],
      reason: textOf(form, "reason"),
      plan: textOf(form, "plan"),
      from: textOf(form, "from"),
      to: textOf(form, "to"),
    });
    redirect(`/requests/${id}`);
  });
}

export async function answerAction(requestId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const lines = linesIn(form, "move", ["seen", "day"]) as RequestAnswer["lines"];
    await answerRequest(platform(), actor, requestId, { lines, text: textOf(form, "text") });
    return "Your answer has been sent.";
  });
}
