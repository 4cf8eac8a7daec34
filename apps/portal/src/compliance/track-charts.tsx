import type { TrackRecord } from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { BarChart } from "../ui/bar-chart.tsx";

export function TrackCharts({ volumes, timeliness }: TrackRecord): ReactNode {
  return (
    <div className="charts">
      <BarChart
        title="Volume, in records"
        rowHeading="Period"
        series={["Records"]}
        rows={volumes.map(({ period, records }) => ({ label: periodInWords(period), values: [records] }))}
      />
      <BarChart
        title="Records with an error"
        rowHeading="Period"
        series={["Files that stand", "All files sent"]}
        rows={volumes.map(({ period, errorRate, errorRateOfAll }) => ({
          label: periodInWords(period),
          values: [errorRate, errorRateOfAll],
        }))}
        format={(rate) => `${rate.toFixed(1)}%`}
      />
      <BarChart
        title="Timeliness, by each period's last file"
        rowHeading="Period"
        series={["Lateness"]}
        rows={timeliness.map(({ period, daysLate, stillOwed }) => ({
          label: periodInWords(period) + (stillOwed && daysLate > 0 ? ", still owed" : ""),
          values: [Math.max(daysLate, 0)],
        }))}
        format={(days) => (days === 0 ? "On time" : counted(days, "day"))}
      />
    </div>
  );
}
