import { createOrganisation, systemActor } from "@clearbatch/intake";
import { TOTP } from "otpauth";
import {
  expect,
  expectAccessible,
  heading,
  seedPerson,
  seedStaff,
  seedSubmitter,
  signIn,
  test,
} from "./support/fixtures.ts";

test("an idle session warns, can be kept, and then ends", async ({ page, platform }) => {
  const person = await seedStaff(platform);
  async function afterIdle(minutes: number) {
    const activeAt = new Date(platform.clock.now().getTime() - minutes * 60_000);
    await platform.db.session.updateMany({ where: { personId: person.id }, data: { activeAt } });
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  }
  const reported = () =>
    page.waitForResponse((each) => each.url().endsWith("/session") && each.request().method() === "POST");
  await Promise.all([reported(), signIn(page, person, "/organizations")]);
  await expectAccessible(page, "organizations");

  await afterIdle(28.1);
  await expect(page.getByRole("dialog")).toContainText("Are you still there?");
  await expectAccessible(page, "idle-warning");
  const [answer] = await Promise.all([reported(), page.getByRole("button", { name: "Stay signed in" }).click()]);
  expect((await answer.json()).seconds).toBeGreaterThan(25 * 60);

  await afterIdle(31);
  await expect(page.getByText("Your session has ended")).toBeVisible();
});

test("an administrator keeps contacts, agents, roles, the registration and their phone", async ({ page, platform }) => {
  const clerk = await seedSubmitter(platform);
  const administrator = await seedPerson(platform, clerk.organisationId, ["submitterAdministrator"]);
  const vendor = `Vendor of ${clerk.code}`;
  await createOrganisation(platform, systemActor, { name: vendor, isAgent: true });
  const press = (name: string) => page.getByRole("button", { name }).click();
  const follow = (name: string | RegExp) => page.getByRole("main").getByRole("link", { name }).click();
  await signIn(page, administrator, "/organizations");

  await follow("Change the contacts");
  await page.getByLabel("Name", { exact: true }).fill("First Contact");
  await page.getByLabel("Email address").fill("first@payer.example");
  await press("Add another contact");
  await page.keyboard.type("Second Contact");
  await press("Save the contacts");
  await expect(page.locator(":focus")).toContainText("Enter an email address for Second Contact");
  await expectAccessible(page, "contacts");
  await press("Remove contact 2");
  await press("Save the contacts");
  await follow("Back to the overview");
  await press("Renew or change the registration");
  await expect(page.getByLabel("Email address")).toHaveValue("first@payer.example");
  await expectAccessible(page, "renewal");

  await page.goto(`/organizations/${clerk.organisationId}/agents`);
  await page.getByLabel("Agent to allow").selectOption({ label: vendor });
  await press("Allow this agent");
  await expect(page.getByRole("row", { name: vendor })).toBeVisible();
  await expectAccessible(page, "agents");
  await press("Withdraw");
  await expect(page.getByText("No agent has access")).toBeVisible();

  await follow("People");
  const row = page.getByRole("row", { name: clerk.email });
  await row.getByRole("link", { name: "Change roles" }).click();
  await expect(page.getByRole("button", { name: "Save the roles" })).toBeVisible();
  await page.locator("label", { hasText: /^Certifier/ }).click();
  await expectAccessible(page, "roles");
  await press("Save the roles");
  await expect(row).toContainText("Uploader, Certifier");
  page.once("dialog", (dialog) => dialog.accept());
  await row.getByRole("button", { name: "Remove" }).click();
  await expect(row).toHaveCount(0);

  await page.goto("/account/authenticator");
  await expectAccessible(page, "new-phone");
  const secret = (await page.locator(".totp-key").innerText()).replaceAll(" ", "");
  await page.getByLabel("Code from the new phone").fill(new TOTP({ secret }).generate());
  await page
    .getByLabel("Code from the old phone")
    .fill(new TOTP({ secret: administrator.totpSecret }).generate({ timestamp: Date.now() + 30_000 }));
  await press("Use the new phone");
  await expect(page.getByText("use the codes of the new app")).toBeVisible();

  await page.goto(`/outbox?to=${administrator.email}`);
  await expect(heading(page, "Your authenticator app has been changed")).toBeVisible();
  await expectAccessible(page, "outbox");
});

test("pages carry the security headers, and another site's page cannot use the cookie", async ({
  page,
  context,
  platform,
}) => {
  await signIn(page, await seedStaff(platform));
  expect((await page.goto("/account"))?.headers()).toMatchObject({
    "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cache-control": expect.stringContaining("no-store"),
  });
  expect((await context.cookies()).filter(({ httpOnly, sameSite }) => !httpOnly || sameSite === "None")).toEqual([]);
  const from = async (Origin: string) => (await page.request.post("/session", { headers: { Origin } })).status();
  expect([await from("https://elsewhere.example"), await from(platform.settings.url)]).toEqual([403, 200]);
});
