import { demoDomain, hasOutbox } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { Alert } from "../ui/alert.tsx";

/** For a page whose next step comes by email, where none is sent. */
export async function OutboxHint(): Promise<ReactNode> {
  if (platform().settings.mail) return null;
  if (!(await hasOutbox(platform()))) {
    return (
      <Alert tone="warning">
        This portal has no mail server yet, so its messages wait until the agency sets one up.
      </Alert>
    );
  }
  return (
    <Alert tone="info">
      The demo sends no email. Its messages are in the{" "}
      <Link href="/outbox" className="usa-link">
        outbox
      </Link>
      . With an address that ends in @{demoDomain}, you need no authenticator app either.
    </Alert>
  );
}
