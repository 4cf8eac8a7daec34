import type { ReactNode } from "react";
import { Alert } from "./alert.tsx";

export function ProvisionalNotice({ reason }: { reason?: string }): ReactNode {
  return (
    reason && (
      <Alert tone="warning">
        <strong>This layout is provisional.</strong> {reason}
      </Alert>
    )
  );
}
