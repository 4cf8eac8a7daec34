import { grouped, type Report } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { capitalise } from "../ui/format.ts";
import { Table } from "../ui/table.tsx";
import { Tag } from "../ui/tag.tsx";

export function Months({ report }: { report: Report }): ReactNode {
  if (!report.months?.length) return null;
  return (
    <section>
      <h2>Each month is judged alone</h2>
      <Table
        caption="The outcome of each month"
        rows={report.months}
        columns={[
          { heading: "Month", cell: ({ month }) => month },
          { heading: capitalise(report.recordNoun), cell: ({ records }) => grouped(records) },
          {
            heading: "Outcome",
            cell: ({ outcome }) => <Tag tone={outcome === "passed" ? "success" : "error"}>{capitalise(outcome)}</Tag>,
          },
        ]}
      />
    </section>
  );
}
