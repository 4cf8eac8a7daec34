"use client";

import type { ReactNode } from "react";

export function PrintButton(): ReactNode {
  return (
    <button type="button" className="usa-button" onClick={() => window.print()}>
      Print this receipt
    </button>
  );
}
