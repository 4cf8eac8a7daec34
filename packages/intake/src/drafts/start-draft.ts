import type { Files, YamlEdit } from "@clearbatch/specs/drafts";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { findCollection, getCollection } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { apart } from "./apart.ts";
import { type LayoutInput, specFromTable, title } from "./layout-input.ts";
import {
  checkFiles,
  collectionIdShape,
  columnsFor,
  findDraft,
  movedOn,
  type Seen,
  type StoredDraft,
} from "./stored-draft.ts";

type Start = Pick<StoredDraft, "basedOn" | "files">;

/** The page that makes a collection, and the folder of shared parts. */
const reserved = ["new", "common"];

const namesSchema = z.object({
  title: title("Enter the collection's name."),
  id: z
    .string()
    .trim()
    .regex(
      collectionIdShape,
      "Use 2 to 40 lower-case letters, digits and hyphens for the short name, such as clinic-visits.",
    ),
});

export type NewCollection = z.input<typeof namesSchema>;

/** The YAML as it was last published, or else as it is shipped. */
async function presentFiles(platform: Platform, collectionId: string): Promise<Start> {
  const { id, published } = getCollection(collectionId);
  const latest = await platform.db.publication.findFirst({ where: { collectionId: id }, orderBy: { number: "desc" } });
  if (latest) return { basedOn: published?.basedOn, files: latest.files as Files };
  const answer = await apart(platform, "shippedFiles", id);
  if (answer.mistakes) throw new Error(`The YAML of ${id} cannot be read. ${answer.mistakes.join(" ")}`);
  return { basedOn: id, files: answer.result };
}

async function createDraft(
  platform: Platform,
  actor: Actor,
  id: string,
  start: Start,
  edits?: YamlEdit[],
): Promise<void> {
  const content = await checkFiles(platform, { id, ...start }, edits);
  await change(platform, actor, async ({ tx, now, audit }) => {
    const data = { collectionId: id, basedOn: start.basedOn, ...columnsFor(content, actor, now) };
    const { count } = await tx.draft.createMany({ data, skipDuplicates: true });
    if (count === 0) throw new IntakeError("conflict", "This collection already has a draft. Reload the page.");
    await audit({ action: "draft.started", subjectId: id });
  });
}

/** The edits that give `collection.yaml` its new name, and make it this agency's. */
async function naming(
  platform: Platform,
  actor: Actor,
  input: NewCollection,
): Promise<{ id: string; edits: YamlEdit[] }> {
  requirePermission(actor, "agency:manage");
  const { id, title: name } = parseInput(namesSchema, input);
  if (reserved.includes(id) || findCollection(id) || (await findDraft(platform, actor, id)))
    throw invalidFields({ id: `The short name ${id} is taken. Choose another.` });
  const agency = await getAgency(platform);
  const values = { title: name, agency: agency.name, timeZone: agency.timeZone };
  return { id, edits: Object.entries(values).map(([key, value]) => ({ file: "collection.yaml", path: [key], value })) };
}

/** Starts a draft of changes to a collection that exists. */
export async function startDraft(platform: Platform, actor: Actor, id: string): Promise<void> {
  requirePermission(actor, "agency:manage");
  await createDraft(platform, actor, id, await presentFiles(platform, id));
}

/** Starts a new collection as a copy of another, and returns its id. */
export async function copyCollection(
  platform: Platform,
  actor: Actor,
  input: NewCollection & { source: string },
): Promise<string> {
  const { id, edits } = await naming(platform, actor, input);
  if (!findCollection(input.source)) throw invalidFields({ source: "Choose the collection to copy." });
  await createDraft(platform, actor, id, await presentFiles(platform, input.source), edits);
  return id;
}

/** Starts a new collection with one file type, from its layout table. */
export async function collectionFromTable(
  platform: Platform,
  actor: Actor,
  input: NewCollection & LayoutInput & { kind: string },
): Promise<{ id: string; unused: string[] }> {
  const { id, edits } = await naming(platform, actor, input);
  const { kind } = parseInput(z.object({ kind: z.enum(["hospital", "payer"], "Choose who sends the files.") }), input);
  const { fileType, yaml, unused } = await specFromTable(platform, input);
  const files = { "collection.yaml": `title:\nkind: ${kind}\n`, [specFileFor(fileType)]: yaml };
  const guide = { file: "collection.yaml", path: ["guide", "title"], value: input.title.trim() };
  await createDraft(platform, actor, id, { files }, [...edits, guide]);
  return { id, unused };
}

export const specFileFor = (fileType: string): string => `${fileType === "collection" ? "records" : fileType}.yaml`;

export async function discardDraft(platform: Platform, actor: Actor, { id, revision }: Seen): Promise<void> {
  requirePermission(actor, "agency:manage");
  await change(platform, actor, async ({ tx, audit }) => {
    if ((await tx.draft.deleteMany({ where: { collectionId: id, revision } })).count === 0) throw movedOn();
    await audit({ action: "draft.discarded", subjectId: id });
  });
}
