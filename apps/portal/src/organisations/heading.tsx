import { type Actor, can, getOrganisation, type OrganisationView } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { orNotFound, requireActor } from "../server/session.ts";
import { Tabs } from "../ui/tabs.tsx";

export interface Visit {
  actor: Actor;
  organisation: OrganisationView;
}

export interface OrganisationProps<More = unknown> {
  params: Promise<{ id: string } & More>;
}

/** The first line of each of an organisation's pages. */
export async function visit({ params }: OrganisationProps): Promise<Visit> {
  const actor = await requireActor();
  return { actor, organisation: await orNotFound(getOrganisation(platform(), actor, (await params).id)) };
}

export function OrganisationHeading({ actor, organisation, current }: Visit & { current: string }): ReactNode {
  const base = `/organizations/${organisation.id}`;
  const people = can(actor, "people:manage", organisation.id) ? [{ href: `${base}/people`, label: "People" }] : [];
  const details = can(actor, "agency:manage") ? [{ href: "/staff/agency/details", label: "Details" }] : [];
  const places = organisation.isAgency
    ? [...details, ...people, { href: "/staff/agency", label: "Key" }]
    : [
        { href: base, label: "Overview" },
        ...people,
        { href: `${base}/keys`, label: "Keys" },
        { href: `${base}/agents`, label: "Agents" },
      ];
  return (
    <>
      <h1>{organisation.name}</h1>
      <Tabs label="Organization" places={places} current={current} />
    </>
  );
}
