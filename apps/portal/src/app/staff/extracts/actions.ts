"use server";

import { type ExtractRequest, requestExtract } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

async function ask(request: ExtractRequest): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await requestExtract(platform(), actor, request);
    return "The file has been asked for. It appears at the top of the list below.";
  });
}

export async function extractAction(_: FormResult, form: FormData): Promise<FormResult> {
  const common = { specId: textOf(form, "specId"), from: textOf(form, "from"), to: textOf(form, "to") };
  const [format = "", suppress] = textOf(form, "format").split(" ");
  return ask(
    format.includes("/")
      ? { ...common, kind: "release", releaseId: format, suppress }
      : { ...common, kind: "records", format: format as "csv" | "parquet" },
  );
}

export async function auditFileAction(_: FormResult, form: FormData): Promise<FormResult> {
  const [submitterId = "", specId = ""] = textOf(form, "claims").split(" ");
  return ask({ kind: "audit", submitterId, specId });
}
