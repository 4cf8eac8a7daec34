import { listSpecs, loadSpec } from "@clearbatch/specs";
import { addMonths, completedMonths, isoDate, parseIsoDate } from "@clearbatch/validation/records";
import { sampleFile } from "@clearbatch/validation/sample";
import { expect, test } from "vitest";
import { fileTypesOf, runHistory } from "../src/index.ts";
import { inSession, load } from "./support.ts";

const specs = listSpecs().map(({ id, version }) => loadSpec(`${id}@${version}`));

function periodsBefore({ from, to }, count) {
  const [start, next] = [parseIsoDate(from), parseIsoDate(to) + 1];
  const shift = -count * completedMonths(start, next);
  return { from: isoDate(addMonths(start, shift)), to: isoDate(addMonths(next, shift) - 1) };
}

const lastOf = (records, values) => Array.from({ length: records }, (_, at) => (at === records - 1 && values) || {});

test.each(specs.filter(({ edits }) => edits.some(({ history }) => history)).map((spec) => [spec.id, spec]))(
  "%s: each example fires its edit against history",
  (_, spec) =>
    inSession(async (session) => {
      const { period } = sampleFile(spec, { records: 0 }).options;
      const silent = [];
      for (const edit of spec.edits.filter(({ history }) => history)) {
        const { set, other, otherPeriod, records = 3, fileName } = edit.example;
        const types = fileTypesOf(edit.history, spec.fileType);
        const type = types.includes(spec.fileType) ? spec.fileType : types[0];
        const theirs = await load(session, `${spec.collection.id}/${type}`, {
          rows: lastOf(3, other),
          period: periodsBefore(period, otherPeriod ?? Number(type === spec.fileType)),
          submitter: spec.sample.submitter,
        });
        const own = await load(session, spec, { rows: lastOf(records, set), fileName });
        const { ran } = await runHistory(session, own, [theirs]);
        const result = ran.find((one) => one.edit === edit);
        if (!result?.records.includes(records) && !result?.faults.length) silent.push(edit.id);
      }
      expect(silent).toEqual([]);
    }),
);

test("every file type that submitters send can be loaded, even with no records", () =>
  inSession(async (session) => {
    for (const spec of specs.filter(({ collection }) => ["payer", "hospital"].includes(collection.kind))) {
      for (const records of spec.id === "ar-apcd/medical" ? [0, 4] : [4]) {
        const path = await (await load(session, spec, { records })).open();
        const rows = await session.rows(`FROM '${path}'`);
        expect(rows.length, spec.id).toBe(records);
        const identifiers = spec.rows.flatMap(({ fields }) => fields).filter(({ identifies }) => identifies);
        const stored = identifiers.flatMap(({ id }) => rows.flatMap((row) => row[id] ?? [])).filter(Boolean);
        expect(
          stored.filter((value) => !/^[0-9a-f]{32}$/.test(value)),
          spec.id,
        ).toEqual([]);
        // The invented SSNs of sample files.
        expect(JSON.stringify(rows), spec.id).not.toMatch(/"666\d{6}"/);
      }
    }
  }));
