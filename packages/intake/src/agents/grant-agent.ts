import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { tellAdministrators } from "../contacts/tell-administrators.ts";
import { invalidFields } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

export interface AgentLeave {
  organisationId: string;
  agentId: string;
}

/** Lets an agent's people file for an organisation, each as far as their role at the agent goes. */
export async function grantAgent(platform: Platform, actor: Actor, leave: AgentLeave): Promise<void> {
  const { organisationId, agentId } = leave;
  requirePermission(actor, "organisation:manage", organisationId);
  await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    const agent = await tx.organisation.findFirst({
      where: { id: { equals: agentId, not: organisationId }, isAgent: true },
    });
    if (!agent) throw invalidFields({ agentId: "Choose an agent from the list." });
    await tx.agentGrant.deleteMany({ where: { organisationId, agentId, withdrawnAt: { not: null } } });
    const added = await tx.agentGrant.createMany({
      data: { organisationId, agentId, createdAt: now },
      skipDuplicates: true,
    });
    if (added.count === 0) return;
    await audit({ action: "agent.granted", organisationId, subjectId: agentId, details: { agent: agent.name } });
    const { name } = await tx.organisation.findUniqueOrThrow({ where: { id: organisationId } });
    await tellAdministrators(platform, current, [organisationId, agentId], {
      subject: `${agent.name} may now file for ${name}`,
      text: `${actor.name} has allowed ${agent.name} to send and correct files for ${name}, and to see its batches.`,
      page: "agents",
    });
  });
}

/** Takes effect on the next request of the agent's people and tokens. */
export async function withdrawAgent(platform: Platform, actor: Actor, leave: AgentLeave): Promise<void> {
  const { organisationId, agentId } = leave;
  requirePermission(actor, "organisation:manage", organisationId);
  await change(platform, actor, async (current) => {
    const where = { organisationId, agentId, withdrawnAt: null };
    const grant = await current.tx.agentGrant.findFirst({ where, include: { agent: true, organisation: true } });
    if (!grant) return;
    await current.tx.agentGrant.updateMany({ where, data: { withdrawnAt: current.now } });
    const [agent, name] = [grant.agent.name, grant.organisation.name];
    await current.audit({ action: "agent.withdrawn", organisationId, subjectId: agentId, details: { agent } });
    await tellAdministrators(platform, current, [organisationId, agentId], {
      subject: `${agent} no longer files for ${name}`,
      text: `${actor.name} has withdrawn the access of ${agent} to ${name}.`,
      page: "agents",
    });
  });
}
