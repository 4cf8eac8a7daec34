import type { RecordView } from "@clearbatch/intake";
import { useRouter } from "next/navigation";
import { type RefObject, useEffect, useRef, useState } from "react";
import type { RecordResult, Shown } from "./actions.ts";
import type { Typed } from "./typing.tsx";

export interface RecordState {
  record: RecordView;
  result: RecordResult | undefined;
  setResult(result: RecordResult): void;
  typed: Typed;
  setTyped(typed: Typed): void;
  pending: boolean;
  /** Calls an action on the record as it is shown, and shows what comes back. */
  act(action: (shown: Shown) => Promise<RecordResult>): Promise<void>;
  hrefOf(number: number): string;
  root: RefObject<HTMLDivElement | null>;
}

const rowNames = ({ rows }: RecordView): string => rows.map(({ name }) => name).join();

export function useRecord(first: RecordView, show: string): RecordState {
  const [record, setRecord] = useState(first);
  const [result, setResult] = useState<RecordResult>();
  const [typed, setTyped] = useState<Typed>({});
  const [pending, setPending] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const router = useRouter();
  const { batchId } = record.worksheet;
  const hrefOf = (number: number): string => `/batches/${batchId}/records/${number}?${new URLSearchParams({ show })}`;

  async function act(action: (shown: Shown) => Promise<RecordResult>): Promise<void> {
    if (pending) return;
    setPending(true);
    const { number, revision, revealed: reveal } = record;
    const answer = await action({ batchId, number, revision, show, reveal }).catch(
      (): RecordResult => ({
        error: "The portal did not answer. What you typed is still here: try again, or reload the page.",
      }),
    );
    const now = answer.record ?? record;
    // After another person's change, what was typed for the old record must be typed again over the new.
    if (now.revision !== revision || rowNames(now) !== rowNames(record)) setTyped({});
    const isOvertaken = now.revision !== revision && !answer.done && !answer.error;
    setRecord(now);
    setResult(isOvertaken ? { error: "Someone has changed this record. It is shown as it now stands." } : answer);
    setPending(false);
  }

  // The keyboard goes to whatever needs it next.
  useEffect(() => {
    const wanted =
      result?.error || result?.preview ? ["[data-outcome]"] : ["[data-flagged]", "[data-next]", "[data-outcome]"];
    const refused = document.getElementById(Object.keys(result?.fields ?? {})[0] ?? "");
    refused?.closest("details")?.setAttribute("open", "");
    (refused ?? wanted.map((selector) => root.current?.querySelector<HTMLElement>(selector)).find(Boolean))?.focus();
  }, [result]);

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const number = event.code === "KeyN" ? record.next : event.code === "KeyP" ? record.previous : undefined;
      if (!event.altKey || event.ctrlKey || event.metaKey || number === undefined) return;
      event.preventDefault();
      if (Object.keys(typed).length === 0 || window.confirm("Leave this record without saving what you typed?"))
        router.push(hrefOf(number));
    }
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  });

  return { record, result, setResult, typed, setTyped, pending, act, hrefOf, root };
}
