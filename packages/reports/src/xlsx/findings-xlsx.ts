import type { Finding, Report } from "@clearbatch/validation";
import { type Cell, type FindingBatches, findingCells, findingColumns } from "../finding-columns.ts";
import * as words from "../wording.ts";
import { type Sheet, workbookParts } from "./workbook.ts";

/** Excel's limit, less the row of headings. */
const FINDINGS_PER_SHEET = 1_048_575;

/** A workbook with the sheets Summary, Fields, Edits and Findings, then Findings 2 and so on as needed. */
export async function* findingsXlsx(report: Report, batches: FindingBatches): AsyncGenerator<Uint8Array> {
  // The zip library is loaded only here, so that the other reports start fast.
  const { writeZip } = await import("@clearbatch/envelope/write-zip");
  const pages = new FindingPages(batches);
  function* sheets(): Generator<Sheet> {
    yield summarySheet(report);
    if (report.fields.length > 0) yield fieldsSheet(report);
    yield editsSheet(report);
    for (let page = 1; !pages.ended; page++) {
      yield { name: page === 1 ? "Findings" : `Findings ${page}`, columns: findingColumns, batches: pages.next() };
    }
  }
  try {
    // Some versions of Excel call a small Zip64 workbook damaged.
    yield* writeZip(workbookParts(sheets()), { zip64: false });
  } finally {
    await pages.close();
  }
}

class FindingPages {
  ended = false;
  readonly #batches: AsyncGenerator<Finding[]>;
  #waiting: Finding[] = [];

  constructor(batches: FindingBatches) {
    this.#batches = (async function* (): AsyncGenerator<Finding[]> {
      yield* batches;
    })();
  }

  /** The rows of one sheet. It looks ahead, so that a full sheet is never followed by an empty one. */
  async *next(): AsyncGenerator<Cell[][]> {
    for (let room = FINDINGS_PER_SHEET; ; ) {
      while (this.#waiting.length === 0) {
        const step = await this.#batches.next();
        this.ended = step.done === true;
        if (step.done) return;
        this.#waiting = step.value;
      }
      if (room === 0) return;
      const taken = this.#waiting.slice(0, room);
      this.#waiting = this.#waiting.slice(taken.length);
      room -= taken.length;
      yield taken.map(findingCells);
    }
  }

  async close(): Promise<void> {
    await this.#batches.return(undefined);
  }
}

function columnsOf(widths: Record<string, number>): Sheet["columns"] {
  return Object.entries(widths).map(([heading, width]) => ({ heading, width }));
}

function summarySheet(report: Report): Sheet {
  const rows: Cell[][] = [
    ["Verdict", words.verdictWord(report)],
    ["Summary", report.summary],
    ["Notice", words.provisionalNotice(report)],
    ...report.toFix.map(({ text }, index) => [`To fix ${index + 1}`, text]),
    ...words.fileFacts(report),
    [`Number of ${report.recordNoun}`, report.records],
    ["Of those, with errors", report.recordsInError],
    ["Errors", report.errors],
    ["Warnings", report.warnings],
    ["Code lists used", words.codeListsUsed(report) || undefined],
    ...report.notRun.map(({ rule, reason }) => ["Not run", `${rule}: ${reason}`]),
  ];
  const columns = columnsOf({ "Edit report": 28, [report.title]: 110 });
  return { name: "Summary", columns, batches: [rows.filter(([, value]) => value !== undefined)], wrapText: true };
}

function fieldsSheet(report: Report): Sheet {
  const rows = words
    .fieldsByWeight(report)
    .map((field) => [
      field.field,
      field.name,
      field.applicable,
      field.valid,
      field.applicable > 0 ? Number.parseFloat(words.fieldShare(field)) : undefined,
      field.threshold,
      words.fieldStatus(field),
      words.fieldNotes(field),
    ]);
  const widths = {
    Field: 12,
    Name: 44,
    Applicable: 13,
    Valid: 12,
    "Valid %": 11,
    "Threshold %": 15,
    Result: 28,
    Notes: 60,
  };
  return { name: "Fields", columns: columnsOf(widths), batches: [rows] };
}

function editsSheet(report: Report): Sheet {
  const rows = report.rules.map((rule) => [
    rule.rule,
    rule.title,
    rule.severity,
    rule.count,
    words.ruleEffect(rule),
    rule.allowed,
    rule.fix,
  ]);
  const widths = { Edit: 24, Title: 56, Severity: 11, Findings: 11, Effect: 36, Allowed: 50, "What to do": 70 };
  return { name: "Edits", columns: columnsOf(widths), batches: [rows] };
}
