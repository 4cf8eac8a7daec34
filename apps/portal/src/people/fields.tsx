import { type Role, roles } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { ChoiceField, InputField } from "../ui/field.tsx";

export const rolesInWords = (held: Role[]): string => held.map((role) => roles[role].label).join(", ");

export const recoveryAdvice =
  "Print or copy these recovery codes now, and keep them apart from your phone. Each stands in for the app's code once. They are not shown again.";

export function RolesField({ forStaff, chosen }: { forStaff: boolean; chosen?: Role[] }): ReactNode {
  const offered = Object.entries(roles).filter(([, { heldIn }]) => (heldIn === "agency") === forStaff);
  const options = offered.map(([role, { label, description }]): [string, string, string] => [role, label, description]);
  return <ChoiceField type="checkbox" name="roles" label="Roles" options={options} chosen={chosen} />;
}

// In a file of its own, since client components cannot import this one.
export { CodeField } from "./code-field.tsx";

export function NewPasswordField({ email }: { email: string }): ReactNode {
  return (
    <>
      {/* Lets a password manager file the password under the right account. */}
      <input type="email" autoComplete="username" value={email} readOnly hidden />
      <InputField
        name="password"
        label="New password"
        hint="At least 12 characters. A few unrelated words make a good one."
        type="password"
        autoComplete="new-password"
        required
      />
    </>
  );
}
