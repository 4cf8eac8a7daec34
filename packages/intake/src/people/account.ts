import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { requirePerson } from "../access/require-person.ts";
import { getAgency } from "../agency/get-agency.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Role } from "../generated/enums.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { confirmSecondFactor, writeRecoveryCodes } from "./second-factor.ts";
import { newAppMismatch, newTotpSecret, stepOfCode, type TotpOffer, totpOffer } from "./totp.ts";

export interface Account {
  name: string;
  email: string;
  /** False for staff who sign in only through the identity provider. */
  hasPassword: boolean;
  recoveryCodesLeft: number;
  memberships: { organisationId: string; organisationName: string; roles: Role[] }[];
}

export async function getAccount(platform: Platform, actor: Actor): Promise<Account> {
  const { id: personId, name, email, passwordHash } = await requirePerson(platform, actor);
  const memberships = await platform.db.membership.findMany({ where: { personId }, include: { organisation: true } });
  return {
    ...{ name, email, hasPassword: passwordHash !== null },
    recoveryCodesLeft: await platform.db.recoveryCode.count({ where: { personId } }),
    memberships: memberships.map(({ organisationId, organisation, roles }) => {
      return { organisationId, organisationName: organisation.name, roles };
    }),
  };
}

/** The old ones stop working. */
export async function renewRecoveryCodes(platform: Platform, actor: Actor, code: string): Promise<string[]> {
  const { id } = await requirePerson(platform, actor);
  await confirmSecondFactor(platform, actor, code);
  return change(platform, actor, (current) => writeRecoveryCodes(current, id));
}

/** A secret for a new authenticator app. Nothing is stored until `replaceAuthenticator` is given it back. */
export async function offerAuthenticator(platform: Platform, actor: Actor): Promise<TotpOffer> {
  const { id, email } = await requirePerson(platform, actor);
  return totpOffer(newTotpSecret(platform.keyring, id).secret, (await getAgency(platform)).name, email);
}

/** `code` is from the old app, or is a recovery code. `newCode` is from the new app. */
export async function replaceAuthenticator(
  platform: Platform,
  actor: Actor,
  { secret, newCode, code }: { secret: string; newCode: string; code: string },
): Promise<void> {
  const { id, email } = await requirePerson(platform, actor);
  const lastTotpStep = /^[A-Z2-7]{32}$/.test(secret) ? stepOfCode(secret, newCode, platform.clock.now()) : undefined;
  if (lastTotpStep === undefined) throw invalidFields({ newCode: newAppMismatch });
  await confirmSecondFactor(platform, actor, code);
  const sealedTotpSecret = newTotpSecret(platform.keyring, id, secret).sealed;
  await change(platform, actor, async (current) => {
    await current.tx.person.update({ where: { id }, data: { sealedTotpSecret, lastTotpStep } });
    await current.audit({ action: "person.second-factor-set", subjectId: id });
    await queueEmail(platform, current, {
      to: email,
      subject: "Your authenticator app has been changed",
      text: "Your account now takes its codes from a new authenticator app. If it was not you, tell your administrator now.",
    });
  });
}
