import { randomInt, randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { generateKeyPair, packFile } from "@clearbatch/envelope";
import { loadSpec } from "@clearbatch/specs";
import { sampleFile } from "@clearbatch/validation/sample";
import * as intake from "../../src/index.ts";

// Seeds through the real operations. The browser tests use this too.

const { systemActor } = intake;

export async function seedPerson(platform: intake.Platform, organisationId: string, roles: intake.Role[]) {
  const account = { name: "Test Person", email: `${randomUUID()}@test.example`, password: randomUUID() };
  const person = await intake.createPerson(platform, systemActor, { ...account, organisationId, roles });
  const token = await intake.issueToken(platform, systemActor, {
    personId: person.id,
    organisationId,
    name: "Test",
    permissions: roles.flatMap((role) => intake.roles[role].permissions),
    expiresAt: new Date(platform.clock.now().getTime() + intake.hours(24 * 30)),
  });
  return { ...account, ...person, organisationId, token, actor: (await intake.actorOfToken(platform, token))! };
}

export async function seedStaff(platform: intake.Platform) {
  return seedPerson(platform, (await intake.getAgency(platform)).organisationId, ["agencyReviewer"]);
}

let sharedKeys: ReturnType<typeof generateKeyPair> | undefined;

/** An organisation with a submitter code, a signing key and one uploader. */
export async function seedSubmitter(
  platform: intake.Platform,
  { spec = "ar-apcd/medical", code = String(randomInt(100_000, 999_999)), production = true } = {},
) {
  const collectionId = spec.split("/")[0]!;
  const { attributes } = sampleFile(loadSpec(spec), { records: 1 }).options;
  await intake.enableCollection(platform, systemActor, collectionId);
  const organisationName = `Invented Submitter ${randomUUID().slice(0, 8)}`;
  const { id: organisationId } = await intake.createOrganisation(platform, systemActor, { name: organisationName });
  const submitter = await intake.addSubmitter(platform, systemActor, {
    organisationId,
    collectionId,
    code,
    attributes,
  });
  if (production) await intake.openProduction(platform, systemActor, submitter.id);

  sharedKeys ??= generateKeyPair({ name: "Test Submitter", bits: 2048 });
  const keys = await sharedKeys;
  await intake.addSubmitterKey(platform, systemActor, { organisationId, collectionId, armored: keys.publicKey });
  const agencyKey = (await intake.findAgencyKey(platform)) ?? (await intake.addAgencyKey(platform, systemActor));
  const person = await seedPerson(platform, organisationId, ["uploader"]);
  return {
    ...person,
    submitterId: submitter.id,
    organisationName,
    spec,
    code,
    signingKey: keys.privateKey,
    agencyKey: agencyKey.publicKey,
  };
}

/** Under the code that the collection's samples carry, or one like it if that is taken. */
export async function seedCollectionSubmitter(platform: intake.Platform, spec: string) {
  const usual = sampleFile(loadSpec(spec), { records: 1 }).options.submitter;
  for (const ending of [usual?.at(-1), ...(/\d$/.test(usual ?? "") ? "0123456789" : "ABCDEFGHIJ")]) {
    try {
      return await seedSubmitter(platform, { spec, code: usual && usual.slice(0, -1) + ending });
    } catch (error) {
      if (!intake.isIntakeError(error, "conflict")) throw error;
    }
  }
  throw new Error(`Every code like ${usual} is taken.`);
}

export type Sender = Awaited<ReturnType<typeof seedSubmitter>>;

export function sampleFor(sender: Sender, options: Partial<Parameters<typeof sampleFile>[1]> = {}) {
  const today = intake.dayIn("America/Chicago", new Date());
  const spec = loadSpec(sender.spec);
  const sample = sampleFile(spec, {
    variant: spec.collection.package.hash?.variant,
    records: 40,
    submitter: sender.code,
    test: false,
    today,
    ...options,
  });
  return { name: sample.fileName, bytes: Buffer.concat([...sample.chunks]), period: sample.options.period };
}

/** Wraps a data file in the best protected form that its collection takes. */
export async function packFor(sender: Sender, file: { name: string; bytes: Buffer }) {
  const packaging = loadSpec(sender.spec).collection.package;
  const encrypts = packaging.forms.some((form) => form === "pgp" || form === "signed-zip");
  const keys = encrypts ? { recipientKey: sender.agencyKey, signingKey: sender.signingKey } : {};
  const { name, content } = await packFile({ fileName: file.name, content: [file.bytes], packaging, ...keys });
  return { name, bytes: await buffer(content) };
}

export async function upload(
  platform: intake.Platform,
  { actor }: Sender,
  { name, bytes }: { name: string; bytes: Buffer },
  answers: Partial<intake.NewUpload> = {},
) {
  const { batchId } = await intake.startUpload(platform, actor, { fileName: name, size: bytes.length, ...answers });
  if (bytes.length > 0) await intake.appendToUpload(platform, actor, { batchId, offset: 0, content: [bytes] });
  return batchId;
}
