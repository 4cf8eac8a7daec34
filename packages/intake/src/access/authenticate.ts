import type { Prisma } from "../generated/client.ts";
import { minutes } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import type { Actor, Grant } from "./actor.ts";
import { agentPermissions, roles } from "./roles.ts";
import { hashSecret } from "./secrets.ts";

const withClients = { organisation: { select: { clients: { where: { withdrawnAt: null } } } } } as const;
const withMemberships = { person: { include: { memberships: { include: withClients } } } } as const;

function grantsOf(memberships: Prisma.MembershipGetPayload<{ include: typeof withClients }>[]): Grant[] {
  return memberships.flatMap(({ organisationId, organisation, roles: held }) =>
    held.flatMap((role): Grant[] => {
      const { heldIn, permissions } = roles[role];
      if (heldIn === "agency") return [{ permissions }];
      const asAgent = permissions.filter((permission) => agentPermissions.includes(permission));
      return [
        { organisationId, permissions },
        ...organisation.clients.map((client) => ({ organisationId: client.organisationId, permissions: asAgent })),
      ];
    }),
  );
}

/** A query's condition for the session with this secret, unless it has run out or lain idle. */
export function liveSession({ clock, settings }: Platform, secret: string): Prisma.SessionWhereInput {
  const now = clock.now();
  const idleSince = new Date(now.getTime() - minutes(settings.idleMinutes));
  return { secretHash: hashSecret(secret), expiresAt: { gt: now }, activeAt: { gt: idleSince } };
}

/** The actor behind a browser's session, with the roles held at this moment. */
export async function actorOfSession(platform: Platform, secret: string): Promise<Actor | undefined> {
  const session = await platform.db.session.findFirst({
    where: liveSession(platform, secret),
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
