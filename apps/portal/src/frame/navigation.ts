import { type Actor, can, canSomewhere } from "@clearbatch/intake";

export interface Place {
  href: string;
  label: string;
}

export function batchListOf(actor: Actor): Place {
  return can(actor, "batches:read")
    ? { href: "/staff/batches", label: "All batches" }
    : { href: "/batches", label: "Your batches" };
}

/** The links in the header. */
export function placesOf(actor: Actor): Place[] {
  return [
    batchListOf(actor),
    ...(canSomewhere(actor, "batches:send") ? [{ href: "/upload", label: "Send a file" }] : []),
  ];
}
