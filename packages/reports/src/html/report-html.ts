import { counted, type FieldResult, grouped, type Report } from "@clearbatch/validation";
import * as words from "../wording.ts";
import { html, type Markup } from "./markup.ts";
import { style } from "./style.ts";

const FINDINGS_SHOWN = 20;

/** One printable page that runs no script and loads nothing. Like the findings, it can hold patient data. */
export function reportHtml(report: Report): string {
  const verdict = words.verdictWord(report);
  const notice = words.provisionalNotice(report);
  const fixes = report.toFix.map(({ text }) => html`<li>${text}</li>`);
  const groups = words.findingGroups(report).map(findingGroup);
  const notRun = words.notRunByReason(report).map(([reason, rules]) => html`<li>${rules.join(", ")}: ${reason}</li>`);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdict}: ${report.title}</title>
<style>${style}</style>
</head>
<body>
<main>
<header class="${report.outcome}"><h1>${verdict}</h1><p><b>${report.title}</b></p><p>${report.summary}</p></header>
${notice && html`<p class="notice">${notice}</p>`}
<dl>${words.fileFacts(report).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${fixes.length > 0 && html`<h2>${report.outcome === "failed" ? "What to fix" : "Worth fixing"}</h2><ol>${fixes}</ol>`}
${fieldTable("Fields short of their thresholds", report, false)}
${groups.length > 0 && html`<h2>Findings by edit (${words.findingTotals(report)})</h2>${groups}`}
${fieldTable("Fields that meet their thresholds", report, true)}
${notRun.length > 0 && html`<h2>Not run (${counted(report.notRun.length, "edit")})</h2><ul>${notRun}</ul>`}
${report.codeSets.length > 0 && html`<h2>Code lists used</h2><p>${words.codeListsUsed(report)}</p>`}
</main>
</body>
</html>
`.source;
}

function fieldTable(title: string, report: Report, met: boolean): Markup | undefined {
  const fields = words.fieldsByWeight(report).filter((field) => field.met === met);
  if (fields.length === 0) return undefined;
  return html`<h2>${title}</h2>
<table>
<thead><tr><th>Field</th><th>Against the threshold</th><th class="number">Valid</th><th class="number">Threshold</th>
<th class="number">Records</th><th>Result</th></tr></thead>
<tbody>${fields.map(fieldRow)}</tbody>
</table>`;
}

function fieldRow(field: FieldResult): Markup {
  const { valid, applicable, threshold } = field;
  const tone = field.met ? "met" : field.fails ? "error" : "warning";
  const share = words.fieldShare(field);
  // A drawing is printed even where backgrounds are not.
  const bar = html`<svg class="${tone}" viewBox="0 0 100 12" role="img" aria-label="${share}, against ${threshold}%">
<rect y="2" width="100" height="8" fill="#dfe1e2"/>
<rect y="2" width="${applicable && ((100 * valid) / applicable).toFixed(2)}" height="8" fill="currentColor"/>
<rect x="${threshold - 0.75}" width="1.5" height="12" fill="#1b1b1b"/></svg>`;
  return html`<tr><th scope="row"><b>${field.field}</b> ${field.name}<small>${words.fieldNotes(field)}</small></th>
<td>${bar}</td><td class="number">${share}</td><td class="number">${threshold}%</td>
<td class="number">${grouped(valid)} of ${grouped(applicable)}</td><td class="${tone}">${words.fieldStatus(field)}</td></tr>
`;
}

function findingGroup({ rule, findings }: words.FindingGroup): Markup {
  const rows = findings.slice(0, FINDINGS_SHOWN).map(
    ({ line, column, recordKey, value, message }) => html`<tr><td>${line ?? "whole file"}</td><td>${column}</td>
<td>${recordKey}</td><td><code>${value}</code></td><td>${message}</td></tr>
`,
  );
  const table = html`<table class="findings">
<thead><tr><th>Line</th><th>Column</th><th>Record key</th><th>Value</th><th>What is wrong and what to do</th></tr></thead>
<tbody>${rows}</tbody>
</table>`;
  const more = rule.count - rows.length;
  return html`<h3>${rule.rule}: ${rule.title}</h3>
<p class="${rule.severity}">${words.ruleCount(rule)}</p>
${rule.allowed && html`<p>Allowed: ${rule.allowed}</p>`}
${rows.length > 0 && table}
${more > 0 && html`<p>${grouped(more)} more not shown here. The CSV and Excel reports list every finding.</p>`}
`;
}
