import { can, getOrganisation } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OrganisationHeading } from "../../../../organisations/heading.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import { ChoiceField, InputField, SelectField } from "../../../../ui/field.tsx";
import { FileField } from "../../../../ui/file-field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { saveDetailsAction } from "./actions.ts";

export const metadata = { title: "The agency's details" };

/** Those of the United States come first. */
const nearest = [
  ...["New_York", "Chicago", "Denver", "Phoenix", "Los_Angeles", "Anchorage", "Puerto_Rico"].map(
    (city) => `America/${city}`,
  ),
  "Pacific/Honolulu",
];

export default async function AgencyDetailsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  if (!can(actor, "agency:manage")) notFound();
  const agency = await currentAgency();
  const organisation = await getOrganisation(platform(), actor, agency.organisationId);
  const zones = new Set([...nearest, agency.timeZone, ...Intl.supportedValuesOf("timeZone")]);
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Details" />
      <Form action={saveDetailsAction} submit="Save the details">
        <InputField
          name="name"
          label="The agency's name"
          hint="It heads every page."
          defaultValue={agency.name}
          required
        />
        <SelectField
          name="timeZone"
          label="Time zone"
          hint="A file is on time if it arrives by midnight here."
          options={[...zones].map((zone) => [zone, zone.replaceAll("_", " ")])}
          defaultValue={agency.timeZone}
        />
        <InputField
          name="contactEmail"
          type="email"
          label="Email address for help (optional)"
          hint="It is shown at the foot of every page, with the phone number."
          defaultValue={agency.contactEmail}
        />
        <InputField
          name="contactPhone"
          type="tel"
          label="Phone number for help (optional)"
          defaultValue={agency.contactPhone}
        />
        <div key={agency.logoDigest}>
          <FileField
            name="logo"
            label={agency.logoDigest ? "A new logo (optional)" : "Logo (optional)"}
            hint="A PNG, JPEG or WebP picture of up to 1 MB."
            accept="image/png,image/jpeg,image/webp"
            megabytes={1}
          />
          {agency.logoDigest && (
            <ChoiceField type="checkbox" name="removeLogo" label="The present logo" options={[["yes", "Remove it"]]} />
          )}
        </div>
      </Form>
    </>
  );
}
