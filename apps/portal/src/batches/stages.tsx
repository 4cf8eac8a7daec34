import type { BatchDetails, BatchStatus } from "@clearbatch/intake";
import type { ReactNode } from "react";

const stages: { label: string; statuses: BatchStatus[] }[] = [
  { label: "Upload", statuses: ["receiving"] },
  { label: "Package check", statuses: ["queued", "verifying"] },
  { label: "Data check", statuses: ["validating"] },
  { label: "Verdict", statuses: ["passed", "held", "failed", "certified", "accepted", "replaced"] },
];

export function Stages({ batch }: { batch: BatchDetails }): ReactNode {
  // A rejected or stalled batch stays at the stage that it last reached.
  const places = batch.timeline.map(({ status }) => stages.findIndex(({ statuses }) => statuses.includes(status)));
  const reached = places.findLast((place) => place >= 0) ?? 0;
  const here = !batch.settled ? "current" : batch.result ? "complete" : "stopped";
  const words = { complete: "done", current: "in progress", stopped: "stopped here", later: "not reached" };
  return (
    <ol className="stages" aria-label="Stages">
      {stages.map(({ label }, place) => {
        const state = place < reached ? "complete" : place === reached ? here : "later";
        return (
          <li key={label} className={`stages__${state}`} aria-current={state === "current" ? "step" : undefined}>
            {label}
            <small>{words[state]}</small>
          </li>
        );
      })}
    </ol>
  );
}
