import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadSpec } from "@clearbatch/specs";
import { validate } from "@clearbatch/validation";
import { sampleFile } from "@clearbatch/validation/sample";
import { afterAll, describe, expect, test } from "vitest";
import { Gpg } from "../../../packages/envelope/test/gpg.ts";

const launcher = fileURLToPath(new URL("../bin/clearbatch.js", import.meta.url));
const gpg = new Gpg();
afterAll(() => gpg.close());
const today = "2025-06-02";

function pack(args, env = {}) {
  const options = { cwd: gpg.home, encoding: "utf8", env: { ...process.env, CLEARBATCH_DATA_DIR: gpg.home, ...env } };
  return spawnSync(process.execPath, [launcher, "pack", "--today", today, ...args], options);
}

function sample(id, options = {}) {
  const spec = loadSpec(id);
  const made = sampleFile(spec, { records: 40, today, ...options });
  return { ...made, spec, data: Buffer.concat([...made.chunks]) };
}

describe("a collection that takes signed zips", () => {
  const passphrase = "correct horse";
  const payer = gpg.makeKey({ algorithm: "dsa2048", passphrase });
  gpg.write("agency.asc", gpg.makeKey({ usage: "sign,encrypt" }).publicKey);
  gpg.write("ours.asc", payer.privateKey);
  gpg.write("passphrase", `${passphrase}\r\n`);
  const spec = ["--spec", "ar-apcd/medical"];
  const keys = [...spec, "--recipient-key", "agency.asc", "--signing-key", "ours.asc"];
  const unlocked = [...keys, "--passphrase-file", "passphrase"];
  const { data, fileName } = sample("ar-apcd/medical");
  gpg.write("claims.txt", data);

  test("gets a package named from the header, which unzip and gpg open", () => {
    const { status, stdout } = pack(["claims.txt", ...keys, "--out", "outbox"], { CLEARBATCH_PASSPHRASE: passphrase });
    const name = fileName.replace(/_\d{8}_/, "_20250602_");
    expect({ status, stdout }).toEqual({ status: 0, stdout: `outbox/${name}.zip\n` });
    expect(readdirSync(join(gpg.home, "outbox"))).toEqual([`${name}.zip`]);
    gpg.command("unzip", [stdout.trim()]);
    expect(gpg.run(["--status-fd", "1", "--verify", `${name}.gpg.sig`, `${name}.gpg`]).toString()).toContain(
      payer.fingerprint,
    );
    expect(gpg.run(["--decrypt", `${name}.gpg`]).equals(data)).toBe(true);
  });

  test("keeps a name that fits, and replaces a package only when told to", () => {
    const name = fileName.replace(/_\d{8}_/, "_20250530_");
    const args = [gpg.write(name, data), ...unlocked, "--json"];
    expect(JSON.parse(pack(args).stdout)).toMatchObject({ path: `${name}.zip`, signer: payer.fingerprint });
    expect(pack(args)).toMatchObject({ status: 2, stderr: expect.stringContaining("--overwrite") });
    expect(pack([...args, "--overwrite"]).status).toBe(0);
  });

  test("refuses a failing file unless told otherwise", () => {
    const args = [gpg.write("bad.txt", sample("ar-apcd/medical", { errorRate: 1 }).data), ...unlocked, "--out", "bad"];
    expect(pack(args)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^FAILED.*Nothing was packed/s),
    });
    expect(existsSync(join(gpg.home, "bad"))).toBe(false);
    expect(pack([...args, "--allow-failing"]).status).toBe(0);
  });

  test("refuses a name that disagrees with the header", () => {
    const name = fileName.replace(/^ARAPCD_[^_]+/, "ARAPCD_99999");
    expect(pack(["claims.txt", ...unlocked, "--name", name])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("99999"),
    });
  });

  test.each([
    [/Add --recipient-key FILE and --signing-key FILE/, ["claims.txt", ...spec]],
    [/Give its passphrase/, ["claims.txt", ...keys]],
    [/--passphrase-file must name a file/, ["claims.txt", ...keys, "--passphrase-file", passphrase]],
    [/does not take the form zip/, ["claims.txt", ...spec, "--form", "zip"]],
    [/--name does not fit/, ["claims.txt", ...unlocked, "--name", "claims.dat"]],
    [/There is no file/, ["missing.txt", ...unlocked]],
  ])("exits 2 with %s", (words, args) => {
    const { status, stderr } = pack(args);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(words) });
    expect(stderr).not.toContain(passphrase);
  });
});

describe("a collection that hashes", () => {
  const { spec, data, options, fileName } = sample("vt-apcd/medical");
  const packed = (name, bytes, ...flags) =>
    pack([gpg.write(name, bytes), "--spec", spec.id, "--out", `${name}.out`, ...flags]);
  const unzipped = ({ stdout }) => gpg.command("unzip", ["-p", stdout.trim(), fileName]);

  test("gets a private zip whose file passes as hashed, and is the same when packed again", async () => {
    const result = packed("extract.txt", data);
    expect(result.stdout).toBe(`extract.txt.out/${fileName.replace(".TXT", ".ZIP")}\n`);
    expect(statSync(join(gpg.home, result.stdout.trim())).mode & 0o777).toBe(0o600);
    const hashed = unzipped(result);
    const ssn = data.toString().split("\n")[1].split("*")[7];
    expect(ssn).toMatch(/^\d{9}$/);
    expect(hashed.toString()).toContain(`*${createHash("sha512").update(ssn).digest("hex")}*`);
    expect(hashed.toString()).not.toContain(`*${ssn}*`);
    const report = await validate(spec, [hashed], { ...options, variant: "hashed", fileName, checkName: true });
    expect(report).toMatchObject({ outcome: "passed", errors: 0, records: 40 });
    expect(unzipped(packed("again.txt", hashed)).equals(hashed)).toBe(true);
  });

  test("gets nothing from a file with a shifted row, even when failing files are allowed", () => {
    const result = packed("shifted.txt", data.toString().replace("\n", "\n*"), "--allow-failing");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("Line 2 does not fit") });
    expect(readdirSync(join(gpg.home, "shifted.txt.out"))).toEqual([]);
  });
});

describe("a collection that takes plain files", () => {
  const { spec, data, options, fileName } = sample("az-discharge/inpatient", { test: true });
  const flags = ["--spec", spec.id, "--test"];

  test("gets a copy named from the flags", () => {
    const facts = ["--submitter", options.submitter, "--period", `${options.period.from}..${options.period.to}`];
    gpg.write("stays.txt", data);
    expect(pack(["stays.txt", ...flags])).toMatchObject({ status: 2, stderr: expect.stringContaining("--period") });
    expect(pack(["stays.txt", ...flags, ...facts]).stdout).toBe(`${fileName}\n`);
    expect(readFileSync(join(gpg.home, fileName)).equals(data)).toBe(true);
  });

  test("leaves a file that is ready where it is", () => {
    const path = gpg.write(`ready/${fileName}`, data);
    expect(pack([path, ...flags, "--out", "ready"]).stdout).toBe(`ready/${fileName}\n`);
    expect(readFileSync(path).equals(data)).toBe(true);
  });
});
