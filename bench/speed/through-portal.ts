import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { findChromium } from "../../scripts/setup/test-tools.mjs";
import { withPortal } from "./demo-portal.ts";
import { duckdb, type Size, seconds, times, validate } from "./files.ts";
import { MEDICAL, medical, PAYER_CODE } from "./inputs.ts";
import { sideBySide, stopwatch } from "./timing.ts";

export const fromSubmitToVerdict = ({ scale, rounds }: Size): Promise<string> =>
  withPortal(async (portal) => {
    const payer = await portal.addPayer(PAYER_CODE);
    const { zip, message } = await portal.pack(await medical(1e6 * scale), payer);
    const plain = join(portal.folder, "plain.dat");
    const { ours, theirs } = await sideBySide(rounds, {
      ours: () => portal.submit(zip, payer),
      theirs: () =>
        stopwatch(async () => {
          await portal.gpg("--output", plain, "--decrypt", message);
          await duckdb(plain, 1e6 * scale);
        }).finally(() => rmSync(plain)),
    });
    return `${seconds(ours)}, gpg and DuckDB ${seconds(theirs)}: ${times(theirs.seconds / ours.seconds)} as fast. Target: at least 1`;
  });

export const inTheBrowser = ({ scale, rounds }: Size): Promise<string> =>
  withPortal(async ({ url }) => {
    const path = await medical(1e6 * scale);
    const browser = await chromium.launch({ executablePath: findChromium() });
    const page = await browser.newPage();
    const { ours, command } = await sideBySide(rounds, {
      async ours() {
        await page.goto(`${url}/check`, { waitUntil: "networkidle" });
        return stopwatch(async () => {
          await page.getByLabel("Choose a file").setInputFiles(path);
          await page.getByRole("heading", { name: "Passed" }).waitFor({ timeout: 600_000 });
        });
      },
      command: () => validate(MEDICAL, path, ["--threads", "1"]),
    }).finally(() => browser.close());
    return `${seconds(ours)}, one thread of the command line ${seconds(command)}: ${times(ours.seconds / command.seconds)} as long. Target: at most 2`;
  });

export const besideALargeFile = ({ scale }: Size): Promise<string> =>
  withPortal(async (portal) => {
    const [payer, other] = [await portal.addPayer(PAYER_CODE), await portal.addPayer("70002")];
    const large = await portal.pack(await medical(6e6 * scale), payer);
    const small = await portal.pack(await medical(20, other.code), other);
    let isDone = false;
    const whole = portal.submit(large.zip, payer).finally(() => {
      isDone = true;
    });
    // A failure is raised below, so that the portal is still stopped.
    whole.catch(() => undefined);
    const [verdicts, pages]: [number[], number[]] = [[], []];
    while (!isDone) {
      verdicts.push((await portal.submit(small.zip, other)).seconds);
      pages.push((await stopwatch(async () => (await fetch(`${portal.url}/guides`)).text())).seconds);
      await setTimeout(2000);
    }
    const slowest = (all: number[]): string => seconds({ seconds: Math.max(...all) });
    return `the large file took ${seconds(await whole)}. The slowest of ${verdicts.length} small files took ${slowest(verdicts)}, and the slowest page ${slowest(pages)}. Target: 5 s`;
  });
