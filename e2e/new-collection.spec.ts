import { spawn } from "node:child_process";
import * as intake from "@clearbatch/intake";
import { freePort, localEnvironment } from "@clearbatch/intake/embedded";
import type { Page } from "@playwright/test";
import {
  chooseFile,
  confirmDetails,
  expect,
  expectAccessible,
  heading,
  saved,
  seedPerson,
  signIn,
} from "./support/fixtures.ts";
import { test } from "./support/own-portal.ts";
import { clearbatch } from "./support/portal-process.ts";

const { systemActor } = intake;

const layoutTable = `ID	Name	Type	Length	Required	Codes	Threshold	Identifies
account	Account number	text	20	yes			yes
seen	Visit date	date	8	yes
sex	Sex	text	1		M = Male; F = Female	70
charge	Total charge	money	10`;

/** Three of its four visits give a sex. */
const visits = (name: string) =>
  saved({
    name: `${name}.csv`,
    bytes: Buffer.from(
      `account,seen,sex,charge\n${["F", "M", "F", ""].map((sex, at) => `${name}${at},2025011${at},${sex},12.50\n`).join("")}`,
    ),
  });

const period = { from: "2025-01-01", to: "2025-01-31" };

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function openTab(page: Page, name: string) {
  const tab = page.getByRole("navigation", { name: "The draft", exact: true }).getByRole("link", { name });
  await tab.click();
  await expect(tab).toHaveAttribute("aria-current", "page");
}

/** Another portal on the same database, which hears of a publication from nobody. */
async function secondPortal({ settings }: intake.Platform) {
  const port = await freePort();
  const env = localEnvironment(settings.dataFolder, { PORT: String(port), CLEARBATCH_HOME: process.cwd() });
  const child = spawn(process.execPath, ["dist/services/portal.js"], {
    env: env as NodeJS.ProcessEnv,
    stdio: "ignore",
  });
  return { url: `http://127.0.0.1:${port}`, stop: () => child.kill() };
}

