import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { portalProcess } from "./support/portal-process.ts";

// The settings that npm hands to this project's scripts would point the inner npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|CLEARBATCH_.*)$/i.test(name)),
);

test("installed from its tarball, the command, the typed library and the portal all work", async () => {
  test.setTimeout(12 * 60_000);
  const folder = mkdtempSync(join(tmpdir(), "clearbatch-installed-"));
  const run = async (command: string, args: string[], cwd = folder) =>
    (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  const installed = join(folder, "node_modules/.bin/clearbatch");
  const portal = await portalProcess({ command: installed });
  try {
    await run("npm", ["pack", "--silent", "--pack-destination", folder], resolve("."));
    const [tarball] = readdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    await run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`]);

    await run(installed, ["sample", "--spec", "ar-apcd/medical", "--records", "30", "--out", "claims.dat"]);
    const report = JSON.parse(await run(installed, ["validate", "--spec", "ar-apcd/medical", "claims.dat", "--json"]));
    expect(report).toMatchObject({ outcome: "passed", records: 30 });

    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync("docs/library.md", "utf8"))!;
    writeFileSync(join(folder, "example.ts"), example);
    const types = ["--types", "node", "--typeRoots", resolve("node_modules/@types")];
    await run(resolve("node_modules/.bin/tsc"), [
      "example.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      ...types,
    ]);
    expect(await run(process.execPath, ["example.js"])).toContain("30 claim lines");

    await portal.start();
    const page = await fetch(`${portal.url}/sign-in`);
    expect([page.status, await page.text()]).toEqual([200, expect.stringContaining("Sign in")]);
  } finally {
    await portal.remove();
    rmSync(folder, { recursive: true, force: true });
  }
});
