import { type Actor, can, canSomewhere } from "@clearbatch/intake";

export interface Place {
  href: string;
  label: string;
}

export const homeOf = (actor: Actor): Place => ({
  href: can(actor, "batches:read") ? "/staff" : "/home",
  label: "Home",
});

export function batchListOf(actor: Actor): Place {
  return can(actor, "batches:read")
    ? { href: "/staff/batches", label: "All batches" }
    : { href: "/batches", label: "Your batches" };
}

const guides = { href: "/guides", label: "Guides" };

function peoplePlaces(actor: Actor): Place[] {
  if (!can(actor, "submitters:manage")) return [{ href: "/organizations", label: "Your organization" }];
  return [
    { href: "/staff/registrations", label: "Registrations" },
    { href: "/organizations", label: "Organizations" },
    { href: "/staff/audit", label: "Audit log" },
    { href: "/staff/queues", label: "Queues" },
    { href: "/staff/agency", label: "Agency" },
  ];
}

/** The links in the header. */
export function placesOf(actor?: Actor): Place[] {
  if (!actor) return [{ href: "/sign-in", label: "Sign in" }, { href: "/check", label: "Check a file" }, guides];
  return [
    homeOf(actor),
    batchListOf(actor),
    ...(canSomewhere(actor, "batches:send") ? [{ href: "/upload", label: "Send a file" }] : []),
    ...(can(actor, "batches:read") ? [] : [{ href: "/calendar", label: "Calendar" }]),
    { href: "/requests", label: "Requests" },
    ...(can(actor, "data:export") ? [{ href: "/staff/extracts", label: "Extracts" }] : []),
    ...(can(actor, "agency:manage") ? [{ href: "/staff/collections", label: "Collections" }] : []),
    ...(can(actor, "batches:read") ? [{ href: "/staff/code-sets", label: "Code sets" }] : []),
    ...(can(actor, "batches:review") ? [{ href: "/staff/explanations", label: "Explanations" }] : []),
    guides,
    ...peoplePlaces(actor),
  ];
}
