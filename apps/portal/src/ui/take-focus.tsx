"use client";

import { type ReactNode, useEffect, useRef } from "react";

/** Moves the keyboard, and so a screen reader, to an outcome or an error when it appears. */
export function TakeFocus({ children }: { children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), []);
  return (
    <div ref={element} tabIndex={-1} className="take-focus">
      {children}
    </div>
  );
}
