import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { packFile } from "@clearbatch/envelope";
import {
  actorOfToken,
  addAgencyKey,
  appendToUpload,
  checkBatch,
  dayIn,
  enableCollection,
  type Platform,
  setUpAgency,
  startUpload,
  systemActor,
} from "@clearbatch/intake";
import { listCollections, listSpecs, loadSpec } from "@clearbatch/specs";
import type { Period, Spec } from "@clearbatch/validation";
import { sampleFile } from "@clearbatch/validation/sample";
import { type DemoFile, demoAgency, firstPayer, otherSubmitters, trialSpec } from "./cast.ts";
import { seedNewcomers } from "./seed-newcomers.ts";
import { type DemoAccount, type SeededSubmitter, seedAccount, seedSubmitter } from "./seed-submitter.ts";

/** What demo.json holds, apart from the portal's address. */
export interface Demo {
  agencyPublicKey: string;
  accounts: DemoAccount[];
  payer: { collection: string; code: string; email: string; token: string; secretKey: string };
  packages: { good: string; faulty: string };
}

interface Sender extends SeededSubmitter {
  agencyKey: string;
}

interface DemoPackage {
  spec: Spec;
  name: string;
  bytes: Buffer;
  period?: Period;
}

async function makePackage(platform: Platform, sender: Sender, spec: Spec, file: DemoFile): Promise<DemoPackage> {
  const { fileName, options, chunks } = sampleFile(spec, {
    records: file.records,
    errorRate: file.errorRate,
    submitter: sender.code,
    today: dayIn(demoAgency.timeZone, platform.clock.now()),
    test: false,
    variant: spec.collection.package.hash?.variant,
    codeSets: platform.codeSets(),
  });
  const keys = sender.secretKey ? { recipientKey: sender.agencyKey, signingKey: sender.secretKey } : {};
  const { name, content } = await packFile({ fileName, content: chunks, packaging: spec.collection.package, ...keys });
  return { spec, name, bytes: await buffer(content), period: options.period };
}

async function send(platform: Platform, sender: Sender, { spec, name, bytes, period }: DemoPackage): Promise<void> {
  const actor = await actorOfToken(platform, sender.token);
  if (!actor) throw new Error("The demo's token was not accepted.");
  const { batchId } = await startUpload(platform, actor, { fileName: name, size: bytes.length, spec: spec.id, period });
  await appendToUpload(platform, actor, { batchId, offset: 0, content: [bytes] });
  await checkBatch(platform, systemActor, batchId);
}

/** Makes the demo through the real operations, and writes its keys and trial packages into `folder`. */
export async function seedDemo(platform: Platform, folder: string): Promise<Demo> {
  function save(path: string, content: string | Buffer): string {
    mkdirSync(join(folder, path, ".."), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: 0o600 });
    return join(folder, path);
  }

  const agency = await setUpAgency(platform, systemActor, { ...demoAgency, demo: true });
  const agencyKey = (await addAgencyKey(platform, systemActor)).publicKey;
  for (const { id, kind } of listCollections()) {
    if (kind === "payer" || kind === "hospital") await enableCollection(platform, systemActor, id);
  }
  const staff = { role: "staff", name: "Demo Agency Administrator", mailbox: "staff" };
  const accounts = [(await seedAccount(platform, agency.organisationId, ["agencyAdministrator"], staff)).account];

  const trial = loadSpec(trialSpec);
  const payer = { ...(await seedSubmitter(platform, firstPayer, trial)), agencyKey };
  accounts.push(payer.account);
  const good = await makePackage(platform, payer, trial, { records: 500 });
  const faulty = await makePackage(platform, payer, trial, { records: 500, errorRate: 0.02 });

  for (const cast of otherSubmitters) {
    const first = listSpecs().find(({ collection }) => collection === cast.collection);
    if (!first) continue;
    const sender = { ...(await seedSubmitter(platform, cast, loadSpec(first.id))), agencyKey };
    accounts.push(sender.account);
    for (const file of cast.history) {
      const spec = loadSpec(`${cast.collection}/${file.fileType ?? first.fileType}`);
      await send(platform, sender, await makePackage(platform, sender, spec, file));
    }
  }

  await seedNewcomers(platform);

  const { code, token, account, secretKey = "" } = payer;
  return {
    agencyPublicKey: save("agency-public-key.asc", agencyKey),
    accounts,
    payer: {
      collection: firstPayer.collection,
      code,
      email: account.email,
      token,
      secretKey: save("payer-secret-key.asc", secretKey),
    },
    packages: { good: save(`good/${good.name}`, good.bytes), faulty: save(`faulty/${faulty.name}`, faulty.bytes) },
  };
}
