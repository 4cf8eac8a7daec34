import { getRegistration, type RegistrationView, stranger } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { History } from "../../../registration/history.tsx";
import { RegistrationFields } from "../../../registration/registration-fields.tsx";
import { Summary } from "../../../registration/summary.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { currentActor, orNotFound, requireActor } from "../../../server/session.ts";
import { Alert } from "../../../ui/alert.tsx";
import { Form } from "../../../ui/form.tsx";
import { TakeFocus } from "../../../ui/take-focus.tsx";
import { saveAction } from "../actions.ts";

export const metadata = { title: "Your registration" };

function Standing({ status, events, email, code, renewal, collection }: RegistrationView): ReactNode {
  const note = events.at(-1)?.note && <p className="as-typed">{events.at(-1)?.note}</p>;
  if (status === "draft") {
    return (
      <p>
        {renewal
          ? "These are your last answers. Change what is out of date, then send them."
          : "You can save a draft and come back to this page."}
      </p>
    );
  }
  if (status === "submitted") {
    return (
      <Alert tone="success" heading="Your registration is with the agency">
        We will write to {email} when staff have decided.
      </Alert>
    );
  }
  if (status === "approved") {
    return (
      <Alert tone="success" heading="Approved">
        <p>
          Your submitter code for {collection.title} is <strong>{code}</strong>. If you have no account yet, look for
          our invitation to {email}.
        </p>
        {note}
      </Alert>
    );
  }
  return (
    <Alert
      tone={status === "returned" ? "warning" : "error"}
      heading={status === "returned" ? "Staff need more from you" : "Declined"}
    >
      {note}
    </Alert>
  );
}

export default async function RegistrationPage({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  const { key } = await params;
  // An emailed link's secret has a prefix. An id has none, and needs an account.
  const actor = key.includes("_") ? ((await currentActor()) ?? stranger) : await requireActor();
  const registration = await orNotFound(getRegistration(platform(), actor, key));
  const { timeZone } = await currentAgency();
  const { status, renewal, organisationName, collection, canEdit, events } = registration;
  return (
    <>
      <h1>{renewal ? "Renew your registration" : "Your registration"}</h1>
      <p className="subtitle">
        {organisationName}, for {collection.title}
      </p>
      {canEdit ? (
        <>
          <Standing {...registration} />
          <Form action={saveAction.bind(null, key)}>
            <RegistrationFields registration={registration} linkKey={key} />
          </Form>
        </>
      ) : (
        <>
          <TakeFocus>
            <Standing {...registration} />
          </TakeFocus>
          <Summary registration={registration} linkKey={key} />
        </>
      )}
      {status !== "draft" && <History events={events} timeZone={timeZone} />}
    </>
  );
}
