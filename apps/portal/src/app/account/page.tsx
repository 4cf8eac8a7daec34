import { getAccount } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { OwnDemoCode } from "../../people/demo-code.tsx";
import { CodeField, rolesInWords } from "../../people/fields.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { Facts } from "../../ui/facts.tsx";
import { Form } from "../../ui/form.tsx";
import { renewCodesAction } from "./actions.ts";
import { AccountHeading } from "./heading.tsx";

export const metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const account = await getAccount(platform(), actor);
  const roles = account.memberships.map(({ organisationId, organisationName, roles }) => (
    <div key={organisationId}>
      {rolesInWords(roles)} at {organisationName}
    </div>
  ));
  const password = account.hasPassword ? (
    <Link href="/reset-password" className="usa-link">
      Change it by email
    </Link>
  ) : (
    "None here. You sign in with your agency account."
  );
  return (
    <>
      <AccountHeading account={account} current="Sign-in" />
      <Facts facts={{ Name: account.name, "Email address": account.email, Roles: roles, Password: password }} />
      {account.hasPassword && (
        <>
          <h2>Recovery codes</h2>
          <p>
            You have {counted(account.recoveryCodesLeft, "unused recovery code")}. One gets you in when your phone is
            not at hand. Making new ones cancels the old.
          </p>
          <Form action={renewCodesAction} submit="Make new recovery codes" clear>
            <CodeField />
            <OwnDemoCode actor={actor} />
          </Form>
        </>
      )}
    </>
  );
}
