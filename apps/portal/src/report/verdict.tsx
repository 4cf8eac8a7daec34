import { verdictWord } from "@clearbatch/reports/wording";
import { grouped, periodInWords, type Report } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Alert } from "../ui/alert.tsx";
import { Facts } from "../ui/facts.tsx";
import { capitalise } from "../ui/format.ts";

export function Verdict({ report }: { report: Report }): ReactNode {
  const passed = report.outcome === "passed";
  const figures = {
    [capitalise(report.recordNoun)]: grouped(report.records),
    "With an error": grouped(report.recordsInError),
    Errors: grouped(report.errors),
    Warnings: grouped(report.warnings),
    Period: report.declared.period && periodInWords(report.declared.period),
  };
  return (
    <>
      <Alert tone={passed ? "success" : "error"} heading={verdictWord(report)}>
        <p>{report.summary}</p>
      </Alert>
      <div className="report__figures">
        <Facts facts={figures} />
      </div>
    </>
  );
}
