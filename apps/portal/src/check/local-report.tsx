import { type ReactNode, useState } from "react";
import { ReportView } from "../report/report-view.tsx";
import { saveFile } from "../ui/save-file.ts";
import { inWorker } from "./in-worker.ts";
import type { Checked } from "./use-check.ts";

/** The report of a check in the browser. Its downloads are made here too. */
export function LocalReport({ job, report }: Pick<Checked, "job" | "report">): ReactNode {
  const [note, setNote] = useState("");

  async function saveFindings(format: "csv" | "xlsx"): Promise<void> {
    setNote("Listing every finding…");
    try {
      saveFile(`${job.file.name}.findings.${format}`, await inWorker("findings", { ...job, report, format }));
      setNote("");
    } catch (error) {
      setNote((error as Error).message);
    }
  }

  const button = (label: string, onClick: () => void): ReactNode => (
    <button type="button" className="usa-button usa-button--outline" onClick={onClick}>
      {label}
    </button>
  );
  const actions = (
    <>
      {report.findings.length > 0 && (
        <>
          {button("Download all findings (Excel)", () => saveFindings("xlsx"))}
          {button("Download all findings (CSV)", () => saveFindings("csv"))}
        </>
      )}
      {button("Download the report (JSON)", () =>
        saveFile(`${job.file.name}.report.json`, JSON.stringify(report, null, 2)),
      )}
      <span aria-live="polite">{note}</span>
    </>
  );
  return <ReportView report={report} actions={actions} />;
}
