"use server";

import * as intake from "@clearbatch/intake";
import { counted, listed } from "@clearbatch/validation";
import { redirect } from "next/navigation";
import { layoutOf } from "../../../../drafts/layout-of.ts";
import { attempt, textOf, textsOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

type Seen = intake.Seen;

const saved = "Saved in the draft. It takes effect when you publish.";

const valuesOf = (form: FormData): Record<string, string> =>
  Object.fromEntries([...form.keys()].map((name) => [name, textOf(form, name)]));

async function saveFiles(
  actor: intake.Actor,
  seen: Seen,
  files: Record<string, string | null>,
  done: string,
): Promise<FormResult> {
  const { length } = await intake.saveDraftFiles(platform(), actor, seen, files);
  return length > 0
    ? { error: `${done}, but the draft has ${counted(length, "mistake")} to mend.` }
    : { done: `${done}. The draft has no mistakes.` };
}

export async function startDraftAction(id: string): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await intake.startDraft(platform(), actor, id);
    redirect(`/staff/collections/${id}?started`);
  });
}

export async function discardDraftAction(seen: Seen): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await intake.discardDraft(platform(), actor, seen);
    redirect("/staff/collections");
  });
}

export async function thresholdsAction(seen: Seen, file: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(() =>
    intake.setThresholds(platform(), actor, seen, { file, values: valuesOf(form) }).then(() => saved),
  );
}

export async function passRuleAction(seen: Seen, file: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(() => intake.setPassRule(platform(), actor, seen, { file, values: valuesOf(form) }).then(() => saved));
}

export async function dueDatesAction(seen: Seen, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(() => intake.setDueDates(platform(), actor, seen, valuesOf(form)).then(() => saved));
}

export async function saveYamlAction(seen: Seen, file: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const removing = form.has("remove");
  return attempt(() =>
    saveFiles(
      actor,
      seen,
      { [file]: removing ? null : textOf(form, "text") },
      `${file} is ${removing ? "removed" : "saved"}`,
    ),
  );
}

export async function uploadYamlAction(seen: Seen, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await intake.getWorkspace(platform(), actor, seen.id);
    const chosen = form.getAll("files").filter((file): file is File => file instanceof File && file.size > 0);
    if (chosen.length === 0) return { error: "Choose a file.", fields: { files: "Choose one or more YAML files." } };
    const files = await Promise.all(
      chosen.map(async (file) => [file.name.replace(/\.yml$/, ".yaml"), await file.text()]),
    );
    return saveFiles(actor, seen, Object.fromEntries(files), `${counted(chosen.length, "file")} uploaded`);
  });
}

export async function layoutTableAction(seen: Seen, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const layout = { ...(await layoutOf(form)), replaces: textOf(form, "replaces") };
    const { unused } = await intake.addLayoutTable(platform(), actor, seen, layout);
    return unused.length > 0 ? `${saved} These columns were left out: ${listed(unused, "and")}.` : saved;
  });
}

export async function replayAction(seen: Seen): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const count = await intake.replayDraft(platform(), actor, seen);
    return `The replay of ${counted(count, "batch", "batches")} has started. Its results appear below.`;
  });
}

export async function publishAction(seen: Seen, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const versions = textsOf(form, "file").map((_file, at) => {
    const value = (key: string): string => textOf(form, `versions.${at}.${key}`);
    return { version: value("version"), from: value("from"), by: value("by") };
  });
  return attempt(async () => {
    const keepExceptions = form.has("keepExceptions");
    await intake.publishDraft(platform(), actor, seen, { versions, keepExceptions, note: textOf(form, "note") });
    redirect(`/staff/collections/${seen.id}?published`);
  });
}
