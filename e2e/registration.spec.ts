import { readFileSync } from "node:fs";
import { generateKeyPair } from "@clearbatch/envelope";
import { enableCollection, openPlatform, readSettings, systemActor } from "@clearbatch/intake";
import { localEnvironment } from "@clearbatch/intake/embedded";
import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { startMailServer } from "../packages/intake/test/support/mail-server.ts";
import { fillWithDatabase } from "../packages/intake/test/support/migrated-folder.ts";
import {
  chooseFile,
  expect,
  expectAccessible,
  fillSignIn,
  heading,
  packFor,
  type Sender,
  sampleFor,
  saved,
  test,
} from "./support/fixtures.ts";
import { startIdentityProvider } from "./support/identity-provider.ts";
import { clearbatch, portalProcess } from "./support/portal-process.ts";

// A production install of its own, with a mail server and an identity provider, and at first no one in it.

test.describe.configure({ mode: "default" });

let portal: Awaited<ReturnType<typeof portalProcess>>;
let mail: Awaited<ReturnType<typeof startMailServer>>;
let provider: Awaited<ReturnType<typeof startIdentityProvider>>;

test.use({ baseURL: "" });

test.beforeAll(async () => {
  portal = await portalProcess();
  await fillWithDatabase(portal.folder);
  mail = await startMailServer();
  provider = await startIdentityProvider(portal.url);
  await portal.start({ NODE_ENV: "production", CLEARBATCH_SMTP_URL: mail.url, ...provider.settings });
  const platform = openPlatform(readSettings(localEnvironment(portal.folder, {})));
  await enableCollection(platform, systemActor, "ar-apcd").finally(platform.close);
});

test.afterAll(async () => {
  await portal.remove();
  await mail.stop();
  provider.stop();
});

const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).first().click();
const step = (page: Page, title: string) => page.locator(".checklist > li", { hasText: title });

async function received(to: string, subject: string) {
  await expect.poll(() => mail.find(to, subject), `"${subject}" to ${to}`).toBeDefined();
  return mail.find(to, subject)!;
}

async function createAdministrator(email: string) {
  const { stdout, stderr } = await clearbatch(
    ["admin", "--email", email, "--name", "Invented Official"],
    portal.environment,
  );
  expect(stderr).toBe("");
  return /http\S+/.exec(stdout)![0];
}

async function setUpAccount(page: Page, link: string, { check = false } = {}) {
  await page.goto(link);
  const totpSecret = (await page.locator(".totp-key").innerText()).replaceAll(" ", "");
  if (check) await expectAccessible(page, "invitation");
  await page.getByLabel("New password").fill("four unrelated invented words");
  await page.getByLabel("Six-digit code").fill(new TOTP({ secret: totpSecret }).generate());
  await press(page, "Set up my account");
  const recoveryCodes = (await page.locator(".secrets").innerText()).split("\n");
  if (check) await expectAccessible(page, "invitation-done");
  await follow(page, "Continue");
  await page.waitForURL(/\/organizations/);
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
  return { totpSecret, recoveryCodes };
}

