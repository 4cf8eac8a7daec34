"use client";

import { type ReactNode, useActionState } from "react";
import { Alert } from "../../ui/alert.tsx";
import { InputField } from "../../ui/field.tsx";
import { TakeFocus } from "../../ui/take-focus.tsx";
import { signInAction } from "./actions.ts";

export function SignInForm({ next }: { next: string }): ReactNode {
  const [refusal, action, pending] = useActionState(signInAction, undefined);
  return (
    <form action={action} className="usa-form usa-form--large">
      {refusal && (
        <TakeFocus key={refusal.attempt}>
          <Alert tone="error">{refusal.message}</Alert>
        </TakeFocus>
      )}
      <input type="hidden" name="next" value={next} />
      <InputField
        name="email"
        label="Email address"
        type="email"
        autoComplete="username"
        defaultValue={refusal?.email}
        required
      />
      <InputField name="password" label="Password" type="password" autoComplete="current-password" required />
      <InputField
        name="code"
        label="Six-digit code"
        hint="From the authenticator app on your phone. A recovery code works here too."
        inputMode="numeric"
        autoComplete="one-time-code"
        required
      />
      <div className="actions">
        <button type="submit" className="usa-button" disabled={pending}>
          Sign in
        </button>
      </div>
    </form>
  );
}
