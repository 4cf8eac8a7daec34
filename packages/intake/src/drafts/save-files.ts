import type { CheckedDraft } from "@clearbatch/specs/drafts";
import type { Actor } from "../access/actor.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { type LayoutInput, specFromTable } from "./layout-input.ts";
import { specFileFor } from "./start-draft.ts";
import { checkFiles, requireSeen, requireSound, requireSpec, type Seen, storeDraft } from "./stored-draft.ts";

const fileNameShape = /^\w[\w.@-]{0,60}\.yaml$/;

/**
 * Adds or replaces files of a draft, and removes those that are null. They are kept even with mistakes, which are
 * returned.
 */
export async function saveDraftFiles(
  platform: Platform,
  actor: Actor,
  seen: Seen,
  given: Record<string, string | null>,
): Promise<CheckedDraft["problems"]> {
  const draft = await requireSeen(platform, actor, seen);
  const files = { ...draft.files };
  for (const [name, text] of Object.entries(given)) {
    if (!fileNameShape.test(name))
      throw new IntakeError(
        "invalid-input",
        `"${name}" will not do. Name a file with letters, digits and hyphens, then .yaml.`,
      );
    if (text === null && name === "collection.yaml")
      throw new IntakeError("invalid-input", "Every collection needs its collection.yaml.");
    if (text !== null && /[\0\p{Cs}]/u.test(text))
      throw new IntakeError("invalid-input", `${name} is not plain text. Save it as UTF-8.`);
    if (text === null) delete files[name];
    else files[name] = text.replaceAll(/\r\n?/g, "\n");
  }
  const content = await checkFiles(platform, { ...draft, files });
  await storeDraft(platform, actor, draft, content);
  return content.checked.problems;
}

/** Adds a file type from its layout table, or with `replaces` writes that file of the draft anew. */
export async function addLayoutTable(
  platform: Platform,
  actor: Actor,
  seen: Seen,
  { replaces, ...layout }: LayoutInput & { replaces?: string },
): Promise<{ unused: string[] }> {
  const draft = await requireSeen(platform, actor, seen);
  const old = replaces ? requireSpec(draft, replaces).spec : undefined;
  const { fileType, yaml, unused } = await specFromTable(platform, layout, old);
  const file = replaces || specFileFor(fileType);
  if (!old && (file in draft.files || requireSound(draft).specs.some(({ spec }) => spec.fileType === fileType)))
    throw invalidFields({ fileTitle: "A file type has that name. Choose another, or replace its layout." });
  await saveDraftFiles(platform, actor, seen, { [file]: yaml });
  return { unused };
}
