import { IntakeError } from "../platform/errors.ts";
import { type Permission, permissions } from "./roles.ts";

/** What an actor may do in one organisation, or in all of them when `organisationId` is absent. */
export interface Grant {
  organisationId?: string;
  permissions: readonly Permission[];
}

/** Who is asking. It is read from the database for each request, and is every operation's second argument. */
export interface Actor {
  name: string;
  personId?: string;
  /** Set when the person acts through an API token. */
  tokenId?: string;
  grants: Grant[];
}

/** The worker, and an operator at the command line. No request can act as it. */
export const systemActor: Actor = { name: "Clearbatch", grants: [{ permissions }] };

/** Whoever uses a public page. */
export const stranger: Actor = { name: "Not signed in", grants: [] };

const grantsOf = (actor: Actor, permission: Permission): Grant[] =>
  actor.grants.filter((grant) => grant.permissions.includes(permission));

/** Without an organisation, asks whether the actor holds the permission over all of them, as staff do. */
export function can(actor: Actor, permission: Permission, organisationId?: string): boolean {
  return grantsOf(actor, permission).some((grant) => !grant.organisationId || grant.organisationId === organisationId);
}

export function canSomewhere(actor: Actor, permission: Permission): boolean {
  return grantsOf(actor, permission).length > 0;
}

export function requirePermission(actor: Actor, permission: Permission, organisationId?: string): void {
  if (!can(actor, permission, organisationId)) {
    throw new IntakeError("forbidden", "Your role does not allow this. Ask your administrator for access.");
  }
}

export function requireSystem(actor: Actor): void {
  if (actor !== systemActor) throw new IntakeError("forbidden", "Only the portal itself may do this.");
}

/** A query's condition on `organisationId` that keeps to where the actor holds a permission. */
export function within(actor: Actor, permission: Permission): { organisationId?: { in: string[] } } {
  if (can(actor, permission)) return {};
  return { organisationId: { in: grantsOf(actor, permission).flatMap((grant) => grant.organisationId ?? []) } };
}
