import { buffer } from "node:stream/consumers";
import { packFile } from "@clearbatch/envelope";
import { listSpecs, loadSpec } from "@clearbatch/specs";
import { sampleFile } from "@clearbatch/validation/sample";
import { expect, test } from "vitest";
import * as intake from "../src/index.ts";
import { sendSample } from "./support/hospital.ts";
import { type Sender, sampleFor, seedSubmitter, upload } from "./support/seed.ts";
import { useTestPlatform } from "./support/test-platform.ts";

const context = useTestPlatform();

const senders = new Map<string, Sender>();

/** A collection's one submitter, under the code that its samples carry. */
async function senderOf(spec: string) {
  const collection = spec.split("/")[0]!;
  const code = sampleFile(loadSpec(spec), { records: 1 }).options.submitter;
  if (!senders.has(collection)) senders.set(collection, await seedSubmitter(context.platform, { spec, code }));
  return { ...senders.get(collection)!, spec };
}

/** Says only what the portal asks for. */
async function send(sender: Sender, sample: ReturnType<typeof sampleFor>) {
  const { platform } = context;
  const batchId = await sendSample(platform, sender, sample);
  await intake.checkBatch(platform, intake.systemActor, batchId);
  return intake.getBatch(platform, sender.actor, batchId);
}

// A collection's file types come in by one way, so its first three stand for all.
const specIds = new Set(
  listSpecs()
    .filter(({ collection }, at, all) => at < all.findIndex((one) => one.collection === collection) + 3)
    .map(({ id }) => id),
);

test.each([...specIds])("a sample of %s is recognised and passes", async (spec) => {
  const sender = await senderOf(spec);
  const sample = sampleFor(sender);
  const batch = await send(sender, sample);
  const fixes = batch.result && (await intake.getReport(context.platform, sender.actor, batch.id)).toFix;
  // Samples of two file types name other people, so only the verdict on the file alone is asked for.
  const statuses = batch.timeline.map(({ status }) => status);
  expect(statuses[statuses.indexOf("validating") + 1], JSON.stringify(batch.rejection ?? fixes)).toBe("passed");
  expect(batch).toMatchObject({ spec: { id: spec }, period: sample.period });
});

test("where a collection asks for hashed identifiers, a file in the clear fails", async () => {
  const sender = await senderOf("vt-apcd/medical");
  expect((await send(sender, sampleFor(sender, { variant: undefined }))).status).toBe("failed");
});

test("where names may not repeat, the second file of a name is rejected", async () => {
  const sender = await seedSubmitter(context.platform, { spec: "co-apcd/medical", code: "7777" });
  const sample = sampleFor(sender);
  expect((await send(sender, sample)).status).toBe("accepted");
  expect((await send(sender, sample)).rejection?.code).toBe("name-used");
});

test("an agency can require PGP where the guide has no such form, and a batch keeps the rule that it came under", async () => {
  const { platform } = context;
  const sender = await senderOf("ca-inpatient/discharges");
  const sample = sampleFor(sender);
  const { period } = sample;
  const requirePgp = (actor: intake.Actor, required: boolean) =>
    intake.setPgpRequired(platform, actor, { collectionId: "ca-inpatient", required });
  await expect(requirePgp(sender.actor, true)).rejects.toMatchObject({ code: "forbidden" });

  const before = await upload(platform, sender, sample, { period });
  await requirePgp(intake.systemActor, true);
  await expect(upload(platform, sender, sample, { period })).rejects.toThrow(/encrypted to the agency's key/);
  const [destination] = await intake.listDestinations(platform, sender.actor);
  const { name, content } = await packFile({
    fileName: sample.name,
    content: [sample.bytes],
    packaging: destination!.collection.package,
    recipientKey: sender.agencyKey,
  });
  const encrypted = await upload(platform, sender, { name, bytes: await buffer(content) }, { period });
  await requirePgp(intake.systemActor, false);

  for (const batchId of [before, encrypted]) {
    await intake.checkBatch(platform, intake.systemActor, batchId);
    expect((await intake.getBatch(platform, sender.actor, batchId)).result?.outcome).toBe("passed");
  }
});