test("a payer goes from the public form to a passed production file", async ({ page, browser }) => {
  test.slow();
  const email = "analyst@payer.example";
  const staff = await (await browser.newContext()).newPage();
  await setUpAccount(staff, await createAdministrator("first@agency.example"));

  await test.step("register, with a draft and a document", async () => {
    await page.goto(`${portal.url}/sign-in`);
    await follow(page, "Register your organization");
    await page.getByLabel("Organization's name").fill("Invented Health Plan");
    await page.getByLabel("Your name").fill("Invented Analyst");
    await page.getByLabel("Your work email address").fill(email);
    await press(page, "Email me the link");
    await expect(page.getByText("We have emailed a link")).toBeVisible();
    await expectAccessible(page, "register");

    const { link } = await received(email, "Confirm your address");
    await page.goto(link);
    await page.getByLabel("Your code").fill("70417");
    await page.getByLabel("residents covered").fill("lots");
    await press(page, "Save the draft");
    await expect(page.getByText("Your draft is saved")).toBeVisible();
    await page.goto(link);
    await page
      .getByLabel("Data dictionary")
      .setInputFiles(saved({ name: "fields.txt", bytes: Buffer.from("Our fields") }));
    await press(page, "Send to the agency");
    await expect(page.locator(":focus")).toContainText("Enter a whole number");
    await expect(page.getByLabel("residents covered")).toHaveValue("lots");
    await expect(page.getByRole("link", { name: "fields.txt" })).toBeVisible();
    await expectAccessible(page, "registration-faults");
    await page.getByText("Insurer", { exact: true }).click();
    await page.getByLabel("residents covered").fill("12,000");
    await press(page, "Send to the agency");
    await expect(heading(page, "Your registration is with the agency")).toBeVisible();
    await expect(page.getByText("files are owed quarterly")).toBeVisible();
    await expectAccessible(page, "registration-sent");
  });

  await test.step("staff ask for more, and then approve", async () => {
    await received("first@agency.example", "Invented Health Plan has registered");
    await staff.goto(`${portal.url}/staff/registrations`);
    await expectAccessible(staff, "staff-registrations");
    await follow(staff, "Invented Health Plan");
    const [download] = await Promise.all([staff.waitForEvent("download"), follow(staff, "fields.txt")]);
    expect(readFileSync(await download.path(), "utf8")).toBe("Our fields");
    await expectAccessible(staff, "staff-registration");
    await staff.getByText("Ask for more").click();
    await staff.getByLabel("Note to the applicant").fill("Please give your NAIC group.");
    await press(staff, "Record the decision");

    await page.goto((await received(email, "needs more")).link);
    await expect(page.getByText("Please give your NAIC group.").first()).toBeVisible();
    await page.getByLabel("NAIC group code").fill("9999");
    await press(page, "Send to the agency");
    await expect(heading(page, "Your registration is with the agency")).toBeVisible();

    await staff.reload();
    await staff.locator("label", { hasText: /^Approve/ }).click();
    await press(staff, "Record the decision");
    expect((await received(email, "is approved")).text).toContain("70417");
  });

  const { totpSecret } = await setUpAccount(page, (await received(email, "Set up your account")).link, { check: true });
  const checklist = page.url();
  const keys = await generateKeyPair({ name: "Invented Health Plan", bits: 2048 });
  const agencyKey = await (await page.request.get(`${portal.url}/api/v1/agency-key`)).text();

  await test.step("invite a colleague and exchange keys", async () => {
    await expect(step(page, "Keys exchanged")).toContainText("To do");
    await expectAccessible(page, "checklist");
    await follow(page, "People");
    await page.getByLabel("Name", { exact: true }).fill("Invented Clerk");
    await page.getByLabel("Email address").fill("clerk@payer.example");
    await page.locator("label", { hasText: /^Uploader/ }).click();
    await press(page, "Send the invitation");
    await received("clerk@payer.example", "Set up your account");
    await expectAccessible(page, "people");

    await follow(page, "Keys");
    await page.getByLabel("Or paste the public key").fill(keys.privateKey);
    await press(page, "Add the key");
    await expect(page.locator(":focus")).toContainText("This is a private key");
    await page
      .getByLabel("Public key file")
      .setInputFiles(saved({ name: "key.asc", bytes: Buffer.from(keys.publicKey) }));
    // The code that set up the account is spent, so this is the app's next one.
    await page
      .getByLabel("Six-digit code")
      .fill(new TOTP({ secret: totpSecret }).generate({ timestamp: Date.now() + 30_000 }));
    await press(page, "Add the key");
    await expect(page.getByRole("row", { name: "RSA 2048" })).toContainText("In use");
    expect((await received(email, "key was added")).text).toContain(keys.fingerprint);
    await expectAccessible(page, "keys");
  });

  async function packageOf(fileType: string, isTest: boolean) {
    const sender = { spec: `ar-apcd/${fileType}`, code: "70417", signingKey: keys.privateKey, agencyKey } as Sender;
    return saved(await packFor(sender, sampleFor(sender, { test: isTest })));
  }
  const production = await packageOf("medical", false);

  await test.step("production is refused until the tests have passed and staff open it", async () => {
    await page.goto(`${portal.url}/account/tokens`);
    await page.getByLabel("Name", { exact: true }).fill("Nightly job");
    await press(page, "Make the token");
    const token = await page.locator(".secrets").innerText();
    await expectAccessible(page, "tokens");
    const submit = (path: string) => clearbatch(["submit", "--url", portal.url, "--token", token, "--json", path]);

    expect(JSON.parse((await submit(production)).stdout).reason).toContain("not yet cleared");
    for (const fileType of ["enrollment", "medical", "pharmacy", "dental", "provider"]) {
      expect(await submit(await packageOf(fileType, true)), fileType).toMatchObject({ status: 0 });
    }
    await staff.goto(checklist);
    await expect(step(staff, "A test file passed")).toContainText("Done");
    await expectAccessible(staff, "staff-checklist");
    await press(staff, "Open production");
    await received(email, "Production is open");
    await page.goto(checklist);
    await expect(page.locator(".checklist .tag")).toHaveText(Array(5).fill("Done"));
  });

  await page.goto(`${portal.url}/upload`);
  await chooseFile(page, production);
  await expect(heading(page, "Passed")).toBeVisible();

  await staff.goto(`${portal.url}/staff/audit`);
  await staff.getByLabel("Person, organization or id").fill("Invented Health Plan");
  await staff.getByLabel("What").selectOption("submitter.production-opened");
  await press(staff, "Search");
  await expect(staff.locator("tbody tr")).toHaveText([/first@agency.example/]);
  await expectAccessible(staff, "audit");
  await staff.context().close();
});

