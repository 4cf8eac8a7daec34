import {
  type Actor,
  can,
  draftException,
  type ExceptionSource,
  editLabel,
  exceptableIn,
  fieldLabel,
  fileTypesOf,
  listSubmitterNames,
} from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ExceptionLines } from "../../../requests/exception-lines.tsx";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { Breadcrumbs } from "../../../ui/breadcrumbs.tsx";
import { InputField, TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { givenIn, type Query } from "../../../ui/pages.tsx";
import { TextLink } from "../../../ui/text-link.tsx";
import { requestExceptionAction } from "../actions.ts";

export const metadata = { title: "Ask for an exception" };

function sourceOf({ batch, renews, submitter, spec }: Record<string, string>): ExceptionSource | undefined {
  if (batch) return { batchId: batch };
  if (renews) return { renewsId: renews };
  return submitter && spec ? { submitterId: submitter, specId: spec } : undefined;
}

async function ChooseFileType({ actor }: { actor: Actor }): Promise<ReactNode> {
  const submitters = (await listSubmitterNames(platform(), actor)).filter(({ organisationId }) =>
    can(actor, "requests:file", organisationId),
  );
  if (submitters.length === 0) notFound();
  return (
    <>
      <p>
        If a file has failed, start from its edit report, and the request is filled in for you. Otherwise choose a file
        type.
      </p>
      {submitters.map(({ id, name, code, collectionId }) => (
        <section key={id}>
          <h2>{`${name} (${code})`}</h2>
          <ul className="entries">
            {fileTypesOf(collectionId).map((spec) => (
              <li key={spec.id}>
                <TextLink href={`?${new URLSearchParams({ submitter: id, spec: spec.id })}`}>{spec.title}</TextLink>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

async function RequestForm({
  actor,
  source,
  only,
}: {
  actor: Actor;
  source: ExceptionSource;
  only?: string;
}): Promise<ReactNode> {
  const { submitter, spec, suggested, from, to, reason, plan } = await orNotFound(
    draftException(platform(), actor, source),
  );
  const { thresholds, coded, edits } = exceptableIn(spec);
  return (
    <>
      <p className="subtitle">{`${spec.title} from ${submitter.name} (${submitter.code})`}</p>
      <Form action={requestExceptionAction.bind(null, source)} submit="Send the request">
        <h2>What do you ask for?</h2>
        <ExceptionLines
          suggested={suggested.map((line) => ({ ...line, chosen: !only || line.subject === only }))}
          fileType={spec.title}
          options={{
            threshold: thresholds.map((field) => [field.id, `${fieldLabel(field)}, now ${field.threshold}%`]),
            edit: edits.map((edit) => [edit.rule, editLabel(edit)]),
            code: coded.map((field) => [field.id, fieldLabel(field)]),
          }}
        />
        <h2>Why, and for how long?</h2>
        <TextAreaField
          name="reason"
          label="Why can you not meet the standard?"
          hint="Write nothing about any patient."
          defaultValue={reason}
        />
        <TextAreaField name="plan" label="What will you do about it, and by when?" defaultValue={plan} />
        <InputField
          name="from"
          label="For data from"
          hint="It covers periods that end on or after this day."
          type="date"
          defaultValue={from}
        />
        <InputField
          name="to"
          label="Last day"
          hint={`It covers files received by this day. It ends sooner if version ${spec.version} of the guide does.`}
          type="date"
          defaultValue={to}
        />
      </Form>
    </>
  );
}

export default async function NewRequestPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  const query = givenIn(await searchParams);
  const source = sourceOf(query);
  const title = query.renews ? "Renew an exception" : metadata.title;
  return (
    <>
      <Breadcrumbs trail={[{ href: "/requests", label: "Requests" }]} current={title} />
      <h1>{title}</h1>
      {source ? <RequestForm actor={actor} source={source} only={query.only} /> : <ChooseFileType actor={actor} />}
    </>
  );
}
