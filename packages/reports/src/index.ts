export { csvRow, csvStart } from "./csv.ts";
export type { FindingBatches } from "./finding-columns.ts";
export { findingsCsv } from "./findings-csv.ts";
export { reportHtml } from "./html/report-html.ts";
export { reportText } from "./text/report-text.ts";
export { findingsXlsx } from "./xlsx/findings-xlsx.ts";
export { tablesXlsx } from "./xlsx/tables-xlsx.ts";
