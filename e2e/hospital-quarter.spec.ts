import { readFileSync } from "node:fs";
import { getWorksheet, type Platform, setRoles, systemActor } from "@clearbatch/intake";
import { loadSpec } from "@clearbatch/specs";
import { validate } from "@clearbatch/validation";
import type { Locator, Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { seedHospital, sendSample } from "../packages/intake/test/support/hospital.ts";
import {
  chooseFile,
  confirmDetails,
  expect,
  expectAccessible,
  heading,
  type Sender,
  sampleFor,
  saved,
  seedStaff,
  signIn,
  test,
} from "./support/fixtures.ts";

const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name });
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const flagged = (page: Page) => page.locator("[data-flagged]");
const progress = (page: Page) => page.locator(".progress-line");

/** At a small hospital, one person both corrects and certifies. */
async function seedDirector(platform: Platform, spec: string) {
  const person = await seedHospital(platform, spec);
  const { id: personId, organisationId } = person;
  await setRoles(platform, systemActor, { personId, organisationId, roles: ["uploader", "certifier"] });
  return person;
}

async function laidOut(platform: Platform, sender: Sender, sample: ReturnType<typeof sampleFor>) {
  const batchId = await sendSample(platform, sender, sample);
  await expect.poll(async () => (await getWorksheet(platform, sender.actor, batchId))?.ready).toBe(true);
  return batchId;
}

