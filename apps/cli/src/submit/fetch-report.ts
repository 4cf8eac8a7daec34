import { fetchFindings, fetchReport } from "@clearbatch/client";
import { type ReportFlags, reportFormat, writeReport } from "../write-report.ts";
import { connect, type PortalFlags } from "./connect.ts";

/** Returns the exit status. */
export async function downloadReport(batchId: string, flags: PortalFlags & ReportFlags): Promise<number> {
  reportFormat(flags);
  const connection = connect(flags, 20);
  const report = await fetchReport(connection, batchId, { alone: false });
  await writeReport(report, flags, (format) => fetchFindings(connection, batchId, format));
  return report.outcome === "passed" ? 0 : 1;
}
