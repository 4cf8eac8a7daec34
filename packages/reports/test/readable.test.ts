import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reportHtml, reportText } from "../src/index.ts";
import { finding, report, reportFullOf } from "./invented-report.ts";

describe("reportText", () => {
  test("leads with the verdict, and gives exact counts with the first few lines", () => {
    expect(reportText(report({ provisional: "The guide omits the widths." }))).toBe(
      `FAILED: Invented Claims Database: Medical claims
The file failed: 1 problem must be fixed. It holds 12,000 claim lines.
Spec: example/medical@1 | Submitter: 58317 | Period: 2024-01-01 to 2024-03-31

This layout is provisional. The guide omits the widths.

What to fix
  1. Member gender (MC012) is present and valid on 89.58% of the claim lines; the threshold is 100%.

Fields short of their thresholds
  89.58%, needs 100%   MC012 Member gender (10,750 of 12,000 valid)

Findings by edit (1,251 errors, 0 warnings)
  MC012.code: Unknown gender (1,250 errors; counts against the field's threshold)
    line 9, column 14, record 000123: Member gender is X. Use M, F or U.
    line 10, column 14, record 000123: Member gender is X. Use M, F or U.
    line 11, column 14, record 000123: Member gender is X. Use M, F or U.
    and 1,247 more

Not run (6 edits)
  history-0, history-1, history-2, history-3 and 2 more: needs earlier batches

Code lists used: zip (2024)
`,
    );
  });

  test("says nothing of what a clean file lacks", () => {
    const nothing = { toFix: [], fields: [], rules: [], findings: [], notRun: [], codeSets: [], declared: {} };
    expect(reportText(report({ ...nothing, outcome: "passed", title: "Claims", summary: "It passed." }))).toBe(
      "PASSED: Claims\nIt passed.\nSpec: example/medical@1\n",
    );
  });

  test("keeps apart two fields that share an edit's code", () => {
    const rule = { ...report().rules[1], rule: "E1", count: 1 };
    const rules = ["A", "B"].map((field) => ({ ...rule, field, title: `Bad ${field}` }));
    const findings = ["B", "A"].map((field) => finding({ rule: "E1", field, message: `See ${field}.` }));
    expect(reportText(report({ rules, findings }))).toMatch(/Bad A.*\n.*See A\.\n.*Bad B.*\n.*See B\./);
  });

  test("groups the digits of totals", () => {
    const totals = [
      { name: "Paid", value: -1234567.5 },
      { name: "Visits", value: 1200 },
    ];
    expect(reportText(report({ totals, declared: {} }))).toContain("Paid: -1,234,567.50 | Visits: 1,200\n");
  });

  test("colour adds only colour", () => {
    const coloured = reportText(report(), { colour: true });
    expect(coloured.startsWith("\x1b[1;31mFAILED")).toBe(true);
    expect(
      coloured
        .split("\x1b")
        .join("~")
        .replace(/~\[[\d;]+m/g, ""),
    ).toBe(reportText(report()));
  });

  test("any text stays within 100 columns, with no character that a terminal would obey", () => {
    const pieces = fc.constantFrom(
      "\x1b[2J",
      "\r",
      "\n",
      "\t",
      "\x9b",
      "\u202e",
      "\x07",
      " ",
      "word",
      "x".repeat(130),
      "😀",
    );
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 12 }), (text) => {
        for (const line of reportText(reportFullOf(text)).split("\n")) {
          expect([...line].length).toBeLessThanOrEqual(100);
          expect(line).not.toMatch(/\p{C}/u);
        }
      }),
    );
  });
});

describe("reportHtml", () => {
  test("draws each field against its threshold, the short one first", () => {
    const page = reportHtml(report());
    const bars = [...page.matchAll(/width="([\d.]+)" height="8" fill="currentColor"/g)].map(([, width]) => width);
    expect(bars).toEqual(["89.58", "100.00", "0"]);
    expect(page).toContain("95% without the exception");
    expect(page).toContain("1,230 more not shown");
  });

  test("text stays text wherever it is", () => {
    const tags = (text) => reportHtml(reportFullOf(text)).match(/<[^>]*>/g);
    const markup = `"'></title><script>&amp;</script>\0`;
    expect(tags(markup)).toEqual(tags("x"));
    expect(reportHtml(reportFullOf(markup))).toContain("&lt;script&gt;&amp;amp;&lt;/script&gt;⟨U+0000⟩");
  });
});