test("a forgotten password is reset by email, and a recovery code stands in for the phone", async ({ page }) => {
  const email = "forgetful@agency.example";
  const { totpSecret, recoveryCodes } = await setUpAccount(page, await createAdministrator(email));
  await press(page, "Sign out");
  await follow(page, "Forgot your password, or lost your phone?");
  await expect(heading(page, "Get a new password")).toBeVisible();
  await page.getByLabel("Email address").fill(email);
  await press(page, "Email me a link");
  await expectAccessible(page, "reset-ask");
  await page.goto((await received(email, "Choose a new password")).link);
  await expectAccessible(page, "reset");
  await page.getByLabel("New password").fill("a different invented phrase");
  await press(page, "Set my password");
  await expect(page.getByText("Your new password is set")).toBeVisible();

  await fillSignIn(page, { email, password: "four unrelated invented words", totpSecret });
  await expect(page.getByText("is not right")).toBeVisible();
  await page.getByLabel("Password").fill("a different invented phrase");
  await page.getByLabel("Six-digit code").fill(recoveryCodes[0]!);
  await press(page, "Sign in");
  await page.getByRole("link", { name: "your account" }).click();
  await expect(page.getByText("9 unused recovery codes")).toBeVisible();
  await expectAccessible(page, "account");
});

test("staff sign in through the identity provider, and no one else does", async ({ page, context }) => {
  await createAdministrator("official@agency.example");
  provider.email = "passer.by@agency.example";
  await page.goto(`${portal.url}/staff/agency`);
  await follow(page, "Staff: use your agency account");
  await expect(page.getByText("not one of this portal's staff")).toBeVisible();
  await expectAccessible(page, "sign-in-provider");

  await context.clearCookies();
  provider.email = "official@agency.example";
  await page.goto(`${portal.url}/staff/agency`);
  await follow(page, "Staff: use your agency account");
  await expect(heading(page, "Rotate the key")).toBeVisible();
  await expectAccessible(page, "agency-key");
});

test("behind HTTPS, the cookie is secure and browsers are told to stay there", async ({ page, context }) => {
  await portal.stop();
  // Only the portal's idea of its address changes. The browser still comes by loopback, which it counts as secure.
  await portal.start({ NODE_ENV: "production", CLEARBATCH_URL: `https://127.0.0.1:${portal.port}` });
  await setUpAccount(page, await createAdministrator("careful@agency.example"));
  expect((await page.goto(`${portal.url}/account`))?.headers()["strict-transport-security"]).toContain("max-age=");
  const session = (await context.cookies()).find(({ name }) => name.includes("clearbatch"));
  expect(session).toMatchObject({
    name: expect.stringMatching(/^__Host-/),
    secure: true,
    httpOnly: true,
    sameSite: "Lax",
  });
});
