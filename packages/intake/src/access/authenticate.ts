import type { Membership } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";
import type { Actor, Grant } from "./actor.ts";
import { roles } from "./roles.ts";
import { hashSecret } from "./secrets.ts";

const withMemberships = { person: { include: { memberships: true } } } as const;

function grantsOf(memberships: Membership[]): Grant[] {
  return memberships.flatMap(({ organisationId, roles: held }) =>
    held.map((role) => ({
      organisationId: roles[role].heldIn === "agency" ? undefined : organisationId,
      permissions: roles[role].permissions,
    })),
  );
}

/** The actor behind a browser's session, with the roles held at this moment. */
export async function actorOfSession({ db, clock }: Platform, secret: string): Promise<Actor | undefined> {
  const session = await db.session.findUnique({
    where: { secretHash: hashSecret(secret), expiresAt: { gt: clock.now() } },
    include: withMemberships,
  });
  if (!session?.person.memberships.length) return undefined;
  return { name: session.person.name, personId: session.personId, grants: grantsOf(session.person.memberships) };
}

/** The actor behind an API token: what the token allows, as far as its person may still do it. */
export async function actorOfToken({ db, clock }: Platform, secret: string): Promise<Actor | undefined> {
  const token = await db.apiToken.findUnique({
    where: { secretHash: hashSecret(secret), revokedAt: null, expiresAt: { gt: clock.now() } },
    include: withMemberships,
  });
  const membership = token?.person.memberships.find((each) => each.organisationId === token.organisationId);
  if (!token || !membership) return undefined;
  const grants = grantsOf([membership]).map((grant) => ({
    ...grant,
    permissions: grant.permissions.filter((permission) => token.permissions.includes(permission)),
  }));
  return { name: token.person.name, personId: token.personId, tokenId: token.id, grants };
}
