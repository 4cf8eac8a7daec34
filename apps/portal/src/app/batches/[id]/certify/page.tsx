import { type CertificationView, getCertification } from "@clearbatch/intake";
import { grouped, periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { type Opened, openWork, WorkFrame, type WorkProps } from "../../../../records/work-frame.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { Alert } from "../../../../ui/alert.tsx";
import { Facts } from "../../../../ui/facts.tsx";
import { ChoiceField, InputField, TextAreaField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { formatMoment } from "../../../../ui/format.ts";
import { attachAction, certifyAction, reopenAction } from "./actions.ts";

export const metadata = { title: "Certification" };

interface Props {
  opened: Opened;
  view: CertificationView;
  timeZone: string;
}

function Forms({ opened: { batch, worksheet }, view, timeZone }: Props): ReactNode {
  return view.forms.map(({ name, sent }, at) => (
    <section key={name} className="panel">
      <h2>{name}</h2>
      {sent ? (
        <p>
          <a href={`/api/v1/batches/${batch.id}/form?place=${at + 1}`} className="file-name" download>
            {sent.fileName}
          </a>
          <small>
            Sent by {sent.sender}, {formatMoment(sent.at, timeZone)}
          </small>
        </p>
      ) : (
        <p>Not sent yet. It is sent once for the period.</p>
      )}
      {view.mayAttach && !worksheet.locked && (
        <Form
          action={attachAction.bind(null, batch.id, name)}
          submit={sent ? "Replace the form" : "Attach the form"}
          clear
        >
          <InputField name="file" id={`form-${at}`} type="file" label={`File for: ${name}`} hint="Up to 5 MB." />
        </Form>
      )}
    </section>
  ));
}

function Attest({ opened: { batch, actor }, view }: Props): ReactNode {
  const facts = {
    Period: batch.period && periodInWords(batch.period),
    Records: grouped(view.records),
    Corrections: grouped(view.corrections),
    Fingerprint: <code>{view.digest}</code>,
  };
  if (view.obstacles.length > 0)
    return (
      <Alert tone="warning" heading="It cannot be certified yet">
        {view.obstacles.map((obstacle) => (
          <p key={obstacle}>{obstacle}</p>
        ))}
      </Alert>
    );
  return (
    <>
      <h2>What is being certified</h2>
      <Facts facts={facts} />
      {view.mayCertify ? (
        <Form action={certifyAction.bind(null, batch.id, view.token)} submit="Certify and lock this batch">
          <InputField
            name="title"
            label="Your job title"
            hint={`You certify as ${actor.name}.`}
            autoComplete="organization-title"
          />
          <ChoiceField name="attests" type="checkbox" label="Your statement" options={[["yes", view.statement]]} />
        </Form>
      ) : (
        <Alert tone="info">
          It is ready for someone with the Certifier role at {batch.submitter.name}. Send them the address of this page.
        </Alert>
      )}
    </>
  );
}

export default async function CertifyPage({ params }: WorkProps): Promise<ReactNode> {
  const opened = await openWork((await params).id);
  const { actor, batch, worksheet } = opened;
  const view = await orNotFound(getCertification(platform(), actor, batch.id));
  const { timeZone } = await currentAgency();
  const props = { opened, view, timeZone };
  return (
    <WorkFrame opened={opened} page="certify">
      {view.receipts.map(({ id, name, at, voided }) => (
        <Alert key={id} tone={voided ? "info" : "success"}>
          {name ? `Certified by ${name}` : "Approved by silence"}, {formatMoment(at, timeZone)}.{" "}
          {voided && `Voided by ${voided.by}. `}
          <Link href={`/batches/${batch.id}/certify/${id}`} prefetch={false}>
            See the receipt
          </Link>
        </Alert>
      ))}
      {view.reviewEndsAt && !worksheet.locked && (
        <Alert tone="info">
          You have until {formatMoment(view.reviewEndsAt, timeZone)} to review and correct it. After that, silence
          approves it.
        </Alert>
      )}
      {worksheet.locked && view.receipts.length === 0 && (
        <Alert tone="info">This batch is no longer open, and was not certified.</Alert>
      )}
      {!worksheet.locked && <Attest {...props} />}
      <Forms {...props} />
      {view.mayReopen && (
        <section>
          <h2>Reopen the batch</h2>
          <p>
            This voids the certification, and the data does not count until it is certified again. It is recorded under
            your name.
          </p>
          <Form action={reopenAction.bind(null, batch.id)} submit="Reopen and void the certification">
            <TextAreaField name="reason" label="Reason for reopening" />
          </Form>
        </section>
      )}
    </WorkFrame>
  );
}
