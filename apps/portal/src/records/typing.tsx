import type { RecordCorrection } from "@clearbatch/intake";
import { type ReactNode, useState } from "react";

/** What has been typed, by `ROW.FIELD`. */
export type Typed = Record<string, string>;

export function changesOf(typed: Typed): NonNullable<RecordCorrection["fields"]> {
  return Object.entries(typed).map(([name, value]) => ({
    row: Number.parseInt(name, 10),
    field: name.slice(name.indexOf(".") + 1),
    value,
  }));
}

// A reason could name a patient, so it is kept from record to record in memory alone.
let lastReason = "";

export function useReason(): [string, (reason: string) => void] {
  const [reason, setReason] = useState(lastReason);
  return [
    reason,
    (typed) => {
      lastReason = typed;
      setReason(typed);
    },
  ];
}

const usual = [
  "Checked against the chart",
  "Checked against the bill",
  "Typing mistake",
  "Duplicate",
  "Left out of the file",
];

export function ReasonField({
  reason,
  onType,
  refusal,
}: {
  reason: string;
  onType(reason: string): void;
  refusal?: string;
}): ReactNode {
  return (
    <div className={`usa-form-group record-field${refusal ? " usa-form-group--error" : ""}`}>
      <label className="usa-label" htmlFor="reason">
        Reason for the change
      </label>
      <input
        className="usa-input"
        id="reason"
        list="usual-reasons"
        value={reason}
        onChange={({ target }) => onType(target.value)}
        aria-invalid={refusal ? true : undefined}
        aria-describedby="reason-hint"
        autoComplete="off"
      />
      <small id="reason-hint">{refusal ?? "It is kept for the next record."}</small>
      <datalist id="usual-reasons">
        {usual.map((one) => (
          <option key={one} value={one} />
        ))}
      </datalist>
    </div>
  );
}
