import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { agencyToday, demoYearMark, type Platform, type Settings } from "@clearbatch/intake";
import { hasCluster, removeCluster } from "@clearbatch/intake/embedded";
import type { Demo } from "./seed-demo.ts";

const pendingMark = (folder: string): string => join(folder, "demo.pending");
const demoJson = (folder: string): string => join(folder, "demo.json");

function writeDemo({ dataFolder, url }: Settings, demo: Demo): void {
  const path = demoJson(dataFolder);
  writeFileSync(`${path}.new`, `${JSON.stringify({ ...demo, url }, null, 2)}\n`, { mode: 0o600 });
  renameSync(`${path}.new`, path);
}

/** Says whether the folder is to get a demo. One whose making was cut short has never had a user, and starts afresh. */
export async function beginDemoIfEmpty(folder: string): Promise<boolean> {
  if (existsSync(pendingMark(folder)) && !existsSync(demoJson(folder))) {
    await removeCluster(folder);
    for (const made of ["objects", "demo"]) rmSync(join(folder, made), { recursive: true, force: true });
  }
  if (hasCluster(folder) || existsSync(join(folder, "objects"))) return false;
  writeFileSync(pendingMark(folder), "");
  return true;
}

/** A production start must not take over a folder that a later demo start would empty. */
export function refuseUnfinishedDemo(folder: string): void {
  if (!existsSync(pendingMark(folder))) return;
  throw new Error(`${folder} holds an unfinished demo, which a production start refuses. Use an empty data folder.`);
}

export async function finishDemo(platform: Platform): Promise<void> {
  console.log("Making a demo with invented data…");
  const { seedDemo } = await import("./seed-demo.ts");
  const files = join(platform.settings.dataFolder, "demo");
  mkdirSync(files, { mode: 0o700 });
  const demo = await seedDemo(platform, files);
  if (process.env.CLEARBATCH_DEMO_YEAR !== "off") {
    writeFileSync(
      demoYearMark(platform.settings.dataFolder),
      JSON.stringify({ today: await agencyToday(platform), done: 0 }),
    );
  }
  writeDemo(platform.settings, demo);
  rmSync(pendingMark(platform.settings.dataFolder));
}

/** Brings the address in demo.json up to date, and returns what a newcomer needs to know. */
export function announceDemo(settings: Settings): string {
  rmSync(pendingMark(settings.dataFolder), { force: true });
  if (!existsSync(demoJson(settings.dataFolder))) return "";
  const demo: Demo = JSON.parse(readFileSync(demoJson(settings.dataFolder), "utf8"));
  writeDemo(settings, demo);
  return `
This is a demo, with invented data. Sign in as one of these; the sign-in page shows each one's six-digit code.

${demo.accounts.map(({ role, email, password }) => `  ${role.padEnd(10)}${email.padEnd(28)}${password}`).join("\n")}

As ${demo.payer.email}, try sending these:

  good      ${demo.packages.good}
  faulty    ${demo.packages.faulty}

As medical-center@demo.example, correct a failed file on screen, and certify it.
`;
}
