import { getAccount, offerAuthenticator } from "@clearbatch/intake";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CodeField } from "../../../people/fields.tsx";
import { TotpSetUp } from "../../../people/totp-set-up.tsx";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import { Form } from "../../../ui/form.tsx";
import { replaceAuthenticatorAction } from "../actions.ts";
import { AccountHeading } from "../heading.tsx";

export const metadata = { title: "Move to a new phone" };

export default async function AuthenticatorPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const account = await getAccount(platform(), actor);
  if (!account.hasPassword) notFound();
  const offer = await offerAuthenticator(platform(), actor);
  const back = (
    <Link href="/account" className="usa-button">
      Back to your account
    </Link>
  );
  return (
    <>
      <AccountHeading account={account} current="New phone" />
      <h2>Move to a new phone</h2>
      <Form action={replaceAuthenticatorAction} submit="Use the new phone" afterwards={back}>
        <TotpSetUp offer={offer} />
        <input type="hidden" name="secret" value={offer.secret} />
        <CodeField name="newCode" label="Code from the new phone" hint="The six digits that its app now shows." />
        <CodeField label="Code from the old phone" hint="If you no longer have it, enter a recovery code." />
      </Form>
    </>
  );
}
