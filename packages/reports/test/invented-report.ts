const gender = { rule: "MC012.code", severity: "error", field: "MC012" };
const counts = { category: "field", entry: "field-MC012", effect: "threshold" };

export function finding(changes = {}) {
  const place = { line: 9, column: 14, recordKey: "000123", fieldName: "Member gender" };
  return { ...gender, ...place, value: "X", message: "Member gender is X. Use M, F or U.", ...changes };
}

const shortfall = "Member gender (MC012) is present and valid on 89.58% of the claim lines; the threshold is 100%.";

export function report(changes = {}) {
  return {
    spec: "example/medical@1",
    title: "Invented Claims Database: Medical claims",
    outcome: "failed",
    held: false,
    summary: "The file failed: 1 problem must be fixed. It holds 12,000 claim lines.",
    records: 12_000,
    recordNoun: "claim lines",
    recordsInError: 1250,
    errors: 1251,
    warnings: 0,
    toFix: [{ text: shortfall, fails: true }],
    fields: [
      {
        field: "MC004",
        name: "Claim number",
        applicable: 12_000,
        valid: 12_000,
        threshold: 100,
        met: true,
        fails: false,
      },
      {
        field: "MC018",
        name: "Admission date",
        applicable: 0,
        valid: 0,
        threshold: 90,
        standard: 95,
        met: true,
        fails: false,
      },
      {
        field: "MC012",
        name: "Member gender",
        applicable: 12_000,
        valid: 10_750,
        threshold: 100,
        met: false,
        fails: true,
      },
    ],
    rules: [
      {
        ...gender,
        ...counts,
        rule: "MC012.threshold",
        title: "Too few",
        count: 1,
        records: 0,
        universe: 0,
        fails: true,
      },
      {
        ...gender,
        ...counts,
        title: "Unknown gender",
        allowed: "M, F or U",
        count: 1250,
        records: 1250,
        universe: 12_000,
        fails: false,
      },
    ],
    findings: [
      { ...gender, rule: "MC012.threshold", message: shortfall },
      ...Array.from({ length: 100 }, (_, n) => finding({ line: n + 9 })),
    ],
    findingCap: 100,
    capped: true,
    notRun: Array.from({ length: 6 }, (_, n) => ({ rule: `history-${n}`, reason: "needs earlier batches" })),
    codeSets: [{ set: "zip", version: "2024" }],
    declared: { submitter: "58317", period: { from: "2024-01-01", to: "2024-03-31" } },
    totals: [],
    ...changes,
  };
}

/** A report with the same text in every place that holds text. */
export function reportFullOf(text) {
  const kept = new Set(["severity", "outcome", "effect"]);
  const whole = report({ provisional: "x", variant: "x", totals: [{ name: "x", value: 1 }] });
  return JSON.parse(JSON.stringify(whole), (key, value) =>
    typeof value === "string" && !kept.has(key) ? text : value,
  );
}
