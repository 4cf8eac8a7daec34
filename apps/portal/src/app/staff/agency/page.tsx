import { can, getOrganisation } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { AgencyKeys } from "../../../organisations/agency-keys.tsx";
import { OrganisationHeading } from "../../../organisations/heading.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { rotateKeyAction } from "./actions.ts";

export const metadata = { title: "The agency's key" };

export default async function AgencyPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const organisation = await orNotFound(getOrganisation(platform(), actor, (await currentAgency()).organisationId));
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Key" />
      <p>Submitters encrypt their files to this key, and it signs the reports that go back encrypted.</p>
      <AgencyKeys />
      {can(actor, "agency:manage") && (
        <>
          <h2>Rotate the key</h2>
          <p>This makes a new key and emails every submitter. Files that were received earlier stay readable.</p>
          <Form action={rotateKeyAction} submit="Make a new key">
            <InputField
              name="overlapDays"
              label="Days for which the present key still works"
              hint="Enter 0 if it may have leaked."
              inputMode="numeric"
              defaultValue="90"
              required
            />
          </Form>
        </>
      )}
    </>
  );
}