test("an agency builds a collection from a layout table, publishes it, and tightens it later", async ({
  page,
  browser,
  platform,
  request,
}) => {
  const second = await secondPortal(platform);
  const clerk = await (await browser.newContext({ baseURL: platform.settings.url })).newPage();
  try {
    const { organisationId: agencyId } = await intake.getAgency(platform);
    await signIn(page, await seedPerson(platform, agencyId, ["agencyAdministrator"]), "/staff/agency/details");

    await test.step("the agency gives its name, logo and contact", async () => {
      const logo = await page.screenshot({ clip: { x: 0, y: 0, width: 120, height: 60 } });
      await page.getByLabel("The agency's name").fill("Invented Health Office");
      await page.getByLabel("Email address for help").fill("help@agency.example");
      await page.getByLabel("Logo").setInputFiles(saved({ name: "logo.png", bytes: logo }));
      await press(page, "Save the details");
      await expect(page.getByRole("banner")).toContainText("Invented Health Office");
      await expect(page.getByRole("banner").locator("img")).toHaveJSProperty("naturalWidth", 120);
      await expect(page.getByRole("contentinfo")).toContainText("help@agency.example");
      await expectAccessible(page, "agency-details");
    });

    await test.step("a mistake in the table is named with its line, and a sound table makes a draft", async () => {
      await page.goto("/staff/collections");
      await page.getByRole("link", { name: "Set up a new collection" }).click();
      await page.getByLabel("The collection's name").fill("Community clinics");
      await page.getByLabel("Short name").fill("clinics");
      await page.getByLabel("The type of file").fill("Visits");
      await page.getByText("Holds column headings").click();
      await page.getByLabel("Paste the layout table").fill(layoutTable.replace("\tdate\t", "\tday\t"));
      await press(page, "Make the draft");
      await expect(page.getByText('Line 3: "day" is not a type')).toBeVisible();
      await expectAccessible(page, "new-collection");
      await page.getByLabel("Paste the layout table").fill(layoutTable);
      await press(page, "Make the draft");
      await expect(heading(page, "Community clinics")).toBeVisible();
      expect((await request.get("/guides/clinics")).status()).toBe(404);
    });

    await test.step("a mistake in the YAML leads to its line", async () => {
      await openTab(page, "YAML");
      await page.getByRole("link", { name: "visits.yaml" }).click();
      const editor = page.getByLabel("The text of visits.yaml");
      const yaml = await editor.inputValue();
      await editor.fill(yaml.replace("threshold:", "treshold:"));
      await press(page, "Save and check");
      const line = yaml.split("\n").findIndex((text) => text.includes("threshold:")) + 1;
      await page.getByRole("link", { name: `visits.yaml, line ${line}` }).click();
      await expect(editor).toBeFocused();
      await expectAccessible(page, "draft-yaml");
      await page.getByLabel("YAML files").setInputFiles(saved({ name: "visits.yaml", bytes: Buffer.from(yaml) }));
      await press(page, "Upload and check");
      await expect(page.getByText("The draft has no mistakes")).toBeVisible();
    });

    await test.step("the draft gets due dates, is tried on a file that stays in the browser, and is published", async () => {
      await openTab(page, "Due dates");
      await page.getByLabel("A file is owed").selectOption("month");
      await page.getByLabel("Days to add").fill("20");
      await press(page, "Save the due dates");
      await expect(page.getByText("Due 20 days after the month ends")).toBeVisible();

      await openTab(page, "Try a file");
      const stored = await platform.db.storedObject.count();
      await chooseFile(page, visits("trial"));
      await expect(heading(page, "Passed")).toBeVisible();
      expect(await platform.db.storedObject.count()).toBe(stored);

      await openTab(page, "Publish");
      await press(page, "Publish");
      await expect(page.getByText("Published. The guide")).toBeVisible();
      await press(page, "Switch on");
      await expect(page.getByRole("button", { name: "Switch on" })).toBeHidden();
      expect(await (await request.get(`${second.url}/guides/clinics/visits`)).text()).toContain(
        "Needed on 70% of records",
      );
    });

    await intake.catchUp(platform);
    const { id: organisationId } = await intake.createOrganisation(platform, systemActor, { name: "Invented Clinic" });
    await intake.addSubmitter(platform, systemActor, { organisationId, collectionId: "clinics", code: "C100" });
    const sender = await seedPerson(platform, organisationId, ["uploader"]);

    await test.step("a submitter passes a file against it", async () => {
      await signIn(clerk, sender, "/upload");
      await chooseFile(clerk, visits("first"));
      await confirmDetails(clerk, "clinics/visits", period);
      await press(clerk, "Send this file");
      await expect
        .poll(async () => (await intake.listBatches(platform, sender.actor)).batches)
        .toMatchObject([{ status: "accepted", result: { spec: "clinics/visits@1", outcome: "passed", records: 4 } }]);
      await clerk.goto("/upload");
    });

    await test.step("a higher threshold is replayed, and published as a second version", async () => {
      await press(page, "Start a draft");
      await openTab(page, "Thresholds");
      await page.getByLabel("Sex (sex)", { exact: true }).fill("90");
      await press(page, "Save the thresholds");
      await expect(page.getByText("Saved in the draft")).toBeVisible();
      await expectAccessible(page, "draft-thresholds");

      await openTab(page, "Publish");
      await expect(page.getByRole("row", { name: "Field sex" })).toContainText(/threshold changed.*70.*90/);
      await press(page, "Replay recent batches");
      await expect(page.getByText("The verdict would change on 1 of 1 batch.")).toBeVisible();
      await expect(page.getByRole("row", { name: "Invented Clinic" })).toContainText(/Passed.*Failed.*Sex/);
      await expectAccessible(page, "draft-publish");
      await press(page, "Publish");
      await page.getByRole("link", { name: "What changed in 2" }).click();
      await expect(page.getByRole("row", { name: "Field sex" })).toContainText(/70.*90/);
    });

    await test.step("an open page, the other portal and the worker follow at once, and the old report stays", async () => {
      await chooseFile(clerk, visits("second"));
      await confirmDetails(clerk, "clinics/visits", period);
      await expect(clerk.getByText("the threshold is 90%").first()).toBeVisible();

      const submitted = await clearbatch(
        ["submit", visits("second"), "--spec", "clinics/visits", "--period", `${period.from}..${period.to}`],
        {
          CLEARBATCH_URL: second.url,
          CLEARBATCH_TOKEN: sender.token,
        },
      );
      expect(submitted).toMatchObject({ status: 1, stdout: expect.stringContaining("90%") });
      const [latest, first] = (await intake.listBatches(platform, sender.actor)).batches;
      expect(latest).toMatchObject({ status: "failed", result: { spec: "clinics/visits@2" } });
      const report = await request.get(`${second.url}/api/v1/batches/${first!.id}/report`, {
        headers: { Authorization: `Bearer ${sender.token}` },
      });
      expect(await report.json()).toMatchObject({
        spec: "clinics/visits@1",
        outcome: "passed",
        fields: [{ field: "sex", threshold: 70 }],
      });
    });
  } finally {
    second.stop();
    await clerk.context().close();
  }
});
