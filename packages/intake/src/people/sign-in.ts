import { z } from "zod";
import { type Actor, stranger } from "../access/actor.ts";
import { audit, change } from "../access/audit.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import { hours } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { isPassword } from "./passwords.ts";
import { stepOfCode } from "./totp.ts";

const sessionLife = hours(12);

// One answer for all three, so that a stranger learns nothing from it.
const wrong = "The email address, password or code is not right. Check all three and try again.";

export interface Credentials {
  email: string;
  password: string;
  code: string;
}

/** Open to anyone. Returns the secret of a new session. */
export async function signIn(platform: Platform, credentials: Credentials): Promise<string> {
  const { db, keyring, clock } = platform;
  const email = z.email().safeParse(credentials.email.trim().toLowerCase()).data;
  const person = email ? await db.person.findUnique({ where: { email, memberships: { some: {} } } }) : null;

  async function refuse(reason: string, message: string): Promise<never> {
    await audit(platform, stranger, { action: "person.sign-in-failed", subjectId: person?.id, details: { reason } });
    throw new IntakeError("sign-in-failed", message);
  }

  const knowsPassword = await isPassword(person?.passwordHash ?? undefined, credentials.password);
  if (!person || !knowsPassword) return refuse(person ? "password" : "no account", wrong);
  const step = stepOfCode(keyring, person, credentials.code, clock.now());
  if (step === undefined) return refuse("code", wrong);

  const secret = newSecret("cbs");
  const actor: Actor = { name: person.name, personId: person.id, grants: [] };
  const signedIn = await change(platform, actor, async ({ tx, now, audit }) => {
    const unused = { id: person.id, lastTotpStep: { lt: step } };
    if ((await tx.person.updateMany({ where: unused, data: { lastTotpStep: step } })).count === 0) return false;
    const expiresAt = new Date(now.getTime() + sessionLife);
    await tx.session.create({
      data: { secretHash: hashSecret(secret), personId: person.id, createdAt: now, activeAt: now, expiresAt },
    });
    await audit({ action: "person.signed-in", subjectId: person.id });
    return true;
  });
  return signedIn
    ? secret
    : refuse("code used", "That code has been used already. Wait for the next one and try again.");
}
