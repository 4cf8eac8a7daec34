import { randomBytes } from "node:crypto";
import { generateKeyPair } from "@clearbatch/envelope";
import {
  addSubmitter,
  addSubmitterKey,
  createOrganisation,
  createPerson,
  demoDomain,
  hours,
  issueToken,
  openProduction,
  type Platform,
  type Role,
  systemActor,
} from "@clearbatch/intake";
import type { Spec } from "@clearbatch/validation";
import { sampleFile } from "@clearbatch/validation/sample";
import type { DemoSubmitter } from "./cast.ts";
import { sampleAnswers } from "./sample-answers.ts";

export interface DemoAccount {
  role: string;
  email: string;
  password: string;
  totpSecret: string;
}

export interface SeededSubmitter {
  code: string;
  account: DemoAccount;
  token: string;
  /** Only where the collection takes nothing unsigned. */
  secretKey?: string;
}

export async function seedAccount(
  platform: Platform,
  organisationId: string,
  roles: Role[],
  { role, name, mailbox }: { role: string; name: string; mailbox: string },
): Promise<{ personId: string; account: DemoAccount }> {
  const email = `${mailbox}@${demoDomain}`;
  const password = randomBytes(10).toString("hex");
  const { id, totpSecret } = await createPerson(platform, systemActor, {
    organisationId,
    roles,
    name,
    email,
    password,
  });
  return { personId: id, account: { role, email, password, totpSecret } };
}

/** An organisation that is cleared for production, with one person who can send for it. */
export async function seedSubmitter(platform: Platform, cast: DemoSubmitter, spec: Spec): Promise<SeededSubmitter> {
  const collectionId = cast.collection;
  const { submitter } = sampleFile(spec, { records: 1, submitter: cast.code }).options;
  const attributes = sampleAnswers(spec);
  const code = cast.code ?? submitter ?? "DEMO";
  const { id: organisationId } = await createOrganisation(platform, systemActor, { name: cast.organisation });
  const { id } = await addSubmitter(platform, systemActor, { organisationId, collectionId, code, attributes });
  await openProduction(platform, systemActor, id);

  const roles: Role[] = ["submitterAdministrator", "certifier"];
  const { personId, account } = await seedAccount(platform, organisationId, roles, cast.account);
  const token = await issueToken(platform, systemActor, {
    personId,
    organisationId,
    name: "Demo",
    permissions: ["batches:read", "batches:send", "findings:read"],
    expiresAt: new Date(platform.clock.now().getTime() + hours(24 * 365)),
  });

  if (spec.collection.package.forms.some((form) => form === "plain" || form === "zip")) return { code, account, token };
  const keys = await generateKeyPair({
    name: cast.organisation,
    email: account.email,
    bits: spec.collection.package.keys.minBits,
  });
  await addSubmitterKey(platform, systemActor, { organisationId, collectionId, armored: keys.publicKey });
  return { code, account, token, secretKey: keys.privateKey };
}
