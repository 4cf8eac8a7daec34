import { type Actor, getAccount, listDemoCodes } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { RefreshEvery } from "../ui/refresh-every.tsx";

/** Stands in for an invented person's authenticator app. */
export function DemoCode({ code }: { code?: string }): ReactNode {
  return (
    code && (
      <p>
        In the demo you need no app. It would now show <code>{code}</code>.
        <RefreshEvery seconds={10} />
      </p>
    )
  );
}

export async function OwnDemoCode({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { email } = await getAccount(platform(), actor);
  return <DemoCode code={(await listDemoCodes(platform())).find((each) => each.email === email)?.code} />;
}
