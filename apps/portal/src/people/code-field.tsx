import type { ReactNode } from "react";
import { InputField } from "../ui/field.tsx";

export function CodeField(props: { id?: string; name?: string; label?: string; hint?: string }): ReactNode {
  const {
    id,
    name = "code",
    label = "Six-digit code",
    hint = "From your authenticator app, to confirm that it is you.",
  } = props;
  return <InputField {...{ id, name, label, hint }} inputMode="numeric" autoComplete="one-time-code" required />;
}
