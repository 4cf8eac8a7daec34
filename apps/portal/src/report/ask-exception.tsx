import type { ReactNode } from "react";

/** Starts a request about one field or edit. `href` is absent where the reader cannot ask. */
export function AskException({ href, subject }: { href?: string; subject: string }): ReactNode {
  return (
    href && (
      <small>
        <a href={`${href}&${new URLSearchParams({ only: subject })}`} className="usa-link">
          Ask for an exception<span className="usa-sr-only"> for {subject}</span>
        </a>
      </small>
    )
  );
}
