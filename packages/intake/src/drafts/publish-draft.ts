import { nameOf, summaryOf } from "@clearbatch/specs";
import type { DraftSpec, YamlEdit } from "@clearbatch/specs/drafts";
import type { Spec } from "@clearbatch/validation";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { catchUp, findCollection, findSummary } from "../agency/catalogue.ts";
import { specFormat } from "../agency/published.ts";
import { asJson } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import { calendarDay, prose } from "../platform/inputs.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { checkEdits, movedOn, requireSeen, requireSound, type Seen, type StoredDraft } from "./stored-draft.ts";

const versionSchema = z.object({
  version: z
    .string()
    .trim()
    .regex(/^\w[\w.-]{0,39}$/, "Name the version with up to 40 letters, digits, points and hyphens."),
  from: calendarDay,
  by: z.enum(["period", "receipt"], "Choose what the date applies to."),
});

const publicationSchema = z.object({
  /** One for each of the draft's changed specs, in their order. */
  versions: z.array(versionSchema),
  keepExceptions: z.boolean(),
  note: prose,
});

export interface NewVersion {
  version: string;
  from: string;
  by: string;
}

export const changedSpecs = (draft: StoredDraft): DraftSpec[] =>
  requireSound(draft).specs.filter(({ changed }) => changed);

/** What the YAML says of a new version, or else a free name, from today. */
export function suggestVersion({ spec, follows, changes }: DraftSpec, today: string): NewVersion {
  const stem = spec.version.replace(/-r\d+$/, "");
  let version = spec.version;
  for (let next = 2; findSummary(`${spec.id}@${version}`); next++)
    version = /^\d{1,2}$/.test(stem) ? String(Number(stem) + next - 1) : `${stem}-r${next}`;
  const dated = !follows || changes.some(({ property }) => property === "effective.from");
  const from = dated ? spec.effective.from : undefined;
  return { version, from: from ?? today, by: from ? spec.effective.by : "receipt" };
}

function stamp({ file, spec }: DraftSpec, { version, from, by }: NewVersion, at: number): YamlEdit[] {
  if (findSummary(`${spec.id}@${version}`))
    throw invalidFields({
      [`versions.${at}.version`]: `${spec.title} already has a version ${version}, which never changes. Give this one another name.`,
    });
  const { to } = spec.effective;
  if (to && to < from)
    throw invalidFields({
      [`versions.${at}.from`]: `The YAML of ${spec.title} ends it on ${to}. Change that, or start it earlier.`,
    });
  return [
    { file, path: ["version"], value: version },
    { file, path: ["effective"], value: { from, to, by } },
  ];
}

/** Makes a new version of each spec that has changed. Every portal and worker uses them from its next request or job. */
export async function publishDraft(
  platform: Platform,
  actor: Actor,
  seen: Seen,
  input: { versions: NewVersion[]; keepExceptions: boolean; note: string },
): Promise<void> {
  const draft = await requireSeen(platform, actor, seen);
  const { versions, keepExceptions, note } = parseInput(publicationSchema, input);
  const changed = changedSpecs(draft);
  if (versions.length !== changed.length) throw movedOn();
  await catchUp(platform);
  const content = await checkEdits(
    platform,
    draft,
    changed.flatMap((each, at) => stamp(each, versions[at] as NewVersion, at)),
  );
  const { collection, changes, specs } = requireSound(content);
  const added = specs.filter((each) => each.changed);
  const taken = added.find(({ spec }) => findSummary(nameOf(spec)));
  if (taken)
    throw new IntakeError(
      "conflict",
      `${taken.file} has changed too, and needs a new version. Save it again, then publish.`,
    );
  if (findCollection(draft.id) && added.length + changes.length === 0)
    throw new IntakeError("conflict", "The draft changes nothing, so there is nothing to publish.");

  const versionRow = (spec: Spec, follows: string | undefined) => ({
    ...{ name: nameOf(spec), format: specFormat, summary: asJson(summaryOf(spec)), definition: JSON.stringify(spec) },
    ...{ follows, keepsExceptions: keepExceptions },
  });
  await change(platform, actor, async ({ tx, now, audit }) => {
    // Publications are stored in the order of their numbers, which is how other processes notice them.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('publication'))`;
    if ((await tx.draft.deleteMany({ where: { collectionId: draft.id, revision: draft.revision } })).count === 0)
      throw movedOn();
    await tx.publication.create({
      data: {
        ...{
          collectionId: draft.id,
          files: content.files,
          collection: JSON.stringify(collection),
          changes: asJson(changes),
        },
        ...{ note, author: actor.name, publishedAt: now },
        versions: {
          create: added.map(({ spec, file }) => versionRow(spec, changed.find((each) => each.file === file)?.follows)),
        },
      },
    });
    const names = added.map(({ spec }) => nameOf(spec));
    await audit({ action: "collection.published", subjectId: draft.id, details: { versions: names, keepExceptions } });
  });
  await catchUp(platform);
}
