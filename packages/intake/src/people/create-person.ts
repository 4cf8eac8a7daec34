import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { Role } from "../generated/enums.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { emailAddress, line, newPassword } from "./fields.ts";
import { hashPassword } from "./passwords.ts";
import { writeRoles } from "./set-roles.ts";
import { newTotpSecret } from "./totp.ts";

const newPerson = z.object({
  organisationId: z.string(),
  roles: z.array(z.enum(Role)).min(1),
  name: line("the person's name"),
  email: emailAddress,
  password: newPassword,
});

/** For invented people, whose second factor's secret is returned. Real ones are invited, and choose their own password. */
export async function createPerson(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newPerson>,
): Promise<{ id: string; totpSecret: string }> {
  const { organisationId, roles, name, email, password } = parseInput(newPerson, input);
  requireSystem(actor);

  const id = randomUUID();
  const passwordHash = await hashPassword(password);
  const totp = newTotpSecret(platform.keyring, id);
  await change(platform, actor, async (current) => {
    const data = { id, name, email, passwordHash, sealedTotpSecret: totp.sealed, createdAt: current.now };
    const created = await current.tx.person.createMany({ data, skipDuplicates: true });
    if (created.count === 0) throw new IntakeError("conflict", `${email} already has an account.`);
    await current.audit({ action: "person.created", organisationId, subjectId: id });
    await writeRoles(current, { personId: id, organisationId, roles });
  });
  return { id, totpSecret: totp.secret };
}
