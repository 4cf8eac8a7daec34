import { codeListsUsed, notRunByReason } from "@clearbatch/reports/wording";
import { grouped, type Report } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Facts } from "../ui/facts.tsx";
import { capitalise } from "../ui/format.ts";

export function NotRun({ report }: { report: Report }): ReactNode {
  const reasons = notRunByReason(report);
  return (
    <section>
      <h2>Edits that did not run</h2>
      <p>{reasons.length === 0 ? "Every edit ran." : "These neither passed nor failed the file."}</p>
      {reasons.length > 0 && (
        <ul className="report__not-run">
          {reasons.map(([reason, rules]) => (
            <li key={reason}>
              {capitalise(reason)} <small>{rules.join(", ")}</small>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function Sources({ report }: { report: Report }): ReactNode {
  const facts = {
    "Checked against": [report.spec, report.variant].filter(Boolean).join(", "),
    "Code lists": codeListsUsed(report),
    "Codes allowed by exception": report.extraCodes?.map(({ field, code }) => `${code} in ${field}`).join(", "),
    ...Object.fromEntries(report.totals.map(({ name, value }) => [capitalise(name), grouped(value)])),
  };
  return (
    <section>
      <h2>About this check</h2>
      <Facts facts={facts} />
    </section>
  );
}
