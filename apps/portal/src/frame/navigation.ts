import { type Actor, can, canSomewhere, type Permission } from "@clearbatch/intake";

export interface Place {
  href: string;
  label: string;
}

export interface Menu {
  label: string;
  places: Place[];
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

const staffMenus: Record<string, [href: string, label: string, needs: Permission][]> = {
  Decide: [
    ["/requests", "Requests", "batches:read"],
    ["/staff/registrations", "Registrations", "submitters:manage"],
    ["/staff/explanations", "Explanations", "batches:review"],
  ],
  Reports: [
    ["/staff/report", "Compliance report", "batches:read"],
    ["/staff/extracts", "Extracts", "data:export"],
    ["/staff/audit", "Audit log", "audit:read"],
  ],
  Manage: [
    ["/staff/announcements", "Announcements", "compliance:manage"],
    ["/staff/locks", "Locked periods", "compliance:manage"],
    ["/staff/collections", "Collections", "agency:manage"],
    ["/staff/code-sets", "Code sets", "batches:read"],
    ["/staff/trends", "Trend limits", "data:export"],
    ["/staff/queues", "Queues", "submitters:manage"],
    ["/staff/agency", "Agency", "submitters:manage"],
  ],
};

function menusOf(actor: Actor): Menu[] {
  return Object.entries(staffMenus).map(([label, entries]) => ({
    label,
    places: entries.filter(([, , needs]) => can(actor, needs)).map(([href, label]) => ({ href, label })),
  }));
}

/** The links and menus in the header. */
export function placesOf(actor?: Actor): (Place | Menu)[] {
  if (!actor) return [{ href: "/sign-in", label: "Sign in" }, { href: "/check", label: "Check a file" }, guides];
  const first = [
    homeOf(actor),
    batchListOf(actor),
    ...(canSomewhere(actor, "batches:send") ? [{ href: "/upload", label: "Send a file" }] : []),
  ];
  if (can(actor, "batches:read"))
    return [...first, { href: "/organizations", label: "Organizations" }, ...menusOf(actor), guides];
  return [
    ...first,
    { href: "/calendar", label: "Calendar" },
    { href: "/requests", label: "Requests" },
    guides,
    { href: "/organizations", label: "Your organization" },
  ];
}
