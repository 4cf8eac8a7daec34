import { expect, test } from "vitest";
import { assess, type Sent, type Terms } from "../src/calendar/assess.ts";

const period = { from: "2025-01-01", to: "2025-06-30" };

function assessed(sent: Partial<Sent>[], terms: Partial<Terms> = {}) {
  const usual = {
    period,
    part: 1,
    parts: 1,
    records: 100,
    receivedOn: "2025-08-01",
    verdict: "passed" as const,
    replaced: false,
  };
  return assess(
    {
      period,
      needs: "pass",
      share: null,
      dueOn: "2025-08-15",
      noDataOn: null,
      exempt: false,
      correctionDays: [],
      ...terms,
    },
    sent.map((each, at) => ({ ...usual, id: String(at), ...each })),
  );
}

const failed = (on: string) => ({ verdict: "failed" as const, receivedOn: on, failedOn: on });

test("failures open a window of 21 days, then 7, then none", () => {
  const tries = [failed("2025-08-14"), failed("2025-09-03"), failed("2025-09-08")];
  const after = (count: number) => assessed(tries.slice(0, count), { correctionDays: [21, 7] });
  expect(after(1)).toMatchObject({ deadline: "2025-09-04", correctBy: "2025-09-04", progress: "failed", open: true });
  expect(after(2)).toMatchObject({ deadline: "2025-09-10", correctBy: "2025-09-10" });
  expect(after(3)).toMatchObject({ deadline: "2025-09-08", correctBy: null });
});

test("a file that was late gets its days to correct, and is still late", () => {
  expect(assessed([failed("2025-08-16")], { correctionDays: [35] })).toMatchObject({
    deadline: "2025-08-15",
    correctBy: "2025-09-20",
  });
});

test("a share is met on the day by which that share of all the records had come", () => {
  const metOn = (late: number) =>
    assessed([{ records: 95 }, { records: late, receivedOn: "2025-10-01" }], { share: 95 }).metOn;
  expect(metOn(5)).toBe("2025-08-01");
  expect(metOn(6)).toBe("2025-10-01");
});

test("parts and shorter files count once they leave nothing out", () => {
  expect(assessed([{ parts: 2 }])).toMatchObject({ progress: "partial", open: true });
  expect(assessed([{ parts: 2 }, { parts: 2, part: 2, receivedOn: "2025-08-20" }]).metOn).toBe("2025-08-20");
  const [first, second] = [{ period: { ...period, to: "2025-03-31" } }, { period: { ...period, from: "2025-04-01" } }];
  expect(assessed([first]).open).toBe(true);
  expect(assessed([second, first]).open).toBe(false);
});

test("a preliminary date needs only a file, and an affirmation needs acceptance", () => {
  expect(assessed([failed("2025-08-01")], { needs: "file" }).metOn).toBe("2025-08-01");
  expect(assessed([{}], { needs: "acceptance" }).open).toBe(true);
  expect(assessed([{ acceptedOn: "2025-08-09" }], { needs: "acceptance" }).metOn).toBe("2025-08-09");
});

test("a replacement keeps the first day of receipt, unless it is then rejected", () => {
  const later = { receivedOn: "2025-12-01" };
  expect(assessed([{ replaced: true }, later]).metOn).toBe("2025-08-01");
  expect(assessed([{ replaced: true }, { ...later, verdict: "rejected" }])).toMatchObject({
    open: true,
    progress: "failed",
  });
});
