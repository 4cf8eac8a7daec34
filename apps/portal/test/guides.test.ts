import { listSpecs, loadSpec } from "@clearbatch/specs";
import { type Spec, validate } from "@clearbatch/validation";
import { describeOrder, describeSchedule, rowEntries } from "@clearbatch/validation/guide";
import { canHaveErrors, sampleFile } from "@clearbatch/validation/sample";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { SpecGuide } from "../src/guides/spec-guide.tsx";
import { guideLink } from "../src/report/anchors.ts";

const guides = listSpecs().flatMap((summary) => {
  const usual = loadSpec(`${summary.id}@${summary.version}`);
  return [usual, ...usual.variants.map(({ spec }) => spec)].map((spec) => ({
    name: [summary.id, summary.version, spec.variant].filter(Boolean).join(" "),
    summary,
    usual,
    spec,
  }));
});

test.each(guides)("every entry that $name can raise has one anchor in its guide", async ({ summary, usual, spec }) => {
  const html = renderToStaticMarkup(createElement(SpecGuide, { spec, summary }));
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id!.replaceAll("&amp;", "&"));
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);

  const errorRate = canHaveErrors(spec) ? 1 : 0;
  const { options, chunks } = sampleFile(usual, { records: 20, errorRate, variant: spec.variant });
  const report = await validate(usual, [...chunks, Buffer.from("stray\n")], options);
  expect(report.rules).not.toEqual([]);
  const linked = report.rules.map(({ entry }) => new URL(guideLink(report, entry), "https://portal.example"));
  expect(Object.fromEntries(linked[0]!.searchParams)).toEqual({ version: spec.version, variant: spec.variant });

  const entries = [
    "format",
    ...spec.rows.flatMap(({ fields }) => fields.map(({ id }) => `field-${id}`)),
    ...spec.edits.map(({ id, field, ofField }) => (ofField ? `field-${field}` : `edit-${id}`)),
    ...linked.map(({ hash }) => decodeURIComponent(hash.slice(1))),
    ...[...html.matchAll(/ href="#([^"]+)"/g)].map(([, anchor]) => decodeURIComponent(anchor!)),
  ];
  expect(entries.filter((entry) => !ids.includes(entry))).toEqual([]);
  expect(html).not.toMatch(/\[object|NaN|[ (]undefined[.,) ]/);
});

test("conditions, orders and schedules are put into words", () => {
  const medical = loadSpec("ar-apcd/medical");
  const field = (id: string, name: string, more = {}) => ({
    id,
    name,
    at: 1,
    type: "text",
    category: "fatal",
    ...more,
  });
  const fields = [
    field("kind", "Claim type"),
    field("room", "Room", { required: "stay && !(empty(kind) || kind == '9')", forbidden: "size(kind) > 1" }),
  ];
  const spec = {
    ...medical,
    noun: ["visit", "visits"],
    order: "head? <visit head*>+",
    let: { stay: "kind in ['1', '2']" },
    edits: [],
    rows: [
      { key: "head", name: "Header", match: [], fields: [] },
      { key: "visit", name: "Visit", match: [], fields },
    ],
  } as unknown as Spec;
  expect(rowEntries(spec)[1]!.fields[1]!.needed).toEqual([
    "Required when claim type is 1 or 2 and claim type is filled in and claim type is not 9.",
    "Leave it empty on some visits.",
  ]);
  expect(describeOrder(spec)).toEqual([
    "Header (optional)",
    "For each visit (one or more): Visit, then Header (any number)",
  ]);
  expect(describeSchedule(medical.collection, medical.collection.calendar[0]!)).toEqual([
    "Every quarter.",
    "Due on the last day of the month that is 3 months after the quarter ends.",
  ]);
});
