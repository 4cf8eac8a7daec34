import { can, listActiveCollections, listEnrolments } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { EnrolmentSection } from "../../../organisations/enrolment.tsx";
import { OrganisationHeading, type OrganisationProps, visit } from "../../../organisations/heading.tsx";
import { CollectionField } from "../../../registration/collection-field.tsx";
import { RegistrationTag } from "../../../registration/history.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { Form } from "../../../ui/form.tsx";
import { formatDay } from "../../../ui/format.ts";
import { Table } from "../../../ui/table.tsx";
import { extendAction } from "../actions.ts";

export const metadata = { title: "Organization" };

export default async function OrganisationPage(props: OrganisationProps): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  if (organisation.isAgency) redirect("/staff/agency");
  const { enrolments, registrations } = await listEnrolments(platform(), actor, organisation.id);
  const { timeZone } = await currentAgency();
  const collections = await listActiveCollections(platform());
  const manages = can(actor, "organisation:manage", organisation.id);
  const shown = registrations.filter(
    ({ status }) => manages || (status !== "draft" && can(actor, "submitters:manage")),
  );
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Overview" />
      {enrolments.length === 0 && (
        <p className="empty">
          {organisation.isAgent
            ? "This agent files for the submitters that are listed under Agents."
            : "This organization has no submitter code yet."}
        </p>
      )}
      {enrolments.map((enrolment) => (
        <EnrolmentSection key={enrolment.submitterId} {...{ actor, organisation, enrolment, timeZone }} />
      ))}
      {shown.length > 0 && (
        <>
          <h2>Registrations on record</h2>
          <Table
            caption="Registrations on record"
            rows={shown}
            columns={[
              {
                heading: "For",
                cell: ({ id, collectionId }) => (
                  <Link href={`${manages ? "/register" : "/staff/registrations"}/${id}`} className="usa-link">
                    {collections.find((each) => each.id === collectionId)?.title ?? collectionId}
                  </Link>
                ),
              },
              { heading: "Kind", cell: ({ renewal }) => (renewal ? "Renewal" : "First") },
              { heading: "Date", cell: ({ submittedAt, createdAt }) => formatDay(submittedAt ?? createdAt, timeZone) },
              { heading: "Status", cell: ({ status }) => <RegistrationTag status={status} /> },
            ]}
          />
        </>
      )}
      {manages && (
        <>
          <h2>Register for another code</h2>
          <Form action={extendAction.bind(null, organisation.id)} submit="Begin">
            <CollectionField collections={collections} />
          </Form>
        </>
      )}
    </>
  );
}
