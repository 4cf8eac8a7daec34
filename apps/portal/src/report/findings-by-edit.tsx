import { findingGroups, ruleEffect } from "@clearbatch/reports/wording";
import {
  counted,
  type Finding,
  grouped,
  isExceptableEdit,
  type Report,
  type RuleResult,
  showInvisible,
} from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Facts } from "../ui/facts.tsx";
import { capitalise } from "../ui/format.ts";
import { type Column, Table } from "../ui/table.tsx";
import { Tag } from "../ui/tag.tsx";
import { guideLink, ruleAnchor } from "./anchors.ts";
import { AskException } from "./ask-exception.tsx";

const shownAtFirst = 5;
// Keeps the page light when a file breaks hundreds of edits.
const mostOnPage = 3000;

function Value({ value }: Finding): ReactNode {
  if (value === undefined) return <em>not shown</em>;
  return value === "" ? <em>empty</em> : <code className="report__value">{showInvisible(value)}</code>;
}

/** Only the columns that these findings fill. */
function columnsFor(findings: Finding[]): Column<Finding>[] {
  const any = (key: keyof Finding): boolean => findings.some((finding) => finding[key] !== undefined);
  const columns: (Column<Finding> | false)[] = [
    { heading: "Line", cell: ({ line }) => line ?? "Whole file", className: "text-no-wrap" },
    any("recordKey") && { heading: "Your record", cell: ({ recordKey }) => recordKey },
    any("field") && {
      heading: "Field",
      cell: ({ field, fieldName, column }) => (
        <>
          {fieldName}
          <small>{[field, column && `position ${column}`].filter(Boolean).join(", ")}</small>
        </>
      ),
    },
    any("value") && { heading: "Value", cell: (finding) => <Value {...finding} /> },
    { heading: "What is wrong, and what to do", cell: ({ message }) => message, className: "report__message" },
  ];
  return columns.filter((column) => column !== false);
}

/** Also true of an edit whose findings leave a field short of its threshold. */
function failsFile(report: Report, rule: RuleResult): boolean {
  return (
    rule.fails ||
    (rule.effect === "threshold" && report.fields.some(({ field, fails }) => fails && field === rule.field))
  );
}

function Weight({ report, rule }: { report: Report; rule: RuleResult }): ReactNode {
  if (failsFile(report, rule)) return <Tag tone="error">Fails the file</Tag>;
  return <Tag tone={rule.severity === "error" ? "warning" : "info"}>{capitalise(ruleEffect(rule))}</Tag>;
}

function EditFindings({
  report,
  rule,
  findings,
  exceptionHref,
}: {
  report: Report;
  rule: RuleResult;
  findings: Finding[];
  exceptionHref?: string;
}): ReactNode {
  const columns = columnsFor(findings);
  const saidBelow = findings[0]?.message.includes(rule.fix ?? "");
  const rest = findings.slice(shownAtFirst);
  return (
    <section className="report__edit" id={ruleAnchor(report, rule)}>
      <h3>
        {rule.title} <Weight report={report} rule={rule} />
      </h3>
      <p>
        <strong>{counted(rule.count, rule.severity)}</strong> from edit{" "}
        <a href={guideLink(report, rule.entry)} className="usa-link">
          {rule.rule}
        </a>
        {rule.records > 0 && `, in ${grouped(rule.records)} of ${grouped(rule.universe)} ${report.recordNoun}`}
      </p>
      {isExceptableEdit(rule) && <AskException href={exceptionHref} subject={rule.rule} />}
      <Facts
        facts={{ "What is allowed": rule.allowed && capitalise(rule.allowed), "What to do": !saidBelow && rule.fix }}
      />
      {findings.length > 0 && (
        <Table caption={`Findings of ${rule.rule}`} columns={columns} rows={findings.slice(0, shownAtFirst)} />
      )}
      {rest.length > 0 && (
        <details className="more">
          <summary>Show {grouped(rest.length)} more</summary>
          <Table caption={`More findings of ${rule.rule}`} columns={columns} rows={rest} />
        </details>
      )}
      {findings.length < rule.count && (
        <small>
          Listed here: {findings.length} of {grouped(rule.count)}. The downloads hold them all.
        </small>
      )}
    </section>
  );
}

export function FindingsByEdit({ report, exceptionHref }: { report: Report; exceptionHref?: string }): ReactNode {
  const groups = findingGroups(report).sort(
    (a, b) => Number(failsFile(report, b.rule)) - Number(failsFile(report, a.rule)),
  );
  const perRule = Math.max(shownAtFirst, Math.floor(mostOnPage / groups.length));
  return (
    <section>
      <h2>Findings by edit</h2>
      {groups.length === 0 && <p>No edit found anything.</p>}
      {groups.map(({ rule, findings }) => (
        <EditFindings
          key={ruleAnchor(report, rule)}
          report={report}
          rule={rule}
          exceptionHref={exceptionHref}
          findings={findings.slice(0, perRule)}
        />
      ))}
    </section>
  );
}
