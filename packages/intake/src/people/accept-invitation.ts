import { randomUUID } from "node:crypto";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { asActor } from "../access/require-person.ts";
import { hashSecret } from "../access/secrets.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Invitation, Organisation } from "../generated/client.ts";
import type { Role } from "../generated/enums.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { newPassword } from "./fields.ts";
import { takeUpInvitation } from "./invitations.ts";
import { demoDomain } from "./list-demo-codes.ts";
import { hashPassword } from "./passwords.ts";
import { writeRecoveryCodes } from "./second-factor.ts";
import {
  newAppMismatch,
  newTotpSecret,
  stepOfCode,
  type TotpOffer,
  totpCode,
  totpOffer,
  totpSecretOf,
  totpStep,
} from "./totp.ts";

export interface InvitationView {
  email: string;
  organisationName: string;
  forStaff: boolean;
  roles: Role[];
  /** Set where the address has an account in use, whose owner must sign in to accept. */
  personId?: string;
  /** Set otherwise. */
  totp?: TotpOffer;
  demoCode?: string;
}

interface Found {
  invitation: Invitation & { organisation: Organisation };
  person: { id: string; memberships: { organisation: Organisation }[] } | null;
}

async function find({ db, clock }: Platform, secret: string): Promise<Found | undefined> {
  const invitation = await db.invitation.findUnique({
    where: { secretHash: hashSecret(secret), expiresAt: { gt: clock.now() } },
    include: { organisation: true },
  });
  if (!invitation) return undefined;
  const include = { memberships: { include: { organisation: true } } };
  return { invitation, person: await db.person.findUnique({ where: { email: invitation.email }, include }) };
}

/** Holding the link's secret is the permission. */
export async function findInvitation(platform: Platform, secret: string): Promise<InvitationView | undefined> {
  const { invitation, person } = (await find(platform, secret)) ?? {};
  if (!invitation) return undefined;
  const { email, roles, organisation } = invitation;
  const view = { email, roles, organisationName: organisation.name, forStaff: organisation.kind === "agency" };
  if (person?.memberships.length) return { ...view, personId: person.id };
  const { keyring, clock } = platform;
  const { name, demo } = await getAgency(platform);
  return {
    ...view,
    totp: totpOffer(totpSecretOf(keyring, invitation), name, email),
    demoCode:
      demo && email.endsWith(`@${demoDomain}`) ? totpCode(keyring, invitation, totpStep(clock.now())) : undefined,
  };
}

/** Sets up a new account and returns its recovery codes, or adds the roles to the account that is signed in. */
export async function acceptInvitation(
  platform: Platform,
  actor: Actor,
  { secret, password, code }: { secret: string; password: string; code: string },
): Promise<{ email: string; recoveryCodes?: string[] }> {
  const { invitation, person } = (await find(platform, secret)) ?? {};
  if (!invitation)
    throw new IntakeError("conflict", "This invitation has expired or has been used. Ask for a new one.");
  const { email, name, organisation } = invitation;

  if (person?.memberships.length) {
    if (actor.personId !== person.id)
      throw new IntakeError("conflict", `Sign in as ${email} to accept this invitation.`);
    if (person.memberships.some((each) => each.organisation.kind !== organisation.kind)) {
      throw new IntakeError(
        "conflict",
        "One account cannot be both agency staff and a submitter's. Ask for an invitation to another address.",
      );
    }
    await change(platform, actor, (current) => takeUpInvitation(current, invitation));
    return { email };
  }

  const totpSecret = totpSecretOf(platform.keyring, invitation);
  const faults: Record<string, string> = {};
  const weakness = newPassword.safeParse(password).error?.issues[0];
  if (weakness) faults.password = weakness.message;
  if (stepOfCode(totpSecret, code, platform.clock.now()) === undefined) faults.code = newAppMismatch;
  if (Object.keys(faults).length > 0) throw invalidFields(faults);

  const id = person?.id ?? randomUUID();
  const sealedTotpSecret = newTotpSecret(platform.keyring, id, totpSecret).sealed;
  const waysIn = { id, sealedTotpSecret, passwordHash: await hashPassword(password), providerSubject: null };
  return change(platform, asActor({ id, name }), async (current) => {
    await takeUpInvitation(current, invitation, waysIn);
    return { email, recoveryCodes: await writeRecoveryCodes(current, id) };
  });
}
