import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { dayIn, readSettings } from "../src/index.ts";

const valid = {
  CLEARBATCH_DATA_DIR: "/data",
  DATABASE_URL: "postgresql://db.example/clearbatch",
  CLEARBATCH_MASTER_KEY: Buffer.alloc(32, 1).toString("base64"),
};

test("the portal listens on loopback, port 3000, unless told otherwise", () => {
  expect(readSettings({ ...valid, PORT: "" })).toMatchObject({
    host: "127.0.0.1",
    port: 3000,
    url: "http://127.0.0.1:3000",
  });
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["CLEARBATCH_MASTER_KEY", ""],
  ["CLEARBATCH_MASTER_KEY", "c2hvcnQ="],
  ["DATABASE_URL", "mysql://db.example"],
  ["CLEARBATCH_URL", "data.example"],
])("a bad %s (%j) is refused by name", (name, value) => {
  expect(() => readSettings({ ...valid, [name]: value })).toThrow(`The setting ${name} must`);
});

test("only a demo's data folder may have a controlled clock", () => {
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const environment = { ...valid, CLEARBATCH_DATA_DIR: folder, CLEARBATCH_CLOCK_FILE: "clock" };
  expect(() => readSettings(environment)).toThrow("for the demo alone");
  writeFileSync(join(folder, "demo.json"), "{}");
  expect(readSettings(environment).clockFile).toBe("clock");
});

test("the day of receipt is the agency's, not UTC's", () => {
  expect(dayIn("America/Chicago", new Date("2026-04-01T04:59:00Z"))).toBe("2026-03-31");
  expect(dayIn("America/Chicago", new Date("2026-04-01T05:00:00Z"))).toBe("2026-04-01");
});
