import { setRoles, systemActor } from "@clearbatch/intake";
import {
  expect,
  expectAccessible,
  fillSignIn,
  heading,
  packFor,
  sampleFor,
  seedStaff,
  seedSubmitter,
  signIn,
  test,
  upload,
} from "./support/fixtures.ts";

test("sign-in refuses a wrong password, and sign-out makes the cookie worthless", async ({
  page,
  context,
  platform,
}) => {
  const payer = await seedSubmitter(platform);
  const response = await page.goto("/sign-in?next=//elsewhere.example");
  expect(response?.headers()["content-security-policy"]).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';/);
  await fillSignIn(page, { ...payer, password: "not the password" });
  await expect(page.getByText("is not right")).toBeVisible();
  await expectAccessible(page, "sign-in");

  await fillSignIn(page, payer);
  await expect(heading(page, "What to do now")).toBeVisible();
  await page.getByRole("link", { name: "Your batches" }).click();
  await expect(heading(page, "Nothing has been sent yet")).toBeVisible();
  await expectAccessible(page, "batches-empty");

  const cookies = await context.cookies();
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(heading(page, "Sign in")).toBeVisible();
  await context.addCookies(cookies);
  await page.goto("/batches");
  await expect(heading(page, "Sign in")).toBeVisible();
});

test("a form that cannot reach the portal says so, and keeps what was typed", async ({ page, context }) => {
  await page.goto("/reset-password", { waitUntil: "networkidle" });
  await page.getByLabel("Email address").fill("nobody@test.example");
  await context.setOffline(true);
  await page.getByRole("button", { name: "Email me a link" }).click();
  await expect(page.getByText("The portal could not be reached")).toBeVisible();
  await context.setOffline(false);
  await page.getByRole("button", { name: "Email me a link" }).click();
  await expect(page.getByText("If nobody@test.example has an account")).toBeVisible();
});

test("a submitter sees only its own batches, and nothing once its access is removed", async ({ page, platform }) => {
  const [payer, other] = [await seedSubmitter(platform), await seedSubmitter(platform)];
  const own = await packFor(payer, sampleFor(payer));
  await upload(platform, payer, own);
  const foreign = await upload(platform, other, await packFor(other, sampleFor(other)));

  await signIn(page, payer, "/batches");
  await expect(page.getByRole("row", { name: own.name })).toContainText("Accepted");
  await expect(page.getByText(other.code)).toHaveCount(0);
  await expectAccessible(page, "batches");
  for (const path of [`/batches/${foreign}`, `/batches/${foreign}/report`, "/staff/batches", "/batches/nonsense"]) {
    expect((await page.goto(path))?.status(), path).toBe(404);
  }
  await expectAccessible(page, "not-found");

  await setRoles(platform, systemActor, { personId: payer.id, organisationId: payer.organisationId, roles: [] });
  await page.goto("/batches");
  await expect(heading(page, "Sign in")).toBeVisible();
});

test("staff see every submitter's batches, filter them, and open a report", async ({ page, platform }) => {
  const payer = await seedSubmitter(platform);
  await upload(platform, payer, await packFor(payer, sampleFor(payer, { errorRate: 0.2 })));

  await signIn(page, await seedStaff(platform), "/staff/batches");
  // Other tests' batches may have pushed the demo's off the first page.
  await page.getByLabel("Submitter or file name").fill("Placeholder Benefit Trust");
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page).toHaveURL(/Placeholder/);
  await expect(page.getByRole("row", { name: "Placeholder Benefit Trust" }).first()).toBeVisible();
  await expectAccessible(page, "staff-batches");
  await page.getByLabel("Submitter or file name").fill(payer.organisationName);
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page.getByText("1 batch matches")).toBeVisible();
  await page.getByRole("link", { name: /^Report/ }).click();
  await expect(heading(page, "Findings by edit")).toBeVisible();
  await expectAccessible(page, "report-staff");
});
