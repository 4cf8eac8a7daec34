import { randomInt } from "node:crypto";
import type { Actor } from "../access/actor.ts";
import { audit, type Change } from "../access/audit.ts";
import { requirePerson } from "../access/require-person.ts";
import { hashSecret } from "../access/secrets.ts";
import { countTry, forgiveTry, type Limit } from "../access/throttle.ts";
import type { Person } from "../generated/client.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { stepOfCode, totpSecretOf } from "./totp.ts";

export const codeUsed = "That code has been used already. Wait for the next one and try again.";

const hashOf = (personId: string, code: string): string => hashSecret(`${personId}:${code.replaceAll(/[\s-]/g, "")}`);

/** Replaces a person's recovery codes, and returns the new ones. They are digits, to suit the field for the app's code. */
export async function writeRecoveryCodes({ tx, audit }: Change, personId: string): Promise<string[]> {
  const group = (): string => String(randomInt(10_000)).padStart(4, "0");
  const codes = Array.from({ length: 10 }, () => Array.from({ length: 5 }, group).join("-"));
  await tx.recoveryCode.deleteMany({ where: { personId } });
  await tx.recoveryCode.createMany({ data: codes.map((code) => ({ personId, secretHash: hashOf(personId, code) })) });
  await audit({ action: "person.recovery-codes-made", subjectId: personId });
  return codes;
}

/** Uses up a code from the person's app, or a recovery code, and says which it was. */
export async function spendCode(
  { db, keyring, clock }: Platform,
  person: Person,
  code: string,
): Promise<"app" | "recovery code" | "used" | "wrong"> {
  if (!person.sealedTotpSecret) return "wrong";
  const step = stepOfCode(totpSecretOf(keyring, person), code, clock.now());
  if (step === undefined) {
    const where = { personId: person.id, secretHash: hashOf(person.id, code) };
    return (await db.recoveryCode.deleteMany({ where })).count > 0 ? "recovery code" : "wrong";
  }
  const unused = { id: person.id, lastTotpStep: { lt: step } };
  return (await db.person.updateMany({ where: unused, data: { lastTotpStep: step } })).count > 0 ? "app" : "used";
}

/** Asks for the second factor again, before a change that an unattended browser must not be enough for. */
export async function confirmSecondFactor(platform: Platform, actor: Actor, code = ""): Promise<void> {
  const person = await requirePerson(platform, actor);
  if (!code.trim()) throw invalidFields({ code: "Enter the six-digit code from your authenticator app." });
  const limits: Limit[] = [[`code of ${person.id}`, 8]];
  await countTry(platform, limits);
  const spent = await spendCode(platform, person, code);
  if (spent !== "wrong") await forgiveTry(platform, limits);
  if (spent === "used") throw invalidFields({ code: codeUsed });
  if (spent !== "wrong") return;
  await audit(platform, actor, { action: "person.second-factor-failed", subjectId: person.id });
  throw invalidFields({ code: "That code is not right. Enter the one that your authenticator app shows now." });
}
