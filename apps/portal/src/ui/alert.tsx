import type { ReactNode } from "react";

export type Tone = "success" | "error" | "warning" | "info";

/** Without a heading it is the slim form. */
export function Alert({ tone, heading, children }: { tone: Tone; heading?: string; children: ReactNode }): ReactNode {
  return (
    <div className={`usa-alert usa-alert--${tone}${heading ? "" : " usa-alert--slim"}`}>
      <div className="usa-alert__body">
        {heading && <h2 className="usa-alert__heading">{heading}</h2>}
        <div className="usa-alert__text">{children}</div>
      </div>
    </div>
  );
}
