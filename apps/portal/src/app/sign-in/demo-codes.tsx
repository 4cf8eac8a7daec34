import type { DemoCode } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { RefreshEvery } from "../../ui/refresh-every.tsx";

export function DemoCodes({ codes }: { codes: DemoCode[] }): ReactNode {
  return (
    <section className="usa-summary-box">
      <h2 className="usa-summary-box__heading">Trying the demo</h2>
      <p>
        The passwords are in the terminal where you started the portal. You need no authenticator app: each
        account&apos;s current code is here.
      </p>
      <ul className="demo-codes">
        {codes.map(({ email, position, code }) => (
          <li key={email}>
            <div>
              <strong>{email}</strong>
              <small>{position}</small>
            </div>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <RefreshEvery seconds={10} />
    </section>
  );
}
