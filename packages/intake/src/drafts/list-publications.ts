import { type Change, diffSpecs } from "@clearbatch/specs";
import type { Collection, SpecSummary } from "@clearbatch/validation";
import { type Actor, requirePermission } from "../access/actor.ts";
import { findCollection, findSummary, getSpec } from "../agency/catalogue.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { draftFrom, findDraft, type StoredDraft } from "./stored-draft.ts";

export interface PublicationView {
  id: string;
  author: string;
  publishedAt: Date;
  note: string;
  /** To the calendar, packaging and workflow. */
  changes: Change[];
  versions: (SpecSummary & { follows?: string })[];
}

/** A collection as its administrator works on it. It is published, drafted, or both. */
export interface Workspace {
  id: string;
  title: string;
  collection?: Collection;
  draft?: StoredDraft;
}

/** For a new collection whose YAML does not load. */
const titleAsWritten = (draft?: StoredDraft): string | undefined =>
  /^title: ["']?([^"'\n]{1,120})/m.exec(draft?.files["collection.yaml"] ?? "")?.[1];

const titleOf = (id: string, draft?: StoredDraft): string =>
  draft?.checked.sound?.collection.title ?? findCollection(id)?.title ?? titleAsWritten(draft) ?? id;

export async function getWorkspace(platform: Platform, actor: Actor, id: string): Promise<Workspace> {
  const draft = await findDraft(platform, actor, id);
  const collection = findCollection(id);
  if (!draft && !collection) throw new IntakeError("not-found", `There is no collection "${id}".`);
  return { id, title: titleOf(id, draft), collection, draft };
}

export async function listDrafts(
  { db }: Platform,
  actor: Actor,
): Promise<(Pick<StoredDraft, "id" | "author"> & { title: string })[]> {
  requirePermission(actor, "agency:manage");
  const drafts = (await db.draft.findMany({ orderBy: { updatedAt: "desc" } })).map(draftFrom);
  return drafts.map((draft) => ({ id: draft.id, title: titleOf(draft.id, draft), author: draft.author }));
}

/** Newest first. */
export async function listPublications(
  { db }: Platform,
  actor: Actor,
  collectionId: string,
): Promise<PublicationView[]> {
  requirePermission(actor, "agency:manage");
  const rows = await db.publication.findMany({
    where: { collectionId },
    omit: { files: true, collection: true },
    include: { versions: { select: { summary: true, follows: true }, orderBy: { name: "asc" } } },
    orderBy: { number: "desc" },
  });
  return rows.map(({ id, author, publishedAt, note, changes, versions }) => ({
    ...{ id, author, publishedAt, note, changes: changes as unknown as Change[] },
    versions: versions.map(({ summary, follows }) => ({
      ...(summary as unknown as SpecSummary),
      follows: follows ?? undefined,
    })),
  }));
}

/** What changed between two versions of a file type. Open to anyone. */
export function compareVersions(specId: string, before: string, after: string): Change[] {
  const [old, present] = [`${specId}@${before}`, `${specId}@${after}`];
  if (!findSummary(old) || !findSummary(present)) throw new IntakeError("not-found", "There is no such version.");
  return diffSpecs(getSpec(old), getSpec(present));
}
