import type { BatchStatus } from "@clearbatch/intake";
import type { ReactNode } from "react";
import type { Tone } from "../ui/alert.tsx";
import { Tag } from "../ui/tag.tsx";

/** Each status in a list, and as a line of the timeline. */
export const statusWords: Record<BatchStatus, { label: string; event: string; tone?: Tone }> = {
  receiving: { label: "Not fully sent", event: "Upload started" },
  queued: { label: "Waiting", event: "Received and waiting to be checked", tone: "info" },
  verifying: { label: "Opening", event: "Checking the name and the package", tone: "info" },
  validating: { label: "Checking", event: "Checking the data", tone: "info" },
  passed: { label: "Passed", event: "Passed", tone: "success" },
  certified: { label: "Certified", event: "Certified", tone: "success" },
  accepted: { label: "Accepted", event: "Passed and accepted", tone: "success" },
  replaced: { label: "Replaced", event: "Replaced by a later file" },
  held: { label: "Held for review", event: "Passed, and held for the agency to review", tone: "warning" },
  failed: { label: "Failed", event: "Failed", tone: "error" },
  rejected: { label: "Rejected", event: "Rejected", tone: "error" },
  stalled: { label: "Delayed by us", event: "Set aside because of a fault on our side", tone: "warning" },
};

export function StatusTag({ status }: { status: BatchStatus }): ReactNode {
  return <Tag tone={statusWords[status].tone}>{statusWords[status].label}</Tag>;
}
