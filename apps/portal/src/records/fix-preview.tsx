import type { FixPreview, WorksheetView } from "@clearbatch/intake";
import { counted, grouped } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Alert } from "../ui/alert.tsx";

interface Props {
  preview: FixPreview;
  value: string;
  worksheet: WorksheetView;
  onApply(): void;
  onCancel(): void;
}

export function Preview({ preview, value, worksheet: { noun, progress }, onApply, onCancel }: Props): ReactNode {
  const { records, mended, stillFlagged, first, after } = preview;
  const named = first.map(({ number, key }) => (key ? `${number} (${key})` : number)).join(", ");
  return (
    <Alert tone={stillFlagged > 0 ? "warning" : "info"} heading={`Preview: ${counted(records, ...noun)} would change`}>
      <p>
        The value becomes <strong>{value || "empty"}</strong> in {records === 1 ? "record" : "records"} {named}
        {records > first.length && ` and ${grouped(records - first.length)} more`}. Nothing is saved yet.
      </p>
      {stillFlagged > 0 && <p>The new value would still be flagged on {grouped(stillFlagged)} of them.</p>}
      <p>
        {grouped(mended)} would have no error left. The {noun[1]} in error would go from{" "}
        {grouped(progress.recordsInError)} to {grouped(after.recordsInError)}, and the batch would{" "}
        {after.outcome === "passed" ? "pass" : "fail"}.
      </p>
      <div className="actions">
        <button type="button" className="usa-button" onClick={onApply}>
          Change {counted(records, ...noun)}
        </button>
        <button type="button" className="usa-button usa-button--outline" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </Alert>
  );
}
