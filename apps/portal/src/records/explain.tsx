import type { FindingView, WorksheetView } from "@clearbatch/intake";
import { type ReactNode, useId, useState } from "react";

const standing = {
  confirmed: "Confirmed as true",
  pending: "Waiting for the agency",
  accepted: "Accepted by the agency",
  refused: "Refused by the agency",
  lapsed: "",
};

interface Props {
  finding: FindingView;
  worksheet: WorksheetView;
  onExplain(text: string): void;
}

/** Where a finding's explanation stands, and the means to give one. */
export function Explain({ finding: { explanation, severity, settled }, worksheet, onExplain }: Props): ReactNode {
  const [text, setText] = useState("");
  const id = useId();
  const { mayConfirm, takesExplanations } = worksheet;
  const isOpen = mayConfirm && !settled && explanation?.status !== "pending";
  return (
    <>
      {explanation && (
        <p className="as-typed">
          <strong>{standing[explanation.status]}.</strong> {explanation.answer}
          <small>{[explanation.author, explanation.text].filter(Boolean).join(": ")}</small>
        </p>
      )}
      {isOpen && !takesExplanations && severity === "warning" && (
        <button type="button" className="usa-button usa-button--unstyled" onClick={() => onExplain("")}>
          Confirm that this is true
        </button>
      )}
      {isOpen && takesExplanations && (
        <details className="more">
          <summary>This is true as it stands</summary>
          <label className="usa-label" htmlFor={id}>
            Tell the agency why
          </label>
          <textarea className="usa-textarea" id={id} value={text} onChange={({ target }) => setText(target.value)} />
          <div className="actions">
            <button type="button" className="usa-button usa-button--outline" onClick={() => onExplain(text)}>
              Send the explanation
            </button>
          </div>
        </details>
      )}
    </>
  );
}
