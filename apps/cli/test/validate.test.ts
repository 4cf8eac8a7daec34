import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "clearbatch-validate-"));
afterAll(() => rmSync(folder, { recursive: true }));

const launcher = resolve("node_modules/.bin/clearbatch");
const env = { PATH: process.env.PATH, CLEARBATCH_DATA_DIR: folder };
const run = (line: string) => spawnSync(launcher, line.split(" "), { cwd: folder, env, encoding: "utf8" });
const written = (name: string) => readFileSync(join(folder, name), "utf8");

test("without --spec the file is recognised, and its report is written in each format", () => {
  run("sample --spec co-apcd/pharmacy --records 50 --error-rate 0.5 --out export.txt");
  const recognised = run("validate export.txt --json");
  expect(recognised).toMatchObject({ status: 1, stderr: expect.stringContaining("Recognized as co-apcd/pharmacy") });
  expect(recognised.stdout).toBe(run("validate export.txt --json --spec co-apcd/pharmacy").stdout);

  const { summary, findings } = JSON.parse(recognised.stdout);
  for (const name of ["r.html", "r.csv", "r.xlsx"]) expect(run(`validate export.txt --out ${name}`).status).toBe(1);
  expect(written("r.html")).toContain(summary);
  expect(written("r.csv").trimEnd().split("\n")).toHaveLength(findings.length + 1);
  expect(run("validate export.txt --format csv").stdout).toBe(written("r.csv"));
  expect(spawnSync("unzip", ["-l", join(folder, "r.xlsx")]).stdout.toString()).toContain("xl/workbook.xml");
  expect(run("validate export.txt --out export.txt")).toMatchObject({ status: 2 });
});

test("a file of no known type, or no file, is told in words", () => {
  writeFileSync(join(folder, "letter.txt"), "Dear Sir,\n");
  expect(run("validate letter.txt")).toMatchObject({ status: 2, stderr: expect.stringContaining("Add --spec") });
  expect(run("validate missing.txt")).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
});

test("every command's help has an example", () => {
  const commandsIn = (help: string) =>
    [...(help.split("Commands:")[1] ?? "").matchAll(/^ {2}([a-z-]+)/gm)].flatMap(([, name]) =>
      name === "help" ? [] : name,
    );
  const pending = commandsIn(run("--help").stdout);
  expect(pending).toEqual(expect.arrayContaining(["status", "report"]));
  for (const command of pending) {
    const help = run(`${command} --help`).stdout;
    pending.push(...commandsIn(help).map((inner) => `${command} ${inner}`));
    if (commandsIn(help).length === 0) expect(help, command).toMatch(/Examples?:/);
  }
});
