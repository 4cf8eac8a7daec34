import { listActiveCollections } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { OutboxHint } from "../../people/outbox-hint.tsx";
import { CollectionField } from "../../registration/collection-field.tsx";
import { currentAgency, platform } from "../../server/platform.ts";
import { InputField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { startAction } from "./actions.ts";

export const metadata = { title: "Register" };

export default async function RegisterPage(): Promise<ReactNode> {
  const agency = await currentAgency();
  const collections = await listActiveCollections(platform());
  return (
    <>
      <h1>Register to send data</h1>
      <p>
        First we confirm your email address. Then you answer a few questions, and {agency.name} gives you a submitter
        code and an account.
      </p>
      {collections.length === 0 ? (
        <p className="empty">The agency is not taking registrations yet.</p>
      ) : (
        <Form action={startAction} submit="Email me the link">
          <CollectionField collections={collections} />
          <InputField name="organisationName" label="Organization's name" autoComplete="organization" required />
          <InputField name="applicantName" label="Your name" autoComplete="name" required />
          <InputField name="email" label="Your work email address" type="email" autoComplete="email" required />
        </Form>
      )}
      <OutboxHint />
      <h2>Already begun, or already registered?</h2>
      <p>If you have lost the link to your draft, enter the same details and we will send it again.</p>
      <p>
        To renew, or to add a code, go to{" "}
        <Link href="/organizations" className="usa-link" prefetch={false}>
          your organization&apos;s page
        </Link>
        . A vendor that files for others does not register: it asks the agency to list it as an agent.
      </p>
    </>
  );
}
