import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openPlatform, readSettings, setUpAgency, systemActor } from "@clearbatch/intake";
import { localEnvironment, startPostgres } from "@clearbatch/intake/embedded";
import { fillWithDatabase } from "../../packages/intake/test/support/migrated-folder.ts";
import { test as shared } from "./fixtures.ts";
import { portalProcess } from "./portal-process.ts";

async function addAgency(folder: string) {
  await fillWithDatabase(folder);
  const postgres = await startPostgres(folder);
  const platform = openPlatform(readSettings(localEnvironment(folder, {})));
  await setUpAgency(platform, systemActor, { name: "Health data agency", timeZone: "America/Chicago", demo: false });
  await platform.close();
  await postgres.stop();
}

/** Runs `use` against a portal with an agency and no submitters, which starts in half the time that the demo takes. */
export async function withOwnPortal(
  use: (platform: ReturnType<typeof openPlatform>) => Promise<void>,
  { clocked = false } = {},
) {
  const portal = await portalProcess();
  const { folder, url } = portal;
  try {
    await addAgency(folder);
    // Only a folder that is marked as a demo may have a controlled clock.
    if (clocked) writeFileSync(join(folder, "demo.json"), "{}");
    const settings: Record<string, string> = clocked
      ? { CLEARBATCH_CLOCK_FILE: join(folder, "clock") }
      : { NODE_ENV: "production" };
    await portal.start(settings);
    const platform = openPlatform(readSettings(localEnvironment(folder, { CLEARBATCH_URL: url, ...settings })));
    await use(platform).finally(platform.close);
  } finally {
    await portal.remove();
  }
}

/** For tests that change what holds for a whole portal. */
export const test = shared.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  platform: [({}, use) => withOwnPortal(use), { scope: "worker", timeout: 300_000 }],
});
