import fc from "fast-check";
import { expect, test } from "vitest";
import { showInvisible } from "../src/index.ts";
import { DateFormat } from "../src/values/date-format.ts";
import { addMonths, isoDate, parseIsoDate } from "../src/values/days.ts";
import { KeyHash, KeyTable } from "../src/values/key-table.ts";
import { NumberFormat } from "../src/values/number-format.ts";
import { bytesOf } from "./small-specs.ts";

const read = (format, text) => format.read(bytesOf(text), 0, text.length);

test("days agree with the platform's calendar", () => {
  fc.assert(
    fc.property(fc.integer({ min: -700_000, max: 2_932_896 }), (day) => {
      const iso = new Date(day * 86_400_000).toISOString().slice(0, 10);
      expect([isoDate(day), parseIsoDate(iso)]).toEqual([iso, day]);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("a month later than the 31st is that month's last day", () => {
  expect(isoDate(addMonths(parseIsoDate("2024-01-31"), 1))).toBe("2024-02-29");
});

test.each([
  ["YYYYMMDD", "20240229", "2024-02-29"],
  ["YYYYMMDD", "19000229", undefined],
  ["YYYY-MM-DD", "2024/02/01", undefined],
  ["MMDDYY", "123199", "1999-12-31"],
  ["MMDDYY", "010150", "2050-01-01"],
  ["YYDDD", "20366", "2020-12-31"],
  ["YYDDD", "21366", undefined],
  ["YYDDD", "21000", undefined],
  ["YYYYMM", "202413", undefined],
  ["YYYYMMDDhhmm", "202401012359", "2024-01-01"],
  ["YYYYMMDDhhmm", "202401012400", undefined],
])("%s reads %s as %s", (format, text, iso) => {
  expect(read(new DateFormat(format, 2020), text)).toBe(parseIsoDate(iso ?? ""));
});

test.each([
  [{ type: "money" }, "-12500", -12500],
  [{ type: "money" }, "125.00", Number.NaN],
  [{ type: "money", scale: 0 }, "125", 12500],
  [{ type: "money", point: "optional" }, "19.9", 1990],
  [{ type: "money", point: "optional" }, "1.234", Number.NaN],
  [{ type: "money", point: "required" }, "125", Number.NaN],
  [{ type: "money", sign: "leading" }, "+0012", 12],
  [{ type: "integer" }, "-1", Number.NaN],
  [{ type: "integer", leadingZeros: false }, "007", Number.NaN],
  [{ type: "integer", sign: "zoned" }, "000006789R", -67899],
  [{ type: "integer", sign: "zoned" }, "000006789{", 67890],
  [{ type: "decimal", precision: 3 }, "12.34", Number.NaN],
  [{ type: "decimal" }, "-", Number.NaN],
])("%j reads %s as %d", (field, text, value) => {
  expect(read(new NumberFormat(field), text)).toBe(value);
});

test("a key table tells half a million neighbouring keys apart, and finds each again", () => {
  const [hash, table] = [new KeyHash(), new KeyTable()];
  const add = (serial) => {
    const bytes = bytesOf(`CLM${serial}`);
    hash.reset();
    hash.addBytes(bytes, 0, bytes.length);
    return table.add(hash.high, hash.low, serial);
  };
  for (let serial = 1; serial <= 500_000; serial++) add(serial);
  expect([table.size, add(1), add(499_999)]).toEqual([500_000, 1, 499_999]);
});

test("invisible characters are shown, and inner spaces are left alone", () => {
  expect(showInvisible(" A B\t\u00a0\u200b ")).toBe("␣A B⟨tab⟩⟨no-break space⟩⟨U+200B⟩␣");
});
