import type { ReactNode } from "react";
import { OutboxHint } from "../../people/outbox-hint.tsx";
import { InputField } from "../../ui/field.tsx";
import { Form } from "../../ui/form.tsx";
import { askForResetAction } from "./actions.ts";

export const metadata = { title: "Get a new password" };

export default function AskForResetPage(): ReactNode {
  return (
    <>
      <h1>Get a new password</h1>
      <p>We will email you a link with which to choose one. You will still need your phone to sign in.</p>
      <Form action={askForResetAction} submit="Email me a link">
        <InputField name="email" label="Email address" type="email" autoComplete="username" required />
      </Form>
      <OutboxHint />
      <h2>Lost your phone?</h2>
      <p>
        Sign in with a recovery code in place of the six-digit code, then add your new phone on your account page. If
        you have none, ask your administrator to remove you and invite you again.
      </p>
    </>
  );
}
