import { can, getRegistration, type RegistrationView } from "@clearbatch/intake";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { History, RegistrationTag } from "../../../../registration/history.tsx";
import { Summary } from "../../../../registration/summary.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../../server/session.ts";
import { Breadcrumbs } from "../../../../ui/breadcrumbs.tsx";
import { Facts } from "../../../../ui/facts.tsx";
import { ChoiceField, InputField, TextAreaField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { decideAction } from "./actions.ts";

export const metadata = { title: "Registration" };

function Decision({ registration }: { registration: RegistrationView }): ReactNode {
  const { status, renewal, organisationId, proposedCode, collection } = registration;
  const approval = organisationId
    ? "These answers then apply."
    : "The applicant becomes the administrator, so be sure that they speak for this organization.";
  const options: [string, string, string?][] = [
    ["approved", "Approve", approval],
    ["returned", "Ask for more"],
    ["declined", "Decline"],
  ];
  const shape = collection.registration.submitterCode?.shape;
  return (
    <>
      <h2>Decide</h2>
      <ChoiceField
        type="radio"
        name="decision"
        label="Decision"
        options={status === "returned" ? options.slice(2) : options}
      />
      {!renewal && status === "submitted" && (
        <InputField
          name="code"
          label="Submitter code"
          hint={`Needed to approve.${shape ? ` It is ${shape}.` : ""}`}
          defaultValue={proposedCode}
        />
      )}
      <TextAreaField name="note" label="Note to the applicant" hint="Needed unless you approve." />
    </>
  );
}

export default async function StaffRegistrationPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const actor = await requireActor();
  if (!can(actor, "submitters:manage")) notFound();
  const registration = await orNotFound(getRegistration(platform(), actor, (await params).id));
  const { id, status, organisationId, organisationName, collection, renewal, applicantName, email, code, events } =
    registration;
  const open = status === "submitted" || status === "returned";
  const checklist = organisationId && (
    <Link href={`/organizations/${organisationId}`} className="usa-link">
      Checklist, people and keys
    </Link>
  );
  return (
    <>
      <Breadcrumbs
        trail={[{ href: "/staff/registrations", label: "Registrations" }]}
        current={renewal ? "Renewal" : "Registration"}
      />
      <h1>{organisationName}</h1>
      <Facts
        facts={{
          Status: <RegistrationTag status={status} />,
          Collection: collection.title,
          Applicant: `${applicantName}, ${email} (confirmed)`,
          Code: code,
          Organization: checklist,
        }}
      />
      <Summary registration={registration} linkKey={id} />
      <History events={events} timeZone={(await currentAgency()).timeZone} />
      <Form
        action={decideAction.bind(null, id)}
        submit={open ? "Record the decision" : undefined}
        afterwards={
          <Link href="/staff/registrations" className="usa-button">
            Back to the list
          </Link>
        }
      >
        {open && <Decision registration={registration} />}
      </Form>
    </>
  );
}
