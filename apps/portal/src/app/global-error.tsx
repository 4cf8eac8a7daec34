"use client";

import "@uswds/uswds/css/uswds.min.css";
import type { ComponentProps, ReactNode } from "react";
import ErrorPage from "./error.tsx";

/** Shown when even the header cannot be made, as when the database is down. */
export default function GlobalError(props: ComponentProps<typeof ErrorPage>): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>Something went wrong</title>
        <main className="grid-container usa-section">
          <ErrorPage {...props} />
        </main>
      </body>
    </html>
  );
}
