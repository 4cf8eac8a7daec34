"use client";

import type { ReactNode } from "react";

export default function ErrorPage({ error }: { error: { digest?: string } }): ReactNode {
  return (
    <>
      <h1>Something went wrong on our side</h1>
      <p>It is not your fault, and files that you have sent are safe. Try again in a moment.</p>
      {error.digest && <p>If it keeps happening, give the agency this reference: {error.digest}</p>}
      <button type="button" className="usa-button" onClick={() => window.location.reload()}>
        Try again
      </button>
    </>
  );
}
