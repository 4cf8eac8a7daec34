import { type Actor, listAnnouncements } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { Alert } from "../ui/alert.tsx";

export async function Announcements({ actor }: { actor: Actor }): Promise<ReactNode> {
  return (await listAnnouncements(platform(), actor)).map(({ id, title, text }) => (
    <Alert key={id} tone="info" heading={title}>
      <p className="as-typed">{text}</p>
    </Alert>
  ));
}
