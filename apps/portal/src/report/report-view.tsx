import type { Report } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { ProvisionalNotice } from "../ui/provisional-notice.tsx";
import { FieldThresholds } from "./field-thresholds.tsx";
import { FindingsByEdit } from "./findings-by-edit.tsx";
import { Months } from "./months.tsx";
import { NotRun, Sources } from "./small-print.tsx";
import { ToFix } from "./to-fix.tsx";
import { Verdict } from "./verdict.tsx";

interface Props {
  report: Report;
  actions?: ReactNode;
  /** Where a request for exceptions starts from this report, if the reader can make one. */
  exceptionHref?: string;
}

/** A whole edit report. Nothing in this folder may need a server, since a report can also be made in the browser. */
export function ReportView({ report, actions, exceptionHref }: Props): ReactNode {
  return (
    <div className="report">
      <ProvisionalNotice reason={report.provisional} />
      <Verdict report={report} />
      <ToFix report={report} />
      {actions && <div className="actions">{actions}</div>}
      <Months report={report} />
      <FieldThresholds report={report} exceptionHref={exceptionHref} />
      <FindingsByEdit report={report} exceptionHref={exceptionHref} />
      <NotRun report={report} />
      <Sources report={report} />
    </div>
  );
}
