import { renameSync, writeFileSync } from "node:fs";
import type { Platform } from "@clearbatch/intake";
import { expect, fillSignIn, test as shared } from "./fixtures.ts";
import { withOwnPortal } from "./own-portal.ts";

interface Clocked {
  platform: Platform;
  /** Moves the time of the portal, its worker and `platform`. It runs on from there. */
  setClock(moment: string): void;
}

/** Always ahead of the real time, by which packages are signed. */
export const year = new Date().getFullYear() + 1;

const clockSetter =
  ({ settings: { clockFile } }: Platform) =>
  (moment: string) => {
    writeFileSync(`${clockFile}.new`, moment);
    renameSync(`${clockFile}.new`, clockFile!);
  };

/** A test with a portal of its own, whose clock it controls. */
export const test = shared.extend<{
  clocked: Clocked;
  visitAs(person: Parameters<typeof fillSignIn>[1], path: string): Promise<void>;
}>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async clocked({}, use, testInfo) {
    testInfo.slow();
    await withOwnPortal((platform) => use({ platform, setClock: clockSetter(platform) }), { clocked: true });
  },
  baseURL: ({ clocked }, use) => use(clocked.platform.settings.url),
  visitAs: ({ page, context, clocked: { platform, setClock } }, use) =>
    use(async (person, path) => {
      // No code works twice, so each sign-in is a minute after the last.
      setClock(new Date(platform.clock.now().getTime() + 60_000).toISOString());
      await page.goto("about:blank");
      await context.clearCookies();
      await page.goto(`/sign-in?${new URLSearchParams({ next: path })}`);
      await fillSignIn(page, person, platform.clock.now().getTime());
      await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
    }),
});

/** The subjects of the emails that have been queued for a person. */
export async function subjectsFor({ db }: Platform, { email }: { email: string }) {
  const emails = await db.email.findMany({ where: { to: email }, orderBy: { createdAt: "asc" } });
  return emails.map(({ subject }) => subject.replace(/ \[.*\]$/, ""));
}
