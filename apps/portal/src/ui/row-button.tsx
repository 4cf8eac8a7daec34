"use client";

import type { ReactNode } from "react";

interface Props {
  name: string;
  value: string;
  /** Which row it acts on, for screen readers. */
  of: string;
  /** A question to answer first, where the deed cannot be undone. */
  confirm?: string;
  children: string;
}

/** Sends the `Form` around a table, for one row. The form outlives the row, and so can say what was done. */
export function RowButton({ of, confirm, children, ...field }: Props): ReactNode {
  return (
    <button
      type="submit"
      className="usa-button usa-button--unstyled"
      onClick={(event) => confirm && !window.confirm(confirm) && event.preventDefault()}
      {...field}
    >
      {children}
      <span className="usa-sr-only"> {of}</span>
    </button>
  );
}
