import type { Report } from "@clearbatch/validation";
import { useEffect, useState } from "react";
import { inTurn, inWorker } from "./in-worker.ts";
import { type Details, type Offer, type Plan, planFor, type Query } from "./plan.ts";
import { tablesFor } from "./reference.ts";
import type { CheckJob } from "./worker/jobs.ts";

export interface Checked {
  plan: Plan;
  job: CheckJob;
  report: Report;
}

export type CheckState =
  | { step: "waiting" | "recognising" }
  | ({ step: "asking" } & Query)
  | { step: "checking"; plan: Plan; read: number }
  | ({ step: "checked" } & Checked)
  | { step: "broken"; error: string };

/** Checks a file in the browser, and again whenever its details change. Leaving the page cancels the check. */
export function useCheck(file: File, offer: Offer, details: Details): CheckState {
  const [state, setState] = useState<CheckState>({ step: "waiting" });

  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    const show = (next: CheckState): void => (signal.aborted ? undefined : setState(next));

    async function check(): Promise<void> {
      signal.throwIfAborted();
      show({ step: "recognising" });
      const plan = await planFor(file, offer, details, signal);
      if ("question" in plan) return show({ step: "asking", ...plan });
      const onProgress = (read: number): void => show({ step: "checking", plan, read });
      onProgress(0);
      const job = { file, spec: plan.spec, options: plan.options, tables: await tablesFor(plan.spec) };
      show({ step: "checked", plan, job, report: await inWorker("check", job, { signal, onProgress }) });
    }

    show({ step: "waiting" });
    inTurn(check).catch((error: Error) => show({ step: "broken", error: error.message }));
    return () => leaving.abort();
  }, [file, offer, details]);

  return state;
}
