import { findingGroups } from "@clearbatch/reports/wording";
import { counted, type Fix, type Report, type RuleResult } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { fieldAnchor, ruleAnchor } from "./anchors.ts";

const shownAtFirst = 5;

/** The findings behind a fix: those of its edit, or else the weightiest of its field. */
function anchorOf({ rule, field }: Fix, report: Report, listed: RuleResult[]): string | undefined {
  const ofField = listed.filter((each) => each.field === field);
  const target =
    ofField.find((each) => each.rule === rule) ?? listed.find((each) => each.rule === rule) ?? (field && ofField[0]);
  return target ? ruleAnchor(report, target) : field && fieldAnchor(field);
}

function FixItem({ fix, report, anchor }: { fix: Fix; report: Report; anchor?: string }): ReactNode {
  return (
    <li>
      {fix.text} {report.outcome === "failed" && !fix.fails && <em>This alone does not fail the file. </em>}
      {anchor && (
        <a href={`#${anchor}`} className="usa-link text-no-wrap">
          Show where
        </a>
      )}
    </li>
  );
}

export function ToFix({ report }: { report: Report }): ReactNode {
  if (report.toFix.length === 0) return null;
  const listed = findingGroups(report).map(({ rule }) => rule);
  const items = report.toFix.map((fix) => (
    <FixItem key={fix.text} fix={fix} report={report} anchor={anchorOf(fix, report, listed)} />
  ));
  const restFails = report.toFix.slice(shownAtFirst).some(({ fails }) => fails);
  return (
    <section className="usa-summary-box">
      <h2 className="usa-summary-box__heading">
        {report.outcome === "failed" ? "What to fix, most important first" : "Worth fixing for next time"}
      </h2>
      <ol className="report__fixes">{items.slice(0, shownAtFirst)}</ol>
      {items.length > shownAtFirst && (
        <details className="more">
          <summary>
            {counted(items.length - shownAtFirst, "more thing")} {restFails ? "to fix" : "worth fixing"}
          </summary>
          <ol className="report__fixes" start={shownAtFirst + 1}>
            {items.slice(shownAtFirst)}
          </ol>
        </details>
      )}
    </section>
  );
}
