import { type ObligationState, stateLabels } from "@clearbatch/intake";
import type { ReactNode } from "react";
import type { Tone } from "../ui/alert.tsx";
import { Tag } from "../ui/tag.tsx";

/** Each state has a word and a sign of its own, so that colour only repeats them. */
const looks: Record<ObligationState, { sign: string; tone?: Tone }> = {
  late: { sign: "!", tone: "error" },
  failed: { sign: "✕", tone: "error" },
  held: { sign: "‖", tone: "warning" },
  partial: { sign: "½", tone: "warning" },
  checking: { sign: "…", tone: "info" },
  due: { sign: "○", tone: "warning" },
  extended: { sign: "→", tone: "info" },
  passed: { sign: "+", tone: "info" },
  upcoming: { sign: "·" },
  accepted: { sign: "✓", tone: "success" },
  noData: { sign: "Ø" },
  exempt: { sign: "–" },
};

export function StateTag({ state }: { state: ObligationState }): ReactNode {
  return (
    <Tag tone={looks[state].tone}>
      <span aria-hidden="true">{looks[state].sign} </span>
      {stateLabels[state]}
    </Tag>
  );
}

/** What the state's word leaves unsaid about lateness. */
export function latenessOf({
  state,
  overdue,
  metLate,
}: {
  state: ObligationState;
  overdue: boolean;
  metLate: boolean;
}): string {
  if (overdue) return state === "late" ? "" : "and overdue";
  return metLate ? "sent late" : "";
}
