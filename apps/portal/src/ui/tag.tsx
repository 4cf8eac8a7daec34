import type { ReactNode } from "react";
import type { Tone } from "./alert.tsx";

export function Tag({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`usa-tag tag tag--${tone ?? "plain"}`}>{children}</span>;
}
