import { randomUUID } from "node:crypto";
import type { CheckedDraft, DraftSpec, Files, SoundDraft, YamlEdit } from "@clearbatch/specs/drafts";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { findCollection, specsOf } from "../agency/catalogue.ts";
import type { Draft } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { apart } from "./apart.ts";

export interface StoredDraft {
  id: string;
  basedOn?: string;
  files: Files;
  checked: CheckedDraft;
  revision: string;
  author: string;
  updatedAt: Date;
}

/** Names a draft as someone last saw it. */
export type Seen = Pick<StoredDraft, "id" | "revision">;

type Content = Pick<StoredDraft, "files" | "checked">;

export const collectionIdShape = /^[a-z][a-z0-9-]{1,39}$/;

const mostFiles = 200;
const mostCharacters = 2_000_000;

export const draftFrom = ({ collectionId, basedOn, files, checked, ...rest }: Draft): StoredDraft => ({
  ...{ ...rest, id: collectionId, basedOn: basedOn ?? undefined },
  files: files as Files,
  checked: JSON.parse(checked),
});

export const movedOn = (): IntakeError =>
  new IntakeError("conflict", "The draft has changed since you opened this page. Copy what you typed, then reload.");

export async function findDraft({ db }: Platform, actor: Actor, id: string): Promise<StoredDraft | undefined> {
  requirePermission(actor, "agency:manage");
  const row = collectionIdShape.test(id) && (await db.draft.findUnique({ where: { collectionId: id } }));
  return row ? draftFrom(row) : undefined;
}

/** The draft, if it is still as the actor saw it. */
export async function requireSeen(platform: Platform, actor: Actor, { id, revision }: Seen): Promise<StoredDraft> {
  const draft = await findDraft(platform, actor, id);
  if (draft?.revision !== revision) throw movedOn();
  return draft;
}

export function requireSound({ checked }: Content): SoundDraft {
  if (!checked.sound) throw new IntakeError("conflict", "The draft has mistakes. Mend them in its YAML first.");
  return checked.sound;
}

export function requireSpec(draft: Content, file: string): DraftSpec {
  const found = requireSound(draft).specs.find((each) => each.file === file);
  if (!found) throw new IntakeError("invalid-input", "The draft has no such file type.");
  return found;
}

/** Makes the edits, then loads the files and holds them against what is published. */
export async function checkFiles(
  platform: Platform,
  { id, basedOn, files }: Pick<StoredDraft, "id" | "basedOn" | "files">,
  edits: YamlEdit[] = [],
): Promise<Content> {
  const texts = Object.values(files);
  if (texts.length > mostFiles || texts.join("").length > mostCharacters)
    throw new IntakeError("invalid-input", `A collection can have at most ${mostFiles} files, of 2 MB in all.`);
  const collection = findCollection(id);
  const hasBatches = Boolean(await platform.db.batch.findFirst({ where: { submitter: { collectionId: id } } }));
  const current = collection && { collection, specs: specsOf(id), hasBatches };
  const answer = await apart(platform, "check", { id, basedOn, files, edits, current });
  if (!answer.mistakes) return answer.result;
  return { files, checked: { problems: answer.mistakes.map((message) => ({ file: "The draft", message })) } };
}

/** The columns that every change of a draft sets. */
export const columnsFor = (
  { files, checked }: Content,
  actor: Actor,
  now: Date,
): Pick<Draft, "checked" | "revision" | "author" | "updatedAt"> & { files: Files } => ({
  ...{ files, checked: JSON.stringify(checked) },
  ...{ revision: randomUUID(), author: actor.name, updatedAt: now },
});

/** Stores a draft's new content, with any mistakes. What was replayed is then out of date. */
export async function storeDraft(
  platform: Platform,
  actor: Actor,
  { id, revision }: Seen,
  content: Content,
): Promise<void> {
  await change(platform, actor, async ({ tx, now, audit }) => {
    const where = { collectionId: id };
    const { count } = await tx.draft.updateMany({
      where: { ...where, revision },
      data: columnsFor(content, actor, now),
    });
    if (count === 0) throw movedOn();
    await tx.replayedBatch.deleteMany({ where });
    await audit({ action: "draft.saved", subjectId: id });
  });
}

/** What a form does. Unlike typed YAML, it is not stored if it would leave a mistake. */
export async function editDraft(
  platform: Platform,
  actor: Actor,
  draft: StoredDraft,
  edits: YamlEdit[],
): Promise<void> {
  if (edits.length > 0) await storeDraft(platform, actor, draft, await checkEdits(platform, draft, edits));
}

export async function checkEdits(platform: Platform, draft: StoredDraft, edits: YamlEdit[]): Promise<Content> {
  const content = await checkFiles(platform, draft, edits);
  const [problem] = content.checked.problems;
  if (problem)
    throw new IntakeError("invalid-input", `That would leave a mistake. ${problem.file}: ${problem.message}`);
  return content;
}
