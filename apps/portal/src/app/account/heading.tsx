import type { Account } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { Tabs } from "../../ui/tabs.tsx";

export function AccountHeading({ account, current }: { account: Account; current: string }): ReactNode {
  const places = [
    { href: "/account", label: "Sign-in" },
    ...(account.hasPassword ? [{ href: "/account/authenticator", label: "New phone" }] : []),
    { href: "/account/tokens", label: "API tokens" },
  ];
  return (
    <>
      <h1>Your account</h1>
      <Tabs label="Your account" places={places} current={current} />
    </>
  );
}
