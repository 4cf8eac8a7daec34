import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { invitee, writeInvitation } from "./invitations.ts";
import { writeRoles } from "./set-roles.ts";

/** The operator's way in, where no administrator can invite one. Returns the link, so that no mail server is needed. */
export async function inviteAdministrator(
  platform: Platform,
  actor: Actor,
  { reset, ...input }: { name: string; email: string; reset?: boolean },
): Promise<string> {
  requireSystem(actor);
  const { name, email } = parseInput(invitee, input);
  const { organisationId } = await getAgency(platform);
  const path = await change(platform, actor, async (current) => {
    const member = await current.tx.membership.findFirst({ where: { person: { email } } });
    if (member && member.organisationId !== organisationId) {
      throw new IntakeError("conflict", `${email} is a submitter's account. Use another address.`);
    }
    if (member && !reset) throw new IntakeError("conflict", `${email} has an account. Add --reset to set it up again.`);
    if (member) await writeRoles(current, { personId: member.personId, organisationId, roles: [] });
    return writeInvitation(platform, current, { organisationId, name, email, roles: ["agencyAdministrator"] });
  });
  return platform.settings.url + path;
}
