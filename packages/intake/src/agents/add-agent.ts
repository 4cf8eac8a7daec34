import type { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { writeOrganisation } from "../organisations/create-organisation.ts";
import { line } from "../people/fields.ts";
import { invitee, writeInvitation } from "../people/invitations.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const newAgent = invitee.extend({ agentName: line("the agent's name") });

/** Lists a vendor for submitters to choose, and invites its first administrator. It sees nothing until one grants it. */
export async function addAgent(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newAgent>,
): Promise<{ id: string }> {
  requirePermission(actor, "submitters:manage");
  const { agentName, ...person } = parseInput(newAgent, input);
  return change(platform, actor, async (current) => {
    if (await current.tx.organisation.count({ where: { isAgent: true, name: agentName } })) {
      throw invalidFields({
        agentName: "An agent of this name is listed already. Submitters must be able to tell them apart.",
      });
    }
    const { id } = await writeOrganisation(current, { name: agentName, isAgent: true });
    await writeInvitation(platform, current, { ...person, organisationId: id, roles: ["submitterAdministrator"] });
    return { id };
  });
}