async function download(page: Page, name: string) {
  const started = page.waitForEvent("download");
  await link(page, name).click();
  return readFileSync(await (await started).path());
}

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}`);
}

test("a failing fixed-width file is corrected, reviewed and certified by keyboard alone", async ({
  page,
  platform,
}) => {
  const director = await seedDirector(platform, "ca-inpatient/discharges");
  await laidOut(
    platform,
    director,
    sampleFor(director, { records: 35, seed: 2, period: { from: "2024-01-01", to: "2024-06-30" } }),
  );
  const sex = { "patient.sex": "Q" };
  const faults: Record<number, Record<string, string>> = {
    3: { "patient.birthDate": "19651399" },
    8: sex,
    9: sex,
    21: sex,
  };
  const period = { from: "2024-07-01", to: "2024-12-31" };
  const file = sampleFor(director, { period, change: (number) => faults[number] });
  const { keyboard } = page;
  async function press(target: Locator, key = "Enter") {
    await tabTo(page, target);
    await keyboard.press(key);
  }
  async function type(label: string, text: string) {
    await tabTo(page, page.getByLabel(label));
    await keyboard.type(text);
  }

  await page.goto("/upload");
  await type("Email address", director.email);
  await type("Password", director.password);
  await type("Six-digit code", `${new TOTP({ secret: director.totpSecret }).generate()}\n`);
  await expect(button(page, "Sign out")).toBeVisible();
  const chooser = page.waitForEvent("filechooser");
  await press(page.getByLabel("Choose a file"), "Space");
  await (await chooser).setFiles(saved(file));
  await expect(page.getByText("Jul–Dec 2024, going by the dates in the file")).toBeVisible();
  await press(button(page, "Send it as it is"));
  await expect(link(page, "Correct the errors on screen")).toBeVisible();
  await expect(heading(page, "Failed")).toBeVisible();
  await expectAccessible(page, "batch-to-correct");
  await press(link(page, "Correct the errors on screen"));
  await expect(progress(page)).toContainText("4 of 40");
  await expectAccessible(page, "records");

  await press(link(page, "Start with the first"));
  await expect(flagged(page)).toBeFocused();
  await expect(page.locator("main")).not.toContainText("19651399");
  await expectAccessible(page, "record");
  await keyboard.type("19650301\n");
  await expect(page.getByLabel("Reason for the change")).toBeFocused();
  await keyboard.type("As in the chart\n");
  await expect(progress(page)).toContainText("3 of 40");

  await keyboard.press("Alt+N");
  await expect(heading(page, "Record 8")).toBeVisible();
  await expect(flagged(page)).toBeFocused();
  await keyboard.type("F");
  await press(button(page, /^Use this fix/));
  await expect(heading(page, "Preview: 3")).toBeVisible();
  await expectAccessible(page, "record-preview");
  await press(button(page, /^Change 3/));
  await expect(progress(page)).toContainText("Passing");

  await press(link(page, "Back to the records"));
  await press(link(page, "Review and certify"));
  await expect(page.getByRole("img", { name: /^Principal diagnosis/ })).toBeVisible();
  await expect(page.getByText("Hollow bars: Jan–Jun 2024").first()).toBeVisible();
  await expectAccessible(page, "profile");
  await press(link(page, "Go on to certify"));
  await type("Your job title", "Director of medical records");
  await press(page.getByRole("checkbox"), "Space");
  await expectAccessible(page, "certify");
  await press(button(page, "Certify and lock this batch"));
  await expect(heading(page, "Certification receipt")).toBeVisible();
  await expect(page.getByText("Test Person, Director of medical records")).toBeVisible();
  await expectAccessible(page, "receipt");
  await press(link(page, "Back to the batch"));
  await expect(heading(page, "Passed and accepted")).toBeVisible();
});

test("a failing 837 is corrected and certified, downloads as a passing 837, and is reopened", async ({
  page,
  platform,
}) => {
  const director = await seedDirector(platform, "wv-discharge/837i");
  const faults: Record<number, Record<string, string>> = {
    2: { "patient.sex": "Q", PATNO: "FIND12345" },
    5: { "diagnosis.principal": "ZZ9Z" },
  };
  const file = sampleFor(director, { records: 8, change: (number) => faults[number] });
  await signIn(page, director, "/upload");
  await chooseFile(page, saved(file));
  await confirmDetails(page, director.spec, file.period);
  await button(page, "Send it as it is").click();
  await page.waitForURL("**/batches/*");
  await expect(heading(page, "Failed")).toBeVisible();
  expect((await download(page, "999 acknowledgement")).toString()).toContain("ST*999");
  await link(page, "Correct the errors on screen").click();

  await page.getByLabel("Account or record number").fill("FIND12345");
  await button(page, "Find").click();
  await expect(heading(page, "Record 2")).toBeVisible();
  await expect(page.locator('input[value="FIND12345"]')).toHaveCount(0);
  await button(page, /^Show identifiers/).click();
  await expect(page.locator('input[value="FIND12345"]')).toHaveCount(1);
  await page.locator("[data-flagged][aria-invalid]").fill("F");
  await page.getByLabel("Reason for the change").fill("As in the chart");
  await button(page, /^Save and check/).click();
  await expect(progress(page)).toContainText("1 of 8");
  await link(page, /^Next/).click();
  await expect(heading(page, "Record 5")).toBeVisible();
  await expectAccessible(page, "record-837");
  await button(page, /^Delete this/).click();
  await expect(progress(page)).toContainText("0 of 7");
  await button(page, "Undo").click();
  await expect(progress(page)).toContainText("1 of 8");
  await button(page, /^Delete this/).click();
  await link(page, "Back to the records").click();

  await link(page, /^Key in/).click();
  await button(page, "Add and check").click();
  await expect(page.getByText("Fill in the record first.")).toBeVisible();
  await expectAccessible(page, "record-new");
  await link(page, "Records").click();
  await link(page, "Corrections").click();
  await expect(page.getByText("Q to F")).toBeVisible();
  await expectAccessible(page, "corrections");
  const corrected = await download(page, "Download the corrected file");
  expect(await validate(loadSpec(director.spec), [corrected], { today: "2030-01-01" })).toMatchObject({
    outcome: "passed",
    records: 7,
  });

  await link(page, "Certification").click();
  await page.getByLabel("Your job title").fill("Director");
  await page.getByText(/^I am authorized/).click();
  await button(page, "Certify and lock this batch").click();
  await expect(heading(page, "Certification receipt")).toBeVisible();
  const receipt = page.url();
  await link(page, "Certification").click();
  await page.getByLabel("Reason for reopening").fill("A late chart");
  await expectAccessible(page, "certified");
  await button(page, /^Reopen/).click();
  await expect(page.getByText("which voids its certification")).toBeVisible();
  await page.goto(receipt);
  await expect(heading(page, "Void")).toBeVisible();
});

test("where a file is sent again, a flagged record is explained to staff and forms are attached", async ({
  page,
  platform,
}) => {
  const director = await seedDirector(platform, "az-discharge/inpatient");
  const batchId = await laidOut(
    platform,
    director,
    sampleFor(director, { change: (number) => (number === 2 ? { "patient.sex": "Q" } : undefined) }),
  );
  await signIn(page, director, `/batches/${batchId}/records/2`);
  await page.getByText("This is true as it stands").first().click();
  await page.getByLabel("Tell the agency why").first().fill(`As the chart of ${batchId} has it`);
  await button(page, "Send the explanation").first().click();
  await expect(page.getByText("Waiting for the agency")).toBeVisible();
  await expectAccessible(page, "record-explained");
  await page.goto(`/batches/${batchId}/certify`);
  await page
    .getByLabel("File for: Contact form")
    .setInputFiles(saved({ name: "scan.pdf", bytes: Buffer.from("%PDF-1.4") }));
  await button(page, "Attach the form").first().click();
  await expect(link(page, /_contact_/)).toBeVisible();
  await expectAccessible(page, "certify-forms");

  await page.context().clearCookies();
  await signIn(page, await seedStaff(platform), "/staff/explanations");
  await expectAccessible(page, "explanations");
  await page.locator("section", { hasText: batchId }).getByRole("button", { name: "Accept" }).click();
  await expect(page.getByText("The explanation is accepted.")).toBeVisible();
});
