import { expect, test } from "vitest";
import { calendarOf, periodInWords } from "../src/index.ts";
import { collectionSchema } from "../src/spec/collection-schema.ts";

function owed(calendar: unknown[], from: string, to: string, answers = {}) {
  const questions = [{ id: "members", label: "Members", type: "number" }];
  const given = { title: "Test", kind: "payer", guide: { title: "Guide" }, calendar, registration: { questions } };
  const collection = { ...collectionSchema.parse(given), id: "test" };
  return calendarOf(collection, { answers, fileTypes: ["claims"], span: { from, to } }).map(
    ({ covers, due }) => `${periodInWords(covers)}: ${due.map(({ on }) => on).join(" ")}`,
  );
}

test("a due date is a day of a later month, its last day, or a count of days", () => {
  const due = [{ monthsAfter: 1 }, { monthsAfter: 2, day: 1 }, { monthsAfter: 1, day: 31 }, { daysAfter: 60 }];
  expect(owed([{ every: "month", due }], "2024-01-15", "2024-02-01")).toEqual([
    "Jan 2024: 2024-02-29 2024-03-01 2024-02-29 2024-03-31",
    "Feb 2024: 2024-03-31 2024-04-01 2024-03-31 2024-04-29",
  ]);
});

test("a listed date is the first that follows the period, in the next year if need be", () => {
  expect(owed([{ every: "half-year", due: { dates: ["08-15", "02-15"] } }], "2025-01-01", "2025-12-31")).toEqual([
    "Jan–Jun 2025: 2025-08-15",
    "Jul–Dec 2025: 2026-02-15",
  ]);
});

test("a yearly file can repeat earlier years", () => {
  const calendar = [{ every: "year", covers: 3, due: { dates: ["09-30"] } }];
  expect(owed(calendar, "2025-06-01", "2025-06-01")).toEqual(["Jan 2023–Dec 2025: 2026-09-30"]);
});

test("the registration's answers choose the schedule, which can follow a fiscal year", () => {
  const calendar = [
    { every: "quarter", when: "attributes.members >= 500", due: { monthsAfter: 1 } },
    {
      every: "year",
      yearStartsIn: 4,
      when: "attributes.members >= 200 && attributes.members < 500",
      due: { monthsAfter: 1 },
    },
  ];
  const forMembers = (members?: number) => owed(calendar, "2025-02-10", "2025-02-10", { members });
  expect(forMembers(500)).toEqual(["Jan–Mar 2025: 2025-04-30"]);
  expect(forMembers(499)).toEqual(["Apr 2024–Mar 2025: 2025-04-30"]);
  expect(forMembers(199)).toEqual([]);
  expect(forMembers()).toEqual([]);
});
