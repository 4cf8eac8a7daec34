import { type Actor, can, requirePermission } from "../access/actor.ts";
import type { Platform } from "../platform/platform.ts";

interface Named {
  id: string;
  name: string;
}

export interface Agents {
  granted: (Named & { since: Date })[];
  /** Those that the agency has listed, and that could be granted. */
  available: Named[];
  /** Those for which this organisation files, if it is an agent itself. */
  clients: Named[];
}

export async function listAgents({ db }: Platform, actor: Actor, organisationId: string): Promise<Agents> {
  requirePermission(actor, "batches:read", organisationId);
  const named = { select: { id: true, name: true }, orderBy: { name: "asc" } } as const;
  const standing = { organisationId, withdrawnAt: null };
  const grants = await db.agentGrant.findMany({
    where: standing,
    include: { agent: true },
    orderBy: { createdAt: "asc" },
  });
  const clients = await db.organisation.findMany({
    ...named,
    where: { agents: { some: { agentId: organisationId, withdrawnAt: null } } },
  });
  return {
    granted: grants.map(({ agent: { id, name }, createdAt }) => ({ id, name, since: createdAt })),
    available: await db.organisation.findMany({
      ...named,
      where: { isAgent: true, id: { not: organisationId }, clients: { none: standing } },
    }),
    clients: clients.filter(({ id }) => can(actor, "batches:read", id)),
  };
}
