import { z } from "zod";
import { type Actor, can } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { requirePerson } from "../access/require-person.ts";
import type { Permission } from "../access/roles.ts";
import { line } from "../people/fields.ts";
import { issueToken } from "../people/issue-token.ts";
import { hours } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

/** What a token can be allowed to do. Managing people and keys always takes a person in a browser. */
export const tokenScopes = {
  "batches:read": "See batches and what is due",
  "batches:send": "Send files",
  "findings:read": "Read edit reports, which can hold patient data",
  "requests:file": "File requests, such as for an exception",
} satisfies Partial<Record<Permission, string>>;

type Scope = keyof typeof tokenScopes;

export interface TokenView {
  id: string;
  name: string;
  organisationName: string;
  scopes: string[];
  expiresAt: Date;
  expired: boolean;
}

const lifeHelp = "Choose a life of 1 to 365 days.";

const newToken = z.object({
  organisationId: z.string(),
  name: line("a name for the token"),
  scopes: z.array(z.enum(Object.keys(tokenScopes) as Scope[])).min(1, "Choose what the token may do."),
  days: z.coerce.number(lifeHelp).int(lifeHelp).min(1, lifeHelp).max(365, lifeHelp),
});

/** Returns the secret, which is stored only as a hash. */
export async function createToken(
  platform: Platform,
  actor: Actor,
  input: { organisationId: string; name: string; scopes: string[]; days: string | number },
): Promise<string> {
  const { id: personId } = await requirePerson(platform, actor);
  if (!(await platform.db.membership.count({ where: { personId, organisationId: input.organisationId } }))) {
    throw new IntakeError("forbidden", "You can make a token only for an organization that you belong to.");
  }
  const { organisationId, name, scopes, days } = parseInput(newToken, input);
  const beyond = scopes.find((scope) => !can(actor, scope, organisationId));
  if (beyond) throw invalidFields({ scopes: `Your role there does not allow this: ${tokenScopes[beyond]}.` });
  const expiresAt = new Date(platform.clock.now().getTime() + hours(24 * days));
  return issueToken(platform, actor, { personId, organisationId, name, permissions: scopes, expiresAt });
}

export async function listTokens(platform: Platform, actor: Actor): Promise<TokenView[]> {
  const { id: personId } = await requirePerson(platform, actor);
  const tokens = await platform.db.apiToken.findMany({
    where: { personId, revokedAt: null },
    include: { organisation: true },
    orderBy: { createdAt: "desc" },
  });
  return tokens.map(({ id, name, organisation, permissions, expiresAt }) => ({
    ...{ id, name, expiresAt, organisationName: organisation.name },
    scopes: permissions.map((permission) => tokenScopes[permission as Scope] ?? permission),
    expired: expiresAt <= platform.clock.now(),
  }));
}

export async function revokeToken(platform: Platform, actor: Actor, id: string): Promise<void> {
  const { id: personId } = await requirePerson(platform, actor);
  await change(platform, actor, async ({ tx, now, audit }) => {
    const token = await tx.apiToken.findFirst({ where: { id, personId } });
    if (!token) throw new IntakeError("not-found", "You have no such token.");
    if (token.revokedAt) return;
    await tx.apiToken.update({ where: { id }, data: { revokedAt: now } });
    await audit({
      action: "token.revoked",
      organisationId: token.organisationId,
      subjectId: id,
      details: { name: token.name },
    });
  });
}
