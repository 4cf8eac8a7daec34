import { can, listEnrolments } from "@clearbatch/intake";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OrganisationHeading, type OrganisationProps, visit } from "../../../../../organisations/heading.tsx";
import { ContactFields } from "../../../../../registration/contact-fields.tsx";
import { platform } from "../../../../../server/platform.ts";
import { Form } from "../../../../../ui/form.tsx";
import { setContactsAction } from "../../../actions.ts";

export const metadata = { title: "Contacts" };

export default async function ContactsPage(props: OrganisationProps<{ submitterId: string }>): Promise<ReactNode> {
  const { actor, organisation } = await visit(props);
  const { submitterId } = await props.params;
  const { enrolments } = await listEnrolments(platform(), actor, organisation.id);
  const enrolment = enrolments.find((each) => each.submitterId === submitterId);
  if (!enrolment || !can(actor, "organisation:manage", organisation.id)) notFound();
  const back = (
    <Link href={`/organizations/${organisation.id}`} className="usa-button">
      Back to the overview
    </Link>
  );
  return (
    <>
      <OrganisationHeading {...{ actor, organisation }} current="Overview" />
      <h2>Contacts for {enrolment.code}</h2>
      <Form action={setContactsAction.bind(null, submitterId)} submit="Save the contacts" afterwards={back}>
        <ContactFields collection={enrolment.collection} contacts={enrolment.contacts} />
      </Form>
    </>
  );
}
