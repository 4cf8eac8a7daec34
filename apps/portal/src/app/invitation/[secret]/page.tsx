import { findInvitation, type InvitationView } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { DemoCode } from "../../../people/demo-code.tsx";
import { CodeField, NewPasswordField, rolesInWords } from "../../../people/fields.tsx";
import { TotpSetUp } from "../../../people/totp-set-up.tsx";
import { platform } from "../../../server/platform.ts";
import { currentActor, requireActor } from "../../../server/session.ts";
import { Form } from "../../../ui/form.tsx";
import { acceptAction } from "./actions.ts";

export const metadata = { title: "Your invitation" };

function Offer({ invitation }: { invitation: InvitationView }): ReactNode {
  const { email, organisationName, roles, totp, forStaff } = invitation;
  return (
    <>
      <p>
        <strong>{email}</strong> is invited to <strong>{organisationName}</strong>, as: {rolesInWords(roles)}.
      </p>
      {totp && forStaff && platform().settings.provider && (
        <p>
          You need no new password if you{" "}
          <a href="/sign-in/provider" className="usa-link">
            sign in with your agency account
          </a>
          .
        </p>
      )}
      {totp && (
        <>
          <h2>1. Choose a password</h2>
          <NewPasswordField email={email} />
          <h2>2. Add your phone</h2>
          <TotpSetUp offer={totp} />
          <CodeField hint="The one that the app now shows." />
          <DemoCode code={invitation.demoCode} />
        </>
      )}
    </>
  );
}

export default async function InvitationPage({ params }: { params: Promise<{ secret: string }> }): Promise<ReactNode> {
  const { secret } = await params;
  const invitation = await findInvitation(platform(), secret);
  const actor = invitation?.personId ? await requireActor() : await currentActor();
  // The form stays in place once the invitation is gone, because it is what shows the recovery codes.
  return (
    <>
      <h1>{invitation?.personId ? "Accept your invitation" : "Set up your account"}</h1>
      <Form
        action={acceptAction.bind(null, secret)}
        submit={invitation && (invitation.personId ? "Accept" : "Set up my account")}
        afterwards={
          <a href="/organizations" className="usa-button">
            Continue
          </a>
        }
      >
        {invitation ? (
          <Offer invitation={invitation} />
        ) : (
          <p>
            This invitation has expired or has been used. Ask your administrator for a new one, or{" "}
            <Link href="/" className="usa-link">
              {actor ? "go to the start page" : "sign in"}
            </Link>
            .
          </p>
        )}
      </Form>
    </>
  );
}
