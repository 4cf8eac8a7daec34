import type { LineView } from "@clearbatch/intake";
import type { ReactNode } from "react";
import type { Tone } from "../ui/alert.tsx";
import { Tag } from "../ui/tag.tsx";

const words: Record<LineView["status"], { label: string; tone?: Tone }> = {
  asked: { label: "With the agency", tone: "info" },
  countered: { label: "Counter-offer", tone: "warning" },
  questioned: { label: "More is needed", tone: "warning" },
  approved: { label: "Approved", tone: "success" },
  denied: { label: "Denied", tone: "error" },
  withdrawn: { label: "Withdrawn" },
  expired: { label: "Expired" },
  lapsed: { label: "Lapsed with the guide" },
};

export function LineStatusTag({ status }: Pick<LineView, "status">): ReactNode {
  return <Tag tone={words[status].tone}>{words[status].label}</Tag>;
}
