import { findPasswordReset } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { NewPasswordField } from "../../../people/fields.tsx";
import { platform } from "../../../server/platform.ts";
import { Form } from "../../../ui/form.tsx";
import { resetAction } from "../actions.ts";

export const metadata = { title: "Choose a new password" };

export default async function ResetPage({ params }: { params: Promise<{ secret: string }> }): Promise<ReactNode> {
  const { secret } = await params;
  const email = await findPasswordReset(platform(), secret);
  return (
    <>
      <h1>Choose a new password</h1>
      {email ? (
        <Form action={resetAction.bind(null, secret)} submit="Set my password">
          <p>This is for {email}. You will be signed out everywhere.</p>
          <NewPasswordField email={email} />
        </Form>
      ) : (
        <p>
          This link has expired or has been used.{" "}
          <Link href="/reset-password" className="usa-link">
            Ask for a new link
          </Link>
          .
        </p>
      )}
    </>
  );
}
