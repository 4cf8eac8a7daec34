import { can, type Enrolment } from "@clearbatch/intake";
import { dayInWords } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { openProductionAction, renewAction } from "../app/organizations/actions.ts";
import { Answers, ContactTable, Owed } from "../registration/summary.tsx";
import { Alert } from "../ui/alert.tsx";
import { InputField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Checklist } from "./checklist.tsx";
import type { Visit } from "./heading.tsx";

function OpenProduction({ enrolment: { submitterId, onboarding } }: { enrolment: Enrolment }): ReactNode {
  const closed = !onboarding.productionOpen;
  return (
    <Form action={openProductionAction.bind(null, submitterId)} submit={closed ? "Open production" : undefined}>
      {closed && onboarding.tests.some(({ passed }) => !passed) && (
        <InputField
          name="reason"
          id={`reason-${submitterId}`}
          label="Reason to open production before every test has passed"
          hint="It goes in the audit log."
        />
      )}
    </Form>
  );
}

/** An organisation's place in one collection. */
export function EnrolmentSection({
  actor,
  organisation,
  enrolment,
  timeZone,
}: Visit & { enrolment: Enrolment; timeZone: string }): ReactNode {
  const { submitterId, code, collection, answers, contacts, renewal } = enrolment;
  const { id } = organisation;
  const manages = can(actor, "organisation:manage", id);
  const may = {
    invite: can(actor, "people:manage", id),
    addKeys: can(actor, "keys:manage", id),
    send: can(actor, "batches:send", id),
  };
  const due =
    renewal &&
    `The yearly registration ${renewal.status === "overdue" ? "was" : "is"} due on ${dayInWords(renewal.dueOn)}.`;
  return (
    <section>
      <h2>
        {collection.title} ({code})
      </h2>
      {renewal && renewal.status !== "later" && <Alert tone="warning">{due}</Alert>}
      <Checklist {...{ enrolment, timeZone, may }} organisationId={id} />
      {can(actor, "submitters:manage") && <OpenProduction enrolment={enrolment} />}

      <h3>Registration</h3>
      <Answers collection={collection} answers={answers} />
      <Owed collection={collection} answers={answers} />
      {renewal?.status === "later" && <p>{due}</p>}
      {manages && (
        <Form action={renewAction.bind(null, submitterId)}>
          <div className="actions">
            <button type="submit" className="usa-button usa-button--outline">
              {renewal ? "Renew or change the registration" : "Change the registration"}
            </button>
          </div>
        </Form>
      )}

      <h3>Contacts</h3>
      {contacts.length > 0 ? (
        <ContactTable contacts={contacts} />
      ) : (
        <p>No one is named, so the administrators get every notice.</p>
      )}
      {manages && (
        <p>
          <Link href={`/organizations/${id}/contacts/${submitterId}`} className="usa-link">
            Change the contacts<span className="usa-sr-only"> for {code}</span>
          </Link>
        </p>
      )}
    </section>
  );
}
