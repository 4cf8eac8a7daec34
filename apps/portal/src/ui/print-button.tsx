"use client";

import type { ReactNode } from "react";

export function PrintButton({ children }: { children: ReactNode }): ReactNode {
  return (
    <button type="button" className="usa-button usa-button--outline" onClick={() => window.print()}>
      {children}
    </button>
  );
}
