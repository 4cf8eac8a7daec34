import type { WorksheetView } from "@clearbatch/intake";
import { counted, grouped, percentOf } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Tag } from "../ui/tag.tsx";

/** The batch's error rate and verdict, as they follow each change. */
export function ProgressLine({ worksheet: { progress, noun, waiting } }: { worksheet: WorksheetView }): ReactNode {
  const { outcome, records, recordsInError, warnings } = progress;
  return (
    <p className="progress-line" role="status">
      <Tag tone={outcome === "passed" ? "success" : "error"}>{outcome === "passed" ? "Passing" : "Failing"}</Tag>
      <span>
        <strong>{grouped(recordsInError)}</strong> of {counted(records, ...noun)} in error
        {records > 0 && ` (${percentOf(recordsInError, records)})`}
        {warnings > 0 && `, ${counted(warnings, "warning")}`}
      </span>
      {waiting && <small>Repeats and totals are being checked over the whole file.</small>}
    </p>
  );
}
