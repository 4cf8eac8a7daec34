import { getBatch } from "@clearbatch/intake";
import { subjectsFor, test, year } from "./support/clocked-portal.ts";
import {
  expect,
  expectAccessible,
  heading,
  packFor,
  sampleFor,
  seedPerson,
  seedStaff,
  seedSubmitter,
  upload,
} from "./support/fixtures.ts";

test("a quarter goes through due, late, notice and extension to accepted", async ({
  page,
  request,
  clocked: { platform, setClock },
  visitAs,
}) => {
  setClock(`${year}-02-15T15:00:00Z`);
  const payer = await seedSubmitter(platform);
  const analyst = await seedPerson(platform, payer.organisationId, ["submitterAdministrator"]);
  const staff = await seedStaff(platform);
  const quarter = `Jan–Mar ${year}`;
  const button = (name: string) => page.getByRole("button", { name });
  const link = (name: string | RegExp) => page.getByRole("link", { name });
  const medical = page.getByRole("row", { name: /^Medical/ });
  const grid = `/staff?collection=ar-apcd&search=${payer.code}`;

  // Due. The payer has medical claims alone.
  setClock(`${year}-06-25T15:00:00Z`);
  await expect.poll(() => subjectsFor(platform, analyst)).toEqual([`Due soon: data for ${quarter}`]);
  await visitAs(analyst, "/");
  await page.getByText("Put your due dates in your own calendar").click();
  await expectAccessible(page, "home-due");
  const feed = await page.getByLabel("Address of your calendar feed").inputValue();
  expect(await (await request.get(feed)).text()).toContain(`DTSTART;VALUE=DATE:${year}0630`);
  await page
    .getByRole("region", { name: "Due now" })
    .getByRole("link", { name: `${quarter}: due Jun 30, ${year}, in 5 days` })
    .click();
  await link("Declare that there is no data").click();
  for (const fileType of [/^Dental/, /enrollment/i, /^Pharmacy/, /^Provider/])
    await page.locator("label", { hasText: fileType }).click();
  await page.getByLabel("Why is there no data?").fill("We only process medical claims.");
  await expectAccessible(page, "no-data-form");
  await button("Declare no data").click();
  await expect(page.getByRole("row", { name: /^Dental/ })).toContainText("No data");
  await expect(medical).toContainText("Due");

  // It is July in UTC, but the agency's day is not over.
  setClock(`${year}-07-01T04:30:00Z`);
  await visitAs(staff, grid);
  await expect(medical.getByRole("link").first()).toHaveText(/Due$/);

  // Late.
  setClock(`${year}-07-01T05:00:01Z`);
  await visitAs(staff, grid);
  await expect(medical.getByRole("link").first()).toHaveText(/Late$/);
  await expect.poll(() => subjectsFor(platform, analyst)).toContain(`Overdue: data for ${quarter}`);
  await expect(page.getByRole("region", { name: "Behind" })).toContainText(payer.organisationName);
  await expectAccessible(page, "staff-home");

  // Notice.
  await medical.getByRole("link", { name: "Late" }).click();
  await button("Send step 1: Notice of lateness").click();
  await expect(button("Send step 2: Final notice")).toBeVisible();
  await expect(page.getByText(`Emailed to ${analyst.email}`)).toBeVisible();
  await expectAccessible(page, "period-staff");

  // Extension.
  await visitAs(analyst, "/notices");
  await expectAccessible(page, "notices");
  await link(`Notice of lateness: data for ${quarter}`).click();
  await link("Ask for more time").click();
  await page.getByLabel("New due date").fill(`${year}-07-20`);
  await page.getByLabel("Why do you need more time?").fill("Our claims system was being replaced.");
  await button("Send the request").click();
  await expect(page.getByText("asked after the due date")).toBeVisible();
  await visitAs(staff, "/");
  await link(/^Extension request/).click();
  await page.getByText("Approve", { exact: true }).click();
  await button("Send the answer").click();
  await expect(page.getByText("Your answer has been sent")).toBeVisible();
  await page.goto(grid);
  await expect(medical.getByRole("link").first()).toHaveText(/Extended$/);

  // Accepted, which the open grid shows by itself.
  const period = { from: `${year}-01-01`, to: `${year}-03-31` };
  const send = async (seed: number) =>
    upload(platform, payer, await packFor(payer, sampleFor(payer, { period, today: `${year}-07-01`, seed })));
  const first = await send(1);
  await expect(medical.getByRole("link").first()).toHaveText(/Accepted$/);
  expect(await subjectsFor(platform, analyst)).toEqual([
    `Due soon: data for ${quarter}`,
    `Overdue: data for ${quarter}`,
    `Notice of lateness: data for ${quarter}`,
    "The agency answered extension request 1",
    expect.stringMatching(/^Received: Medical/),
    expect.stringMatching(/^Accepted: Medical/),
  ]);

  await page.locator("table").getByRole("link", { name: payer.organisationName }).click();
  await expect(page.getByRole("img", { name: /^Timeliness/ })).toContainText("On time");
  await expectAccessible(page, "track-record");
  await page.goto("/staff/report?collection=ar-apcd");
  const figures = page.getByRole("row", { name: payer.organisationName }).getByRole("cell");
  await expect(figures).toHaveText(["10", "5", "0", "0", "5", "0", "1", "4", "1"]);
  await expectAccessible(page, "compliance-report");
  const [download] = await Promise.all([page.waitForEvent("download"), link("Download (Excel)").click()]);
  expect(download.suggestedFilename()).toMatch(/^compliance-ar-apcd-.*\.xlsx$/);

  await page.goto("/staff/announcements");
  await page.getByLabel("Title").fill("Office hours");
  await page.getByLabel("Text").fill("Every Thursday.");
  await button("Post it").click();
  await expect(page.getByText("The announcement is posted")).toBeVisible();
  await expectAccessible(page, "announcements");

  // A second file waits for a reason, and then replaces the first.
  const second = await send(2);
  await expect.poll(async () => (await getBatch(platform, payer.actor, second)).obstacle).toBe("reason");
  await visitAs(analyst, "/");
  await expect(heading(page, "Office hours")).toBeVisible();
  await page.getByRole("region", { name: "Awaiting your answer" }).getByRole("link").click();
  await page.getByLabel("Why does the accepted data have to change?").fill("A week of claims was left out.");
  await expectAccessible(page, "batch-needs-reason");
  await button("Replace the accepted data").click();
  await expect(heading(page, "Passed and accepted")).toBeVisible();
  expect((await getBatch(platform, payer.actor, first)).status).toBe("replaced");
  await page.goto("/calendar");
  await expectAccessible(page, "calendar");

  await visitAs(staff, `/batches/${second}`);
  await page.locator("label", { hasText: /^Hold/ }).click();
  await page.getByLabel("Reason", { exact: true }).fill("The totals need a second look.");
  await button("Record the decision").click();
  await expect(heading(page, "held for the agency")).toBeVisible();
  await expectAccessible(page, "batch-held-staff");
  await page.goto("/staff/locks");
  await page.getByLabel("Collection").selectOption("ar-apcd");
  await page.getByLabel("First day").fill(period.from);
  await page.getByLabel("Last day").fill(period.to);
  await page.getByLabel("Reason").fill("The quarter has been published.");
  await button("Lock it").click();
  await expect(button(`Unlock ${quarter}`)).toBeVisible();
  await expectAccessible(page, "locks");
});
